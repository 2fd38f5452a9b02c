package org.flockwright.render;

import java.util.List;
import java.util.function.IntFunction;
import org.flockwright.runtime.scene.Polyline;

/** Receives rings of pixel positions. */
interface Pen {
    /** Adds a corner; the first after {@link #closeRing} starts a ring. */
    void lineTo(double x, double y);

    void closeRing();

    /** Projects a ring of the world, less what is behind the eye. */
    default void ring(Projection projection, int corners, IntFunction<Point3> corner) {
        Point3 from = projection.toView(corner.apply(corners - 1));
        for (int index = 0; index < corners; index++) {
            Point3 to = projection.toView(corner.apply(index));
            if (from.z() < Projection.NEAR != to.z() < Projection.NEAR) {
                Point3 cut = from.plus(to.minus(from).times((Projection.NEAR - from.z()) / (to.z() - from.z())));
                lineTo(projection.pixelX(cut), projection.pixelY(cut));
            }
            if (to.z() >= Projection.NEAR) {
                lineTo(projection.pixelX(to), projection.pixelY(to));
            }
            from = to;
        }
        closeRing();
    }

    /** Projects level rings at a height. */
    default void rings(Projection projection, List<Polyline> rings, double y) {
        for (Polyline ring : rings) {
            ring(projection, ring.size(), point -> new Point3(ring.x(point), y, ring.z(point)));
        }
    }
}
