package org.flockwright.runtime.internal.neighbors;

/** Finds the ring of cells at which an agent's neighbours reach their count. One thread uses it. */
final class RingSearch {
    private final Runs runs;
    private final int wanted;
    private final int outermost;

    /** The next cell's answer is mostly this one's. */
    private int last;

    RingSearch(CellGrid grid, int count) {
        runs = new Runs(grid);
        wanted = Math.min(count + 1, grid.sorted().capacity());
        outermost = Math.max(grid.layers.cells(), Math.max(grid.columns.cells(), grid.rows.cells())) - 1;
    }

    /** The agent's own cell is ring 0. */
    int lastRingOf(int slot) {
        int enough = last;
        int tooFew = -1;
        for (int leap = 1; !suffices(slot, enough); leap *= 2) {
            tooFew = enough;
            enough = Math.min(outermost, enough + leap);
        }
        for (int tried = enough - 1; tried > tooFew; tried = (tooFew + enough) >> 1) {
            if (suffices(slot, tried)) {
                enough = tried;
            } else {
                tooFew = tried;
            }
        }
        last = enough;
        return enough;
    }

    private boolean suffices(int slot, int rings) {
        runs.inRings(slot, rings);
        return runs.candidates >= wanted || rings == outermost;
    }
}
