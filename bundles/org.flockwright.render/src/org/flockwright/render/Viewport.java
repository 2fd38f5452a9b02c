package org.flockwright.render;

/**
 * The size of a view.
 *
 * @param width in points, which are pixels at 100% scale
 * @param scale pixels for each point
 */
public record Viewport(int width, int height, double scale) {
    public int pixelWidth() {
        return Math.max(1, (int) Math.round(width * scale));
    }

    public int pixelHeight() {
        return Math.max(1, (int) Math.round(height * scale));
    }
}
