package org.flockwright.runtime.scene;

/** A named area. For fliers it is the volume between the heights {@code bottom} and {@code top}. */
public record Zone(String id, String name, Kind kind, float bottom, float top, Shape shape) {
    /** What a zone is for. */
    public enum Kind {
        SPAWN,
        LANDING,
        AIR,
        FOOD,
        TRIGGER
    }

    public Zone {
        Require.notNegative("bottom", bottom);
        Require.notNegative("top minus bottom", top - bottom);
    }
}
