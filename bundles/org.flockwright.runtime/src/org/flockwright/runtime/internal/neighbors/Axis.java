package org.flockwright.runtime.internal.neighbors;

/** One direction of a {@link CellGrid}: a length cut into equal cells. */
record Axis(float origin, float length, int cells, double cellsPerMetre) {
    static Axis cut(float origin, float length, double leastCellSize) {
        int cells = (int) Math.max(1, Math.min(1 << 22, length / leastCellSize));
        return new Axis(origin, length, cells, cells / (double) length);
    }

    /** Cells of just that size, of which the last may stick out. */
    static Axis cover(float origin, float length, double cellSize) {
        return new Axis(origin, length, (int) Math.ceil(length / cellSize), 1 / cellSize);
    }

    int cellOf(double coordinate) {
        return Math.max(0, Math.min(cells - 1, (int) ((coordinate - origin) * cellsPerMetre)));
    }

    /** Like {@link #cellOf}, but it counts on past each end, for one more lap. */
    int cellAcrossEdges(double coordinate) {
        return (int) Math.max(0, Math.min(3 * cells - 1, (coordinate - origin) * cellsPerMetre + cells)) - cells;
    }

    /** How many cells to each side can hold a point within the distance, up to once round a wrapping world. */
    int cellsWithin(double distance) {
        return (int) Math.min(cells, distance * cellsPerMetre + 1);
    }

    float startOf(int cell) {
        return (float) (origin + cell / cellsPerMetre);
    }
}
