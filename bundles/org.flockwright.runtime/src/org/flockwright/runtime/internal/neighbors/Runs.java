package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import org.flockwright.runtime.internal.agents.Vectors;

/**
 * Finds the ranges of sorted slots that can hold agents near a place. One thread uses it.
 *
 * <p>A wider search yields the same agents in the same order, with others between them. That is why a kernel that searches for
 * many agents at once adds up each one's neighbours in the order that a search for it alone would.
 */
public final class Runs {
    /** The cap: a search that finds more candidates than this takes an even sample of them. */
    public static final int MOST_CANDIDATES = 1024;

    public int[] from = new int[32];
    public int[] to = new int[32];

    /** What to add to the positions in a run, when it is seen across a wrapping edge. */
    public float[] shiftX = new float[32];

    public float[] shiftZ = new float[32];
    public int count;

    /** Only every so many slots count. It is a power of two, and 1 unless the runs were thinned. */
    public int stride;

    /** The slots in all of the runs, before thinning. */
    int candidates;

    private final CellGrid grid;
    private final Lines lines;

    public Runs(CellGrid grid) {
        this.grid = grid;
        lines = grid.lines;
    }

    /** Finds every agent within a distance of a point, and some more. */
    public void around(float x, float y, float z, float distance) {
        double wide = grid.widened(distance);
        collect(
                grid.columns.cellAcrossEdges(x - wide),
                grid.columns.cellAcrossEdges(x + wide),
                grid.rows.cellAcrossEdges(z - wide),
                grid.rows.cellAcrossEdges(z + wide),
                grid.layers.cellOf(y - wide),
                grid.layers.cellOf(y + wide));
    }

    /** The same, but held to the cap. */
    public void sampleAround(float x, float y, float z, float distance) {
        around(x, y, z, distance);
        thin(strideForCap());
    }

    /** Searches round consecutive agents of one line. */
    void aroundSlots(int first, int last, float distance) {
        Vectors position = grid.sorted().position;
        if (first == last) {
            around(position.x[first], position.y[first], position.z[first], distance);
            return;
        }
        double wide = grid.widened(distance);
        int row = grid.rows.cellOf(position.z[first]);
        int layer = grid.layers.cellOf(position.y[first]);
        int line = layer * grid.rows.cells() + row;
        int columns = grid.columns.cellsWithin(wide);
        int rows = grid.rows.cellsWithin(wide);
        int layers = grid.layers.cellsWithin(wide);
        collect(
                lines.bucketEdge(line, grid.columnOf(first)) - columns,
                lines.bucketEdge(line, grid.columnOf(last)) + (1 << lines.shiftOf(line)) - 1 + columns,
                row - rows,
                row + rows,
                layer - layers,
                layer + layers);
    }

    /** Finds the agents in an agent's cell and in so many rings round it, each once. Every column must be a bucket. */
    void inRings(int slot, int rings) {
        Vectors position = grid.sorted().position;
        int column = grid.columnOf(slot);
        int row = grid.rows.cellOf(position.z[slot]);
        int layer = grid.layers.cellOf(position.y[slot]);
        int columns = ringsAlong(grid.columns, rings);
        int rows = ringsAlong(grid.rows, rings);
        collect(column - columns, column + columns, row - rows, row + rows, layer - rings, layer + rings);
    }

    int ringsAlong(Axis axis, int rings) {
        return grid.wraps ? Math.min(rings, (axis.cells() - 1) / 2) : rings;
    }

    int strideForCap() {
        return candidates <= MOST_CANDIDATES ? 1 : 2 * Integer.highestOneBit((candidates - 1) / MOST_CANDIDATES);
    }

    /** Keeps the slots that are multiples of a power of two. */
    void thin(int every) {
        stride = every;
        for (int run = 0; run < count && every > 1; run++) {
            from[run] = from[run] + every - 1 & -every;
        }
    }

    private void collect(int firstColumn, int lastColumn, int firstRow, int lastRow, int firstLayer, int lastLayer) {
        count = 0;
        candidates = 0;
        stride = 1;
        int rows = grid.rows.cells();
        int beyond = grid.wraps ? rows : 0;
        // A point outside the world is filed under the nearest cell.
        int lowRow = Math.max(-beyond, Math.min(firstRow, rows - 1 + beyond));
        int highRow = Math.min(rows - 1 + beyond, Math.max(lastRow, -beyond));
        for (int layer = Math.max(0, firstLayer); layer <= Math.min(grid.layers.cells() - 1, lastLayer); layer++) {
            for (int row = lowRow; row <= highRow; row++) {
                int laps = row < 0 ? -1 : row >= rows ? 1 : 0;
                int line = (layer - laps) * rows + row;
                if (!lines.isEmpty(line)) {
                    addLine(line, firstColumn, lastColumn, laps * grid.rows.length());
                }
            }
        }
    }

    private void addLine(int line, int firstColumn, int lastColumn, float alongZ) {
        int columns = grid.columns.cells();
        if (grid.wraps && firstColumn < 0) {
            add(line, firstColumn + columns, columns - 1, -grid.columns.length(), alongZ);
        }
        add(line, Math.min(columns - 1, firstColumn), Math.max(0, lastColumn), 0, alongZ);
        if (grid.wraps && lastColumn >= columns) {
            add(line, 0, lastColumn - columns, grid.columns.length(), alongZ);
        }
    }

    private void add(int line, int firstColumn, int lastColumn, float alongX, float alongZ) {
        if (count == from.length) {
            grow();
        }
        int first = lines.slotFrom(line, firstColumn);
        int end = lines.slotAfter(line, lastColumn);
        from[count] = first;
        to[count] = end;
        shiftX[count] = alongX;
        shiftZ[count] = alongZ;
        candidates += end - first;
        count += Math.min(1, end - first);
    }

    private void grow() {
        from = Arrays.copyOf(from, 2 * count);
        to = Arrays.copyOf(to, 2 * count);
        shiftX = Arrays.copyOf(shiftX, 2 * count);
        shiftZ = Arrays.copyOf(shiftZ, 2 * count);
    }
}
