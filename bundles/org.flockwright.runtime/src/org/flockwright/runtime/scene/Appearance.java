package org.flockwright.runtime.scene;

/**
 * How agents are drawn. It has no effect on the simulation.
 *
 * @param color sRGB, as {@code #rrggbb}
 */
public record Appearance(Look look, String color) {
    /** The default mesh. */
    public enum Look {
        ARROW,
        BIRD,
        FISH,
        ANIMAL,
        PERSON
    }

    public Appearance {
        Require.color(color);
    }

    /** The colour as {@code 0xRRGGBB}. */
    public int rgb() {
        return Integer.parseInt(color.substring(1), 16);
    }
}
