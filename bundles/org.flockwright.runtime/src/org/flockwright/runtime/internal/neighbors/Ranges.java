package org.flockwright.runtime.internal.neighbors;

import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.World;

/**
 * The distances at which flockmates matter to each other, in metres.
 *
 * @param touch two agents farther apart than this cannot bump into each other within a step
 * @param viewCosine the cosine of half the view angle, or less than -1 to see all round
 */
public record Ranges(float perception, float separation, float touch, float viewCosine) {
    public Ranges(Flock flock, World world) {
        this(
                flock.senses().perceptionRange(),
                flock.senses().separationRange(),
                touch(flock, world),
                viewCosine(flock.senses().viewAngle()));
    }

    private static float touch(Flock flock, World world) {
        Movement movement = flock.movement();
        return 2 * (flock.radius() + movement.maxSpeed() * (1 + movement.variation()) * (float) world.timeStep());
    }

    private static float viewCosine(float viewAngle) {
        // Exactly -1 would let rounding hide a flockmate that is straight behind.
        return viewAngle >= 360 ? -2 : (float) StrictMath.cos(StrictMath.toRadians(viewAngle / 2.0));
    }

    public float reach() {
        return Math.max(perception, Math.max(separation, touch));
    }
}
