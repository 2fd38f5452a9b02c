package org.flockwright.runtime.scene;

/** Checks the values of a scene, so that a simulation never meets one that it cannot play. */
final class Require {
    private Require() {}

    static void finite(String name, double value) {
        that(Double.isFinite(value), name + " must be a finite number, but is " + value);
    }

    static void positive(String name, double value) {
        that(Double.isFinite(value) && value > 0, name + " must be above 0, but is " + value);
    }

    static void notNegative(String name, double value) {
        that(Double.isFinite(value) && value >= 0, name + " must be 0 or more, but is " + value);
    }

    static void color(String color) {
        that(color.matches("#[0-9a-fA-F]{6}"), "color must look like #2f8fdd, but is " + color);
    }

    static void that(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException(complaint);
        }
    }
}
