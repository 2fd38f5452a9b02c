package org.flockwright.files;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads a user's picture. */
public final class ImageFile {
    private ImageFile() {}

    /** Reads a PNG, JPEG, GIF or BMP that has no more pixels than a square of the given side. */
    public static BufferedImage read(Path file, int largestSide) throws BadInputException {
        try (InputStream bytes = Files.newInputStream(file);
                ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new BadInputException(file, "this is not a PNG, JPEG, GIF or BMP picture");
            }
            return decode(file, readers.next(), in, largestSide);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    private static BufferedImage decode(Path file, ImageReader reader, ImageInputStream in, int largestSide)
            throws BadInputException {
        try {
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > (long) largestSide * largestSide) {
                throw new BadInputException(
                        file,
                        "the picture has " + reader.getWidth(0) + " x " + reader.getHeight(0)
                                + " pixels, and the limit is " + largestSide + " x " + largestSide);
            }
            return reader.read(0);
        } catch (IOException | RuntimeException e) {
            // The JDK's decoders answer damage with unchecked exceptions of many kinds.
            throw new BadInputException(file, "the picture is damaged");
        } finally {
            reader.dispose();
        }
    }
}
