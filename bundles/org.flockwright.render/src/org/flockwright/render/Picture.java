package org.flockwright.render;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pixels as {@code 0xRRGGBB}, row by row, with the nearness of what each one shows. */
public final class Picture {
    final int width;
    final int height;
    final BufferedImage image;
    final int[] pixels;
    /** 0 for the ground and the sky, which hide nothing. */
    final float[] nearness;

    Picture(int width, int height, int imageType) {
        this.width = width;
        this.height = height;
        image = new BufferedImage(width, height, imageType);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        nearness = new float[pixels.length];
    }

    /** The given picture if it has the size, and a new one otherwise. */
    static Picture reuse(Picture old, Viewport viewport, int imageType) {
        int width = viewport.pixelWidth();
        int height = viewport.pixelHeight();
        return old != null && old.width == width && old.height == height ? old : new Picture(width, height, imageType);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The live array. Its top bytes mean nothing. */
    public int[] pixels() {
        return pixels;
    }

    public void writePng(OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    Graphics2D draw() {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return graphics;
    }

    void copyFrom(Picture other) {
        System.arraycopy(other.pixels, 0, pixels, 0, pixels.length);
        System.arraycopy(other.nearness, 0, nearness, 0, pixels.length);
    }

    /** Averages a picture of twice the width and height. */
    void shrinkFrom(Picture large) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int upper = 2 * y * large.width + 2 * x;
                pixels[y * width + x] = Rgb.mean(large.pixels, upper, upper + large.width);
                nearness[y * width + x] = large.nearness[upper];
            }
        }
    }

    /** Covers a share of a pixel with a colour, unless something nearer is there. */
    void cover(int x, int y, int rgb, float share, float near) {
        int at = y * width + x;
        if (x >= 0 && x < width && y >= 0 && y < height && near >= nearness[at]) {
            pixels[at] = Rgb.mix(pixels[at], rgb, share);
        }
    }

    /** Spreads a colour over the four pixels round a point. */
    void splat(float x, float y, int rgb, float amount, float near) {
        int left = (int) (x + 7.5f) - 8;
        int top = (int) (y + 7.5f) - 8;
        float rightShare = x - 0.5f - left;
        float lowerShare = y - 0.5f - top;
        cover(left, top, rgb, Math.min(1, amount * (1 - rightShare) * (1 - lowerShare)), near);
        cover(left + 1, top, rgb, Math.min(1, amount * rightShare * (1 - lowerShare)), near);
        cover(left, top + 1, rgb, Math.min(1, amount * (1 - rightShare) * lowerShare), near);
        cover(left + 1, top + 1, rgb, Math.min(1, amount * rightShare * lowerShare), near);
    }
}
