package org.flockwright.render;

import java.util.stream.DoubleStream;

/** Chooses round distances for grids and scales. */
public final class GridSpacing {
    private GridSpacing() {}

    /** The least of 1, 2, 5, 10, 20, 50 and so on, or their tenths, that is at least the given distance. */
    public static double atLeast(double metres) {
        double decade = Math.pow(10, Math.floor(Math.log10(metres)));
        return DoubleStream.of(1, 2, 5)
                .map(step -> step * decade)
                .filter(spacing -> spacing >= metres)
                .findFirst()
                .orElse(10 * decade);
    }

    /** The distance between the grid lines of a top view. */
    public static double of(TopCamera camera) {
        return atLeast(GroundPainter.LEAST_GRID_POINTS / camera.pointsPerMetre());
    }
}
