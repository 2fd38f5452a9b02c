package org.flockwright.importer.format;

/** Receives what is in a layer. Lengths are in cell widths, and points come as x and z of each in turn. */
public interface LevelSink {
    /** Receives the solid cells of one grid. */
    @FunctionalInterface
    interface Cells {
        void add(int column, int row);
    }

    /** The grid whose cell 0,0 has its top-left corner at a point. Layers on the same grid merge into one outline. */
    Cells grid(double x, double z, double cellDepth);

    void polygon(String name, double... corners);

    void circle(String name, double x, double z, double radius);

    void wall(String name, double thickness, double... points);

    /** A point of interest, which is not solid. */
    void marker(String name, double x, double z);

    /** Tells the designer of something that was left out or assumed. */
    void note(String message);
}
