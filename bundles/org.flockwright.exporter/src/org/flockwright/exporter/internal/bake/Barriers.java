package org.flockwright.exporter.internal.bake;

import org.flockwright.render.Point3;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Scene;

/** Tells whether a move that the simulation did not make is free of obstacles. */
final class Barriers {
    private final Probe probe;
    private final Solids solids;

    Barriers(Scene scene) {
        solids = new Solids(scene.world(), scene.obstacles());
        probe = new Probe(solids);
    }

    /** It takes the middle of a body, since brushing a wall does not show. */
    boolean block(Point3 from, Point3 to) {
        double length = new Point3(to.x() - from.x(), 0, to.z() - from.z()).length();
        return solids.heightAt((float) to.x(), (float) to.z()) > to.y()
                || length > 0
                        && probe.collect(from.x(), from.z(), length, Math.max(from.y(), to.y()), 0)
                        && probe.sweep(
                                        from.x(),
                                        from.z(),
                                        (to.x() - from.x()) / length,
                                        (to.z() - from.z()) / length,
                                        1e-3,
                                        length)
                                < length;
    }
}
