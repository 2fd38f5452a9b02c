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

    private static final int MOST_SAMPLED = 256;

    public int[] from = new int[32];
    public int[] to = new int[32];

    /** What to add to the positions in a run, when it is seen across a wrapping edge. */
    public float[] shiftX = new float[32];

    public float[] shiftZ = new float[32];
    public int count;

    /** Only every so many slots count. It is 1 unless the runs were thinned. */
    public int stride;

    /** The slots in all of the runs, before thinning. */
    int candidates;

    /** Whether any shift may be other than 0. */
    private boolean shifted;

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
        } else {
            aroundCells(first, last, distance);
        }
    }

    /** The same, but wherever in their cells they are. */
    void aroundCells(int first, int last, float distance) {
        Vectors position = grid.sorted().position;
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

    /** Strides come in a few sizes, so that agents side by side share one. They are odd, or the sample would crowd the cache. */
    int strideForCap() {
        return candidates <= MOST_CANDIDATES ? 1 : 2 * Integer.highestOneBit((candidates - 1) / MOST_SAMPLED) + 1;
    }

    /** Keeps the slots that are multiples of a stride. */
    void thin(int every) {
        stride = every;
        for (int run = 0; run < count && every > 1; run++) {
            from[run] = (from[run] + every - 1) / every * every;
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
        int lowLayer = Math.max(0, firstLayer);
        int highLayer = Math.min(grid.layers.cells() - 1, lastLayer);
        makeRoom(3 * (highLayer - lowLayer + 1) * (highRow - lowRow + 1));
        int columns = grid.columns.cells();
        boolean crossesEdge = grid.wraps && (firstColumn < 0 || lastColumn >= columns || lowRow < 0 || highRow >= rows);
        if (shifted && !crossesEdge) {
            Arrays.fill(shiftX, 0);
            Arrays.fill(shiftZ, 0);
            shifted = false;
        }
        for (int layer = lowLayer; layer <= highLayer; layer++) {
            if (crossesEdge) {
                addAcrossEdges(layer * rows, lowRow, highRow, firstColumn, lastColumn);
            } else {
                addLines(
                        layer * rows + lowRow,
                        layer * rows + highRow,
                        Math.min(columns - 1, firstColumn),
                        Math.max(0, lastColumn));
            }
        }
    }

    private void addAcrossEdges(int firstLine, int lowRow, int highRow, int firstColumn, int lastColumn) {
        int rows = grid.rows.cells();
        int columns = grid.columns.cells();
        float width = grid.columns.length();
        int runs = count;
        for (int row = lowRow; row <= highRow; row++) {
            int laps = row < 0 ? -1 : row >= rows ? 1 : 0;
            int line = firstLine + row - laps * rows;
            float alongZ = laps * grid.rows.length();
            if (firstColumn < 0) {
                runs = addShifted(
                        runs, lines.slotFrom(line, firstColumn + columns), lines.start[line + 1], -width, alongZ);
            }
            runs = addShifted(
                    runs,
                    firstColumn <= 0 ? lines.start[line] : lines.slotFrom(line, firstColumn),
                    lastColumn >= columns ? lines.start[line + 1] : lines.slotAfter(line, lastColumn),
                    0,
                    alongZ);
            if (lastColumn >= columns) {
                runs = addShifted(runs, lines.start[line], lines.slotAfter(line, lastColumn - columns), width, alongZ);
            }
        }
        count = runs;
        shifted = true;
    }

    private int addShifted(int run, int first, int end, float alongX, float alongZ) {
        from[run] = first;
        to[run] = end;
        shiftX[run] = alongX;
        shiftZ[run] = alongZ;
        candidates += end - first;
        return run + (first - end >>> 31);
    }

    /** An empty run is written too, and then written over, which is quicker than a branch. */
    private void addLines(int firstLine, int lastLine, int firstColumn, int lastColumn) {
        int runs = count;
        int slots = candidates;
        for (int line = firstLine; line <= lastLine; line++) {
            int first = lines.slotFrom(line, firstColumn);
            int end = lines.slotAfter(line, lastColumn);
            from[runs] = first;
            to[runs] = end;
            slots += end - first;
            runs += first - end >>> 31;
        }
        count = runs;
        candidates = slots;
    }

    private void makeRoom(int runs) {
        if (runs >= from.length) {
            from = new int[2 * runs];
            to = new int[2 * runs];
            shiftX = new float[2 * runs];
            shiftZ = new float[2 * runs];
        }
    }
}
