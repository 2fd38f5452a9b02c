package org.flockwright.importer.internal;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Optional;

/** Takes the pictures of tiles from their sheets. */
public final class Sheets {
    private Sheets() {}

    /** A part of a sheet, as far as it lies on it. */
    public static Optional<BufferedImage> cut(BufferedImage sheet, Rectangle2D part) {
        Rectangle within = part.createIntersection(new Rectangle(sheet.getWidth(), sheet.getHeight()))
                .getBounds();
        return within.isEmpty()
                ? Optional.empty()
                : Optional.of(sheet.getSubimage(within.x, within.y, within.width, within.height));
    }

    /** A copy in which one colour is transparent. */
    public static BufferedImage withoutColor(BufferedImage picture, int rgb) {
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        Arrays.setAll(pixels, at -> (pixels[at] & 0xFFFFFF) == rgb ? 0 : pixels[at]);
        BufferedImage copy = new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
        copy.setRGB(0, 0, width, picture.getHeight(), pixels, 0, width);
        return copy;
    }
}
