package org.flockwright.runtime.scene;

/** A named point. */
public record Marker(String id, String name, float x, float y, float z) {
    public Marker {
        Require.finite("x", x);
        Require.finite("y", y);
        Require.finite("z", z);
    }
}
