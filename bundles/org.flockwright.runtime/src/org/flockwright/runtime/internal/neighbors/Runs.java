package org.flockwright.runtime.internal.neighbors;

/**
 * Finds the ranges of sorted slots that can hold agents near a stretch of one line of cells.
 *
 * <p>A longer stretch yields the same agents in the same order, with others between them. That is why a kernel that
 * searches for many agents at once adds up each one's neighbours in the order that a search for it alone would.
 */
public final class Runs {
    public final int[] from;
    public final int[] to;
    /** What to add to the positions in a run, when it is seen across a wrapping edge. */
    public final float[] shiftX;

    public final float[] shiftZ;
    public int count;

    private final CellGrid grid;
    private final int columnsAround;
    private final int rowsAround;
    private final int layersAround;

    public Runs(CellGrid grid, float distance) {
        this.grid = grid;
        double widened = grid.widened(distance);
        columnsAround = grid.columns.cellsWithin(widened);
        rowsAround = grid.rows.cellsWithin(widened);
        layersAround = grid.layers.cellsWithin(widened);
        int capacity = 3 * (2 * rowsAround + 1) * (2 * layersAround + 1);
        from = new int[capacity];
        to = new int[capacity];
        shiftX = new float[capacity];
        shiftZ = new float[capacity];
    }

    /** Searches round the cells from that of {@code (firstX, y, z)} to that of {@code (lastX, y, z)}. */
    public void around(float firstX, float lastX, float y, float z) {
        count = 0;
        int firstColumn = grid.columns.cellOf(firstX) - columnsAround;
        int lastColumn = grid.columns.cellOf(lastX) + columnsAround;
        int ownRow = grid.rows.cellOf(z);
        int ownLayer = grid.layers.cellOf(y);
        int lastLayer = Math.min(grid.layers.cells() - 1, ownLayer + layersAround);
        for (int layer = Math.max(0, ownLayer - layersAround); layer <= lastLayer; layer++) {
            for (int row = ownRow - rowsAround; row <= ownRow + rowsAround; row++) {
                addLine(layer, row, firstColumn, lastColumn);
            }
        }
    }

    private void addLine(int layer, int row, int firstColumn, int lastColumn) {
        int rows = grid.rows.cells();
        int columns = grid.columns.cells();
        int laps = Math.floorDiv(row, rows);
        if (Math.abs(laps) > (grid.wraps ? 1 : 0)) {
            return;
        }
        int line = (layer * rows + row - laps * rows) * columns;
        float alongZ = laps * grid.rows.length();
        if (grid.wraps && firstColumn < 0) {
            add(line + Math.max(0, firstColumn + columns), line + columns - 1, -grid.columns.length(), alongZ);
        }
        add(line + Math.max(0, firstColumn), line + Math.min(columns - 1, lastColumn), 0, alongZ);
        if (grid.wraps && lastColumn >= columns) {
            add(line, line + Math.min(columns - 1, lastColumn - columns), grid.columns.length(), alongZ);
        }
    }

    private void add(int firstCell, int lastCell, float alongX, float alongZ) {
        from[count] = grid.cellStart[firstCell];
        to[count] = grid.cellStart[lastCell + 1];
        shiftX[count] = alongX;
        shiftZ[count] = alongZ;
        if (to[count] > from[count]) {
            count++;
        }
    }
}
