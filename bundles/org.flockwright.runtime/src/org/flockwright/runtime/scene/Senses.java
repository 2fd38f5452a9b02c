package org.flockwright.runtime.scene;

import java.util.Optional;

/**
 * Which flockmates an agent notices.
 *
 * @param perceptionRange flockmates nearer than this and in view are neighbours, in metres; positive
 * @param separationRange flockmates nearer than this push, from behind too, in metres; positive
 * @param viewAngle the whole width of the field of view, in degrees; above 0 and up to 360
 * @param blockedByWalls whether flockmates behind an obstacle go unnoticed, which takes the scalar kernel
 * @param neighborhood what picks the neighbours in place of the perception range, which then only sets how near to their centre
 *     cohesion fades
 */
public record Senses(
        float perceptionRange,
        float separationRange,
        float viewAngle,
        boolean blockedByWalls,
        Optional<Neighborhood> neighborhood) {
    public Senses {
        Require.positive("perceptionRange", perceptionRange);
        Require.positive("separationRange", separationRange);
        Require.that(viewAngle > 0 && viewAngle <= 360, "viewAngle must be above 0 and up to 360, but is " + viewAngle);
    }

    /** Senses that go by the perception range. */
    public Senses(float perceptionRange, float separationRange, float viewAngle, boolean blockedByWalls) {
        this(perceptionRange, separationRange, viewAngle, blockedByWalls, Optional.empty());
    }

    /** Senses that pass through walls. */
    public Senses(float perceptionRange, float separationRange, float viewAngle) {
        this(perceptionRange, separationRange, viewAngle, false);
    }

    public Senses with(Neighborhood picked) {
        return new Senses(perceptionRange, separationRange, viewAngle, blockedByWalls, Optional.of(picked));
    }
}
