package org.flockwright.navigation;

import java.util.BitSet;
import java.util.Objects;

/** A rectangle of grid cells, each set or not. Cells outside it read as not set. */
public final class CellMask {
    private final int columns;
    private final int rows;
    private final BitSet cells = new BitSet();

    public CellMask(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public void set(int column, int row) {
        cells.set(Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns));
    }

    public boolean get(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows && cells.get(row * columns + column);
    }

    public int count() {
        return cells.cardinality();
    }

    /** How many corners the outlines of the set cells have. */
    public long corners() {
        long corners = 0;
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                boolean upperLeft = get(column - 1, row - 1);
                boolean upperRight = get(column, row - 1);
                boolean lowerLeft = get(column - 1, row);
                if (upperLeft ^ upperRight ^ lowerLeft ^ get(column, row)) {
                    corners++;
                } else if (upperLeft != upperRight && upperRight == lowerLeft) {
                    corners += 2;
                }
            }
        }
        return corners;
    }
}
