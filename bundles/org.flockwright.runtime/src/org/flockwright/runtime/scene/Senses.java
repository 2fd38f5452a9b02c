package org.flockwright.runtime.scene;

/**
 * Which flockmates an agent notices.
 *
 * @param perceptionRange flockmates nearer than this and in view are neighbours, in metres; positive
 * @param separationRange flockmates nearer than this push, from behind too, in metres; positive
 * @param viewAngle the whole width of the field of view, in degrees; above 0 and up to 360
 * @param blockedByWalls whether flockmates behind an obstacle go unnoticed, which takes the scalar kernel
 */
public record Senses(float perceptionRange, float separationRange, float viewAngle, boolean blockedByWalls) {
    public Senses {
        Require.positive("perceptionRange", perceptionRange);
        Require.positive("separationRange", separationRange);
        Require.that(viewAngle > 0 && viewAngle <= 360, "viewAngle must be above 0 and up to 360, but is " + viewAngle);
    }

    /** Senses that pass through walls. */
    public Senses(float perceptionRange, float separationRange, float viewAngle) {
        this(perceptionRange, separationRange, viewAngle, false);
    }
}
