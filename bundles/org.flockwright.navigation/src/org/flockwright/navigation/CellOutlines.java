package org.flockwright.navigation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;

/**
 * Merges set cells into polygons with holes, in time linear in the grid.
 *
 * <p>Cells that share a side are one polygon; cells that share only a corner are not joined there. No ring touches
 * itself, so the polygons are valid for JTS even where cells meet diagonally.
 */
public final class CellOutlines {
    /** One connected group of cells, in cell units with columns along X and rows along Z. */
    public record Patch(Shape.Polygon polygon, int cells) {}

    /** Right, down, left, up: each is a right turn from the one before, seen from above. */
    private static final int[] STEP_X = {1, 0, -1, 0};

    private static final int[] STEP_Z = {0, 1, 0, -1};
    /** From a corner, the cell ahead and to the right for each direction. */
    private static final int[] RIGHT_CELL_X = {0, -1, -1, 0};

    private static final int[] RIGHT_CELL_Z = {0, 0, -1, -1};

    private final CellMask mask;
    private final int[] patchOfCell;
    private final BitSet tracedTopEdges = new BitSet();

    private CellOutlines(CellMask mask) {
        this.mask = mask;
        patchOfCell = new int[mask.columns() * mask.rows()];
    }

    /** The patches in the order of their first cells, row by row. */
    public static List<Patch> of(CellMask mask) {
        return new CellOutlines(mask).traceAll();
    }

    private List<Patch> traceAll() {
        List<List<Polyline>> rings = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        for (int cell = 0; cell < patchOfCell.length; cell++) {
            int column = cell % mask.columns();
            int row = cell / mask.columns();
            // Every ring has a top edge, and the first one met of a patch is on its outline.
            if (mask.get(column, row) && !mask.get(column, row - 1) && !tracedTopEdges.get(cell)) {
                if (patchOfCell[cell] == 0) {
                    rings.add(new ArrayList<>());
                    sizes.add(flood(cell, rings.size()));
                }
                rings.get(patchOfCell[cell] - 1).add(trace(column, row, patchOfCell[cell]));
            }
        }
        List<Patch> patches = new ArrayList<>();
        for (List<Polyline> own : rings) {
            patches.add(
                    new Patch(new Shape.Polygon(own.get(0), own.subList(1, own.size())), sizes.get(patches.size())));
        }
        return patches;
    }

    private int flood(int start, int patch) {
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        patchOfCell[start] = patch;
        int size = 0;
        while (!open.isEmpty()) {
            int cell = open.remove();
            size++;
            for (int direction = 0; direction < 4; direction++) {
                int column = cell % mask.columns() + STEP_X[direction];
                int row = cell / mask.columns() + STEP_Z[direction];
                int next = row * mask.columns() + column;
                if (mask.get(column, row) && patchOfCell[next] == 0) {
                    patchOfCell[next] = patch;
                    open.add(next);
                }
            }
        }
        return size;
    }

    /** Walks a ring with the patch on the right. Turning left first stays with one empty region at a diagonal. */
    private Polyline trace(int startX, int startZ, int patch) {
        IntStream.Builder corners = IntStream.builder().add(startX).add(startZ);
        int x = startX;
        int z = startZ;
        int direction = 0;
        while (true) {
            if (direction == 0) {
                tracedTopEdges.set(z * mask.columns() + x);
            }
            x += STEP_X[direction];
            z += STEP_Z[direction];
            int left = (direction + 3) % 4;
            int next = hasOnRight(x, z, left, patch)
                    ? left
                    : hasOnRight(x, z, direction, patch) ? direction : (direction + 1) % 4;
            if (x == startX && z == startZ) {
                return toPolyline(corners.build().toArray());
            }
            if (next != direction) {
                corners.add(x).add(z);
            }
            direction = next;
        }
    }

    private boolean hasOnRight(int x, int z, int direction, int patch) {
        int column = x + RIGHT_CELL_X[direction];
        int row = z + RIGHT_CELL_Z[direction];
        return mask.get(column, row) && patchOfCell[row * mask.columns() + column] == patch;
    }

    private static Polyline toPolyline(int[] corners) {
        float[] coordinates = new float[corners.length];
        for (int index = 0; index < corners.length; index++) {
            coordinates[index] = corners[index];
        }
        return new Polyline(coordinates);
    }
}
