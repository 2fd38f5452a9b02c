package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.World;

/**
 * A flock's agents, sorted by the cell that they are in.
 *
 * <p>Cells are one reach deep and high but only a quarter of it wide, and they are numbered along X first. So the
 * candidates of a group of consecutive agents are a few contiguous {@link Runs} with little excess at their ends.
 */
public final class CellGrid {
    private static final int COLUMNS_IN_REACH = 4;
    private static final int LEAST_CELL_BUDGET = 16_384;
    private static final int CELL_BUDGET_PER_AGENT = 4;
    private static final int SORT_CHUNK = 2048;

    final Axis columns;
    final Axis rows;
    final Axis layers;
    final boolean wraps;
    final boolean spatial;
    /** The first slot of each cell, and after the last cell the agent count. */
    final int[] cellStart;

    private final float roundingMargin;
    private final Agents sorted;
    private final int[] cellOfSource;
    private final int[] sourceOfSlot;
    private final Workers.Task locate = this::locate;
    private final Workers.Task gather = this::gather;
    private Agents source;

    /** Makes a grid that is quickest for searches up to the given distance. */
    public CellGrid(World world, Flock flock, float reach) {
        Bounds bounds = world.bounds();
        wraps = world.edges() == World.EdgeRule.WRAP;
        spatial = flock.spatial();
        roundingMargin = 4
                * Math.ulp(
                        Math.max(Math.abs(bounds.minX()) + bounds.width(), Math.abs(bounds.minZ()) + bounds.depth()));
        double size = cellSize(world, flock, widened(reach) * 1.000001);
        columns = Axis.cut(bounds.minX(), bounds.width(), size / COLUMNS_IN_REACH);
        rows = Axis.cut(bounds.minZ(), bounds.depth(), size);
        layers = Axis.cut(0, world.height(), spatial ? size : world.height());
        cellStart = new int[columns.cells() * rows.cells() * layers.cells() + 1];
        sorted = new Agents(flock.count());
        cellOfSource = new int[flock.count()];
        sourceOfSlot = new int[flock.count()];
    }

    /** Grows the cells until a small flock in a large world no longer pays for a great many empty ones. */
    private static double cellSize(World world, Flock flock, double least) {
        double budget = Math.max(LEAST_CELL_BUDGET, (double) CELL_BUDGET_PER_AGENT * flock.count());
        double height = flock.spatial() ? world.height() : 0;
        double size = least;
        while (Math.max(1, COLUMNS_IN_REACH * world.bounds().width() / size)
                        * Math.max(1, world.bounds().depth() / size)
                        * Math.max(1, height / size)
                > budget) {
            size *= 1.125;
        }
        return size;
    }

    /** The distance to search so that no rounding in a kernel can accept an agent that the search left out. */
    double widened(float distance) {
        return distance * 1.0001 + roundingMargin;
    }

    /** The agents as they were at the last {@link #rebuild}. */
    public Agents sorted() {
        return sorted;
    }

    /** Sorts by counting. Agents in one cell keep their order, so the result does not depend on the workers. */
    public void rebuild(Agents agents, Workers workers) {
        source = agents;
        workers.forEachChunk(agents.capacity(), SORT_CHUNK, locate);
        Arrays.fill(cellStart, 0);
        for (int cell : cellOfSource) {
            cellStart[cell]++;
        }
        int total = 0;
        for (int cell = 0; cell < cellStart.length; cell++) {
            total += cellStart[cell];
            cellStart[cell] = total;
        }
        for (int index = cellOfSource.length - 1; index >= 0; index--) {
            sourceOfSlot[--cellStart[cellOfSource[index]]] = index;
        }
        workers.forEachChunk(agents.capacity(), SORT_CHUNK, gather);
    }

    /** The number of the first cell in the line of cells along X that holds a point. */
    int lineOf(float y, float z) {
        return ((spatial ? layers.cellOf(y) * rows.cells() : 0) + rows.cellOf(z)) * columns.cells();
    }

    private void locate(int worker, int from, int to) {
        Vectors position = source.position;
        for (int index = from; index < to; index++) {
            cellOfSource[index] = lineOf(position.y[index], position.z[index]) + columns.cellOf(position.x[index]);
        }
    }

    private void gather(int worker, int from, int to) {
        sorted.gather(source, sourceOfSlot, from, to, spatial);
    }
}
