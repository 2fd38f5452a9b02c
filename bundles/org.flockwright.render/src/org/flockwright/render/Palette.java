package org.flockwright.render;

import java.util.stream.IntStream;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.scene.Zone;

/** The colours of everything but the agents, as {@code 0xRRGGBB}. */
public record Palette(
        int sky,
        int outside,
        int ground,
        int grid,
        int border,
        int obstacle,
        int obstacleEdge,
        int shadow,
        int marker,
        int text,
        int line,
        int flow) {
    public static final int SELECTION = 0xF59F00;
    /** In one channel at least, of 255. */
    private static final int LEAST_CONTRAST = 50;

    public static final Palette LIGHT = new Palette(
            0xC4D7EA, 0xE3E7EB, 0xFAF9F5, 0xDEDDD5, 0x98A0A9, 0xB3BCC8, 0x737F8F, 0xE2E2E0, 0xD9480F, 0x2A3038,
            0x7048C8, 0xA99BD0);
    public static final Palette DARK = new Palette(
            0x0E131B, 0x1A1D22, 0x282D35, 0x3A414B, 0x69727F, 0x5A6575, 0x8D99AA, 0x20242B, 0xFF922B, 0xDDE2E8,
            0xB197FC, 0x756B9E);

    /** A colour of the designer's, or a stand-in where it would vanish against the ground, as black birds do in the dark. */
    public int visible(int rgb) {
        boolean lost = IntStream.of(0, 8, 16)
                .allMatch(shift -> Math.abs((rgb >> shift & 0xFF) - (ground >> shift & 0xFF)) < LEAST_CONTRAST);
        return lost ? Rgb.mix(rgb, text, 0.7f) : rgb;
    }

    /** The same, brought near enough to the colour of text to be read as text. */
    public int readable(int rgb) {
        return Rgb.mix(visible(rgb), text, 0.3f);
    }

    /** The colour of a kind of zone, which reads on both grounds. */
    public static int of(Zone.Kind kind) {
        return switch (kind) {
            case SPAWN -> 0x37A55B;
            case LANDING -> 0xC58A2A;
            case AIR -> 0x3AA6C9;
            case FOOD -> 0x97AE1E;
            case PERCH -> 0xD9708F;
            case TRIGGER -> 0xB364D6;
        };
    }

    /** The colour of a group's member. */
    public static int of(Group.Mode mode) {
        return switch (mode) {
            case ABSENT -> 0x98A0A9;
            case FOLLOW -> 0x3B8BE0;
            case PASSAGE -> 0xD99A1E;
            case SPLIT -> 0xB364D6;
            case LOST, STRANDED -> 0xE5484D;
            case ARRIVED -> 0x37A55B;
        };
    }
}
