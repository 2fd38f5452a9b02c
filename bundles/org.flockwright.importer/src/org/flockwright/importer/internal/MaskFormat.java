package org.flockwright.importer.internal;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.flockwright.files.BadInputException;
import org.flockwright.files.ImageFile;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.LevelFormat;
import org.flockwright.importer.format.LevelSink;

/** Reads a black-and-white picture, in which each pixel is a cell. Transparent pixels are free. */
public final class MaskFormat implements LevelFormat {
    private static final int LARGEST_SIDE = (int) Math.sqrt(Level.MOST_CELLS);
    private static final int MIDDLE = 128;

    /** Smoothed edges are grey, but a picture with more than this share of middle tones is likely no mask. */
    private static final double MOST_GREY = 0.1;

    @Override
    public Level read(Path file) throws BadInputException {
        BufferedImage image = ImageFile.read(file, LARGEST_SIDE);
        int width = image.getWidth();
        int pixels = width * image.getHeight();
        BitSet dark = new BitSet();
        BitSet light = new BitSet();
        int grey = 0;
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRGB(0, y, width, 1, row, 0, width);
            for (int x = 0; x < width; x++) {
                int brightness = brightness(image, x, y, row[x]);
                if (row[x] >>> 24 >= MIDDLE) {
                    (brightness < MIDDLE ? dark : light).set(y * width + x);
                    grey += Math.abs(brightness - MIDDLE) < MIDDLE / 2 ? 1 : 0;
                }
            }
        }
        boolean unclear = grey > MOST_GREY * pixels;
        boolean whiteOnNothing = dark.isEmpty() && light.cardinality() < pixels;
        return new Level(
                0,
                0,
                width,
                image.getHeight(),
                List.of(
                        layer("Black", dark, width, !whiteOnNothing, unclear),
                        layer("White", light, width, whiteOnNothing, unclear)),
                1);
    }

    private static int brightness(BufferedImage image, int x, int y, int argb) {
        ColorModel colors = image.getColorModel();
        // Java takes the values of a grey picture to be linear, and would brighten them.
        if (colors.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            return image.getRaster().getSample(x, y, 0) * 255 / ((1 << colors.getComponentSize(0)) - 1);
        }
        return (299 * (argb >> 16 & 0xFF) + 587 * (argb >> 8 & 0xFF) + 114 * (argb & 0xFF)) / 1000;
    }

    private static Level.Layer layer(String name, BitSet pixels, int width, boolean solid, boolean unclear) {
        return new Level.Layer(name, "pixels", false, solid ? Level.Hint.SOLID : Level.Hint.NONE, sink -> {
            LevelSink.Cells cells = sink.grid(0, 0, 1);
            pixels.stream().forEach(pixel -> cells.add(pixel % width, pixel / width));
            if (unclear) {
                sink.note(
                        "the picture has many pixels that are neither black nor white; those darker than middle grey count as black");
            }
        });
    }
}
