package org.flockwright.render;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A part of a picture that is drawn again only when what it depends on changes. */
final class Layer {
    private final int imageType;
    private List<?> drawnFrom;
    private Picture picture;

    /** Takes the type of {@code BufferedImage} to draw into. */
    Layer(int imageType) {
        this.imageType = imageType;
    }

    Picture of(Viewport viewport, List<?> inputs, Consumer<Picture> paint) {
        List<?> wanted = List.of(viewport, inputs);
        if (!wanted.equals(drawnFrom)) {
            picture = Picture.reuse(picture, viewport, imageType);
            Arrays.fill(picture.pixels, 0);
            Arrays.fill(picture.nearness, 0);
            paint.accept(picture);
            drawnFrom = wanted;
        }
        return picture;
    }
}
