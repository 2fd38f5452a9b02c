package org.flockwright.runtime.scene;

/**
 * Which flockmates an agent notices.
 *
 * @param perceptionRange flockmates nearer than this and in view are neighbours, in metres; positive
 * @param separationRange flockmates nearer than this push, from behind too, in metres; positive
 * @param viewAngle the whole width of the field of view, in degrees; above 0 and up to 360
 */
public record Senses(float perceptionRange, float separationRange, float viewAngle) {
    public Senses {
        Require.positive("perceptionRange", perceptionRange);
        Require.positive("separationRange", separationRange);
        Require.that(viewAngle > 0 && viewAngle <= 360, "viewAngle must be above 0 and up to 360, but is " + viewAngle);
    }
}
