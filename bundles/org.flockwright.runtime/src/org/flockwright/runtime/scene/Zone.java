package org.flockwright.runtime.scene;

import java.util.Optional;

/** A named area. For fliers it is the volume between the heights {@code bottom} and {@code top}. */
public record Zone(String id, String name, Kind kind, float bottom, float top, Shape shape, Optional<Spots> spots) {
    /** What a zone is for. */
    public enum Kind {
        SPAWN,
        LANDING,
        AIR,
        FOOD,
        PERCH,
        TRIGGER
    }

    /**
     * Places at the zone's bottom that one agent at a time can hold: food, or perches.
     *
     * @param useTime the seconds of eating that use one up; with 0 it lasts for ever
     * @param regrowTime the seconds that one takes to grow back; positive
     */
    public record Spots(int count, float useTime, float regrowTime) {
        public static final int MOST = 10_000;

        public Spots {
            Require.that(count >= 0 && count <= MOST, "count must be from 0 to " + MOST + ", but is " + count);
            Require.notNegative("useTime", useTime);
            Require.positive("regrowTime", regrowTime);
        }
    }

    public Zone {
        Require.notNegative("bottom", bottom);
        Require.notNegative("top minus bottom", top - bottom);
    }

    /** A zone with no spots. */
    public Zone(String id, String name, Kind kind, float bottom, float top, Shape shape) {
        this(id, name, kind, bottom, top, shape, Optional.empty());
    }

    /** Whether agents come down in it, so that their own points lie at its bottom. */
    public boolean isForResting() {
        return kind == Kind.LANDING || kind == Kind.FOOD || kind == Kind.PERCH;
    }
}
