package org.flockwright.runtime.internal.neighbors;

import org.flockwright.runtime.internal.agents.Batch;

/** Consecutive agents of a batch that a kernel takes at once, with their candidates. Agents share a line, and a stride for the cap. */
final class Squad {
    final Runs runs;

    /** The first agent's place in the batch. */
    int first;

    int size;

    private final CellGrid grid;
    private final int lanes;

    /** Whether the cap goes by the candidates of an agent's whole cell, so that those side by side have one stride, or by its own few. */
    private final boolean capsByCell;

    Squad(
            CellGrid grid,
            int lanes,
            boolean capsByCell) { // A wrapping world can show an agent nine times, so only a flock below that share of
        // the cap can never reach it.
        this.capsByCell = capsByCell && grid.sorted().capacity() > Runs.MOST_CANDIDATES / 9;
        this.grid = grid;
        this.lanes = lanes;
        runs = new Runs(grid);
    }

    /** Takes as many agents of a stretch of the batch as can go together, finds their candidates within a distance, and returns whether none of them is past the cap. */
    boolean form(Batch batch, int from, int to, float distance) {
        int slot = batch.first + from;
        first = from;
        size = lanes == 1 ? 1 : Math.min(Math.min(lanes, to - from), grid.lines.start[grid.lineOf(slot) + 1] - slot);
        boolean uncapped = size > 1 || !capsByCell || strideOf(slot, distance) == 1;
        runs.aroundSlots(slot, slot + size - 1, distance);
        return uncapped && runs.strideForCap() == 1;
    }

    /** The same, but held to the cap. Each agent's own count sets its stride, or the sample would depend on the vector width. */
    void formWithinCap(Batch batch, int from, int to, float distance) {
        if (!form(batch, from, to, distance)) {
            int stride = strideOf(batch.first + from, distance);
            int alike = 1;
            while (alike < size && strideOf(batch.first + from + alike, distance) == stride) {
                alike++;
            }
            size = alike;
            search(batch, distance, stride);
        }
    }

    /** Finds the same agents' candidates within another distance. */
    void search(Batch batch, float distance, int stride) {
        runs.aroundSlots(batch.first + first, batch.first + first + size - 1, distance);
        runs.thin(stride);
    }

    private int strideOf(int slot, float distance) {
        if (capsByCell) {
            runs.aroundCells(slot, slot, distance);
        } else {
            runs.aroundSlots(slot, slot, distance);
        }
        return runs.strideForCap();
    }
}
