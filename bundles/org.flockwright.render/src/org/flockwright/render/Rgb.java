package org.flockwright.render;

import java.awt.Color;

/** Arithmetic on colours that are packed as {@code 0xRRGGBB}. */
public final class Rgb {
    /** Towards the light, which stands high to the left of the default view and behind it. */
    static final Point3 SUN = new Point3(-0.42, 0.85, 0.3).unit();

    private Rgb() {}

    public static int mix(int from, int to, float share) {
        int more = (int) (share * 256);
        int less = 256 - more;
        return ((from & 0xFF00FF) * less + (to & 0xFF00FF) * more >>> 8 & 0xFF00FF)
                | ((from & 0xFF00) * less + (to & 0xFF00) * more >>> 8 & 0xFF00);
    }

    /** The mean of a square of four pixels, given by the indices of its left two. */
    static int mean(int[] pixels, int upper, int lower) {
        return mix(mix(pixels[upper], pixels[upper + 1], 0.5f), mix(pixels[lower], pixels[lower + 1], 0.5f), 0.5f);
    }

    /** The colour of a face, from how squarely it faces the sun: 1 for straight at it, -1 for straight away. */
    static int lit(int rgb, float facing) {
        return facing > 0.7f ? mix(rgb, 0xFFFFFF, (facing - 0.7f) * 0.7f) : mix(rgb, 0x0A1020, (0.7f - facing) * 0.3f);
    }

    static Color color(int rgb, double opacity) {
        return new Color(rgb & 0xFFFFFF | (int) (255 * opacity) << 24, true);
    }
}
