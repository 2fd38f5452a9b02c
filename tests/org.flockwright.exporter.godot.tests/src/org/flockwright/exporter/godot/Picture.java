package org.flockwright.exporter.godot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** What a driver photographed. */
record Picture(BufferedImage image) {
    static Picture titled(String title) throws IOException {
        return new Picture(ImageIO.read(Game.PICTURES.resolve(title + ".png").toFile()));
    }

    int rgbAt(int x, int y) {
        return image.getRGB(x, y) & 0xFFFFFF;
    }

    /** The middles of the pixels that have a colour in any shade, each as x and y. */
    List<double[]> pixelsOf(int rgb) {
        float hue = hsbOf(rgb)[0];
        return IntStream.range(0, image.getWidth() * image.getHeight())
                .filter(at -> {
                    float[] found = hsbOf(image.getRGB(at % image.getWidth(), at / image.getWidth()));
                    return found[1] > 0.3 && Math.abs(Math.IEEEremainder(found[0] - hue, 1)) < 0.02;
                })
                .mapToObj(at -> new double[] {at % image.getWidth() + 0.5, at / image.getWidth() + 0.5})
                .toList();
    }

    private static float[] hsbOf(int rgb) {
        return Color.RGBtoHSB(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF, null);
    }
}
