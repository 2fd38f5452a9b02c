package org.flockwright.runtime.internal.space;

/** For each cell of {@link Solids}, the height of the tallest obstacle within 1, 2 and 4 cells. Most agents need look no closer. */
final class Skyline {
    private static final int LEVELS = 3;

    /** The levels of a cell are side by side. */
    private final float[] heights;

    Skyline(Solids solids) {
        float[] tallest = solids.cover.clone();
        Buckets capsules = solids.capsulesOfCell;
        for (int cell = 0; cell < tallest.length; cell++) {
            for (int entry = capsules.start(cell); entry < capsules.end(cell); entry++) {
                tallest[cell] = Math.max(tallest[cell], solids.capsules.top(capsules.item(entry)));
            }
        }
        heights = new float[LEVELS * tallest.length];
        for (int level = 0; level < LEVELS; level++) {
            int cells = Math.max(1, 1 << level >> 1);
            tallest = spread(spread(tallest, solids.columns, cells, 0), solids.columns, 0, cells);
            for (int cell = 0; cell < tallest.length; cell++) {
                heights[LEVELS * cell + level] = tallest[cell];
            }
        }
    }

    /** Gives each cell the greatest of its own height and those at an offset to either side, or at the edge. */
    private static float[] spread(float[] heights, int columns, int alongX, int alongZ) {
        float[] spread = new float[heights.length];
        int rows = heights.length / columns;
        for (int row = 0; row < rows; row++) {
            int before = Math.max(0, row - alongZ) * columns;
            int after = Math.min(rows - 1, row + alongZ) * columns;
            for (int column = 0; column < columns; column++) {
                spread[row * columns + column] = Math.max(
                        heights[row * columns + column],
                        Math.max(
                                heights[before + Math.max(0, column - alongX)],
                                heights[after + Math.min(columns - 1, column + alongX)]));
            }
        }
        return spread;
    }

    /** Takes the distance in cells. */
    float within(int cell, double distance) {
        return distance >= 1 << LEVELS - 1
                ? Float.POSITIVE_INFINITY
                : heights[LEVELS * cell + (distance < 1 ? 0 : distance < 2 ? 1 : 2)];
    }
}
