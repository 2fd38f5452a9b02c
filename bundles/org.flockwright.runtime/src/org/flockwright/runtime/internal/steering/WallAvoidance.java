package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;

/** Is pushed along the normal of each wall that a feeler touches, by the share of the feeler that is in it. */
final class WallAvoidance implements Steering {
    private static final double DIAGONAL = Math.sqrt(0.5);
    /** The side feelers, at 45 degrees, are this share of the front one. */
    private static final double SIDE_LENGTH = 0.7;

    private final Probe probe;
    private final Flock flock;
    private final float range;

    WallAvoidance(Behavior.AvoidWalls avoid, Flock flock, Surroundings surroundings) {
        this.flock = flock;
        probe = new Probe(surroundings.solids());
        range = avoid.range();
    }

    @Override
    public void steer(Batch batch, Vectors wanted) {
        wanted.clear(0, batch.count);
        for (int i = 0; i < batch.count; i++) {
            double level = Vectors.length(batch.heading.x[i], 0, batch.heading.z[i]);
            float underside = flock.spatial() ? batch.position.y[i] - flock.radius() : 0;
            if (level > 0
                    && probe.collectAcrossEdges(
                            batch.position.x[i], batch.position.z[i], range + flock.radius(), underside, 0)) {
                double x = batch.heading.x[i] / level;
                double z = batch.heading.z[i] / level;
                feel(batch, i, x, z, range, wanted);
                feel(batch, i, DIAGONAL * (x - z), DIAGONAL * (z + x), SIDE_LENGTH * range, wanted);
                feel(batch, i, DIAGONAL * (x + z), DIAGONAL * (z - x), SIDE_LENGTH * range, wanted);
                wanted.limit(i, 1);
            }
        }
    }

    private void feel(Batch batch, int i, double dirX, double dirZ, double length, Vectors wanted) {
        double free = probe.sweep(batch.position.x[i], batch.position.z[i], dirX, dirZ, flock.radius(), length);
        if (free < length) {
            probe.faceHit(batch.position.x[i] + free * dirX, batch.position.z[i] + free * dirZ);
            double depth = 1 - free / length;
            wanted.add(i, (float) (depth * probe.normalX()), 0, (float) (depth * probe.normalZ()));
        }
    }
}
