package org.flockwright.importer.format;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import org.flockwright.files.BadInputException;

/** Paints a level as its own editor shows it, to be the background of a scene. */
@FunctionalInterface
public interface Scenery {
    Scenery NONE = easel -> {};

    /** What scenery is painted on. Flockwright implements it, and may add methods. */
    interface Easel {
        /** The picture that a file links to. It is empty, which is no error, if it is missing or cannot be read. */
        Optional<BufferedImage> picture(Path from, String link);

        /** Draws a picture, with a transform from its pixels to the level's cell widths. */
        void draw(BufferedImage picture, AffineTransform placement, double opacity);
    }

    void paintOn(Easel easel) throws BadInputException;
}
