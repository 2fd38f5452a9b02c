package org.flockwright.importer.format;

import java.util.List;
import org.flockwright.files.BadInputException;

/**
 * A level as its file describes it. Lengths are in cell widths; columns run along X and rows along Z.
 *
 * @param x where the left edge lies
 * @param z where the top edge lies
 * @param cellPixels how many pixels wide a cell is, or 0 if the level has no pixels
 */
public record Level(
        double x, double z, double width, double depth, List<Layer> layers, double cellPixels, Scenery scenery) {
    /** The most cells that a level may have. */
    public static final int MOST_CELLS = 4096 * 4096;

    /** What the file itself, and not the layer's name, says about a layer. */
    public enum Hint {
        NONE,
        /** It is suggested unless other layers are named for collision. */
        SOLID,
        /** It is never suggested, and naming its group does not choose it. */
        PASSABLE
    }

    /**
     * A part of a level that the designer may declare solid.
     *
     * @param name with the names of the groups that it is in, as in {@code town/walls}
     * @param kind what it is made of, in a word, such as "tiles"
     */
    public record Layer(String name, String kind, boolean hidden, Hint hint, Contents contents) {
        public Layer(String name, String kind, boolean hidden, Contents contents) {
            this(name, kind, hidden, Hint.NONE, contents);
        }
    }

    /** Reads a layer. Only chosen layers are read, so a fault in another does no harm. */
    @FunctionalInterface
    public interface Contents {
        void readInto(LevelSink sink) throws BadInputException;
    }

    public Level {
        layers = List.copyOf(layers);
    }

    /** A level that has no picture. */
    public Level(double x, double z, double width, double depth, List<Layer> layers, double cellPixels) {
        this(x, z, width, depth, layers, cellPixels, Scenery.NONE);
    }

    /** A level that has no pixels. */
    public Level(double x, double z, double width, double depth, List<Layer> layers) {
        this(x, z, width, depth, layers, 0);
    }
}
