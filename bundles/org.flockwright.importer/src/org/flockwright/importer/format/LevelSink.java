package org.flockwright.importer.format;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;

/**
 * Receives what is in a layer. Lengths are in cell widths, and points come as x and z of each in turn. Flockwright
 * implements it, and may add methods.
 */
public interface LevelSink {
    /** Receives the solid cells of one grid. */
    @FunctionalInterface
    interface Cells {
        void add(int column, int row);
    }

    /** The grid whose cell 0,0 has its top-left corner at a point. Layers on the same grid merge into one outline. */
    default Cells grid(double x, double z, double cellDepth) {
        return grid(new AffineTransform(1, 0, 0, cellDepth, x, z));
    }

    /** A grid of any size and slant, with a transform from its columns and rows to the level. */
    Cells grid(AffineTransform placement);

    /** A polygon with no name of its own, which merges with the pieces that it touches. */
    void piece(double... corners);

    void polygon(String name, double... corners);

    void circle(String name, double x, double z, double radius);

    void wall(String name, double thickness, double... points);

    /** A point of interest, which is not solid. */
    void marker(String name, double x, double z);

    /**
     * The outline of the part of the level that the layer belongs to. If any are given, the world is only as large as
     * they are, and a wall runs round them where they do not fill it.
     */
    void ground(double... corners);

    /** Names another file that the layer was read from, so that a change to it is noticed. */
    void dependsOn(Path file);

    /** Tells the designer of something that was left out or assumed. */
    void note(String message);
}
