package org.flockwright.runtime.internal.motion;

import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.World;

/**
 * The room that an agent takes. It is a disc on the ground, or for a flier an upright cylinder as high as it is wide.
 *
 * @param skin the extra distance kept from outlines, so that rounding a position to a float cannot use up the radius
 * @param ceiling the greatest height of its centre
 */
record Body(float radius, float skin, boolean spatial, float ceiling) {
    Body(Flock flock, World world) {
        this(
                flock.radius(),
                skin(world.bounds()),
                flock.spatial(),
                Math.max(flock.radius(), world.height() - flock.radius()));
    }

    private static float skin(Bounds bounds) {
        float farthest = Math.max(Math.max(-bounds.minX(), bounds.maxX()), Math.max(-bounds.minZ(), bounds.maxZ()));
        return Math.max(1e-4f, 4 * Math.ulp(farthest));
    }

    /** Obstacles that reach above this height are in the way of a body whose centre is at {@code y}. */
    float underside(float y) {
        return spatial ? Math.max(0, y - radius) : 0;
    }

    /** The lowest height of the centre above a floor. */
    float restingOn(float floor) {
        return floor + radius + (floor > 0 ? 2 * Math.ulp(floor + radius) : 0);
    }

    /** Whether the body overlaps no obstacle there. */
    boolean fits(Probe probe, float x, float y, float z) {
        return probe.floorUnder(x, z, radius) <= underside(y);
    }
}
