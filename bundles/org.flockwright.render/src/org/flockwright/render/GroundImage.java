package org.flockwright.render;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.flockwright.runtime.scene.Bounds;

/** Pixels as {@code 0xAARRGGBB} that lie on the ground, stretched over the world. It is immutable. */
public final class GroundImage {

    private final int width;
    private final int height;
    private final int[] pixels;
    private GroundImage half;

    /** Takes over the array. */
    public GroundImage(int width, int height, int[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    public static GroundImage of(BufferedImage image) {
        return new GroundImage(
                image.getWidth(),
                image.getHeight(),
                image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
    }

    /** Paints the ground pixels of a picture, and leaves those that show something nearer. */
    void paint(Picture picture, Projection projection, Bounds world, float opacity) {
        GroundImage image = fitFor(world.width()
                * projection.pixelsPerMetre(Math.max(1, projection.eye().y())));
        double focal = projection.focal();
        Point3 eye = projection.eye();
        Point3 perColumn = projection.right().times(1 / focal);
        for (int row = 0; row < picture.height; row++) {
            Point3 offset = projection
                    .down()
                    .times((row + 0.5 - picture.height / 2.0) / focal)
                    .plus(perColumn.times(0.5 - picture.width / 2.0));
            // No camera rolls, so a row of pixels meets the ground at one depth.
            double depth =
                    projection.perspective() ? -eye.y() / (projection.forward().y() + offset.y()) : 1;
            if (depth > 0) {
                Point3 left = eye.plus(offset.plus(projection.forward()).times(depth));
                image.paintRow(
                        picture,
                        row,
                        (left.x() - world.minX()) / world.width(),
                        (left.z() - world.minZ()) / world.depth(),
                        perColumn.x() * depth / world.width(),
                        perColumn.z() * depth / world.depth(),
                        opacity);
            }
        }
    }

    private void paintRow(
            Picture picture, int row, double firstU, double firstV, double stepU, double stepV, float opacity) {
        for (int column = 0; column < picture.width; column++) {
            double u = firstU + column * stepU;
            double v = firstV + column * stepV;
            int at = row * picture.width + column;
            if (u >= 0 && u < 1 && v >= 0 && v < 1 && picture.nearness[at] == 0) {
                int argb = pixels[(int) (v * height) * width + (int) (u * width)];
                picture.pixels[at] = Rgb.mix(picture.pixels[at], argb, opacity * (argb >>> 24) / 255);
            }
        }
    }

    /** This image, halved until it has about one pixel for each on the screen, so that it does not glitter. */
    private synchronized GroundImage fitFor(double screenPixels) {
        if (width < 1.5 * screenPixels || width < 2 || height < 2) {
            return this;
        }
        if (half == null) {
            int[] halved = new int[(width / 2) * (height / 2)];
            Arrays.setAll(halved, at -> {
                int upper = at / (width / 2) * 2 * width + at % (width / 2) * 2;
                return pixels[upper] & 0xFF000000 | Rgb.mean(pixels, upper, upper + width);
            });
            half = new GroundImage(width / 2, height / 2, halved);
        }
        return half.fitFor(screenPixels);
    }
}
