package org.flockwright.runtime.internal.neighbors;

/** One direction of a {@link CellGrid}: a length cut into equal cells. */
record Axis(float origin, float length, int cells, double cellsPerMetre) {
    static Axis cut(float origin, float length, double leastCellSize) {
        int cells = (int) Math.max(1, Math.min(1 << 24, length / leastCellSize));
        return new Axis(origin, length, cells, cells / (double) length);
    }

    int cellOf(float coordinate) {
        return Math.max(0, Math.min(cells - 1, (int) ((coordinate - (double) origin) * cellsPerMetre)));
    }

    /** How many cells to each side can hold a point within the distance, up to once round a wrapping world. */
    int cellsWithin(double distance) {
        return (int) Math.min(2 * cells, Math.ceil(distance * cellsPerMetre));
    }
}
