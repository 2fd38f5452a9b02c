package org.flockwright.runtime.internal.neighbors;

/** Finds the ring of cells at which an agent's neighbours reach their count. One thread uses it. */
final class RingSearch {
    /** After a search, the agents of all the rings. */
    final Runs runs;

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
        int tooFew = -1;
        // It starts one short of the last answer, so that the try that mostly ends it is the one that suffices.
        int tried = Math.max(0, last - 1);
        for (int leap = 1; !suffices(slot, tried); leap *= 2) {
            tooFew = tried;
            tried = Math.min(outermost, tried + leap);
        }
        int enough = tried;
        while (enough - tooFew > 1) {
            tried = tried == enough && tooFew < 0 ? enough - 1 : (tooFew + enough) >> 1;
            if (suffices(slot, tried)) {
                enough = tried;
            } else {
                tooFew = tried;
            }
        }
        if (tried != enough) {
            runs.inRings(slot, enough);
        }
        last = enough;
        return enough;
    }

    private boolean suffices(int slot, int rings) {
        runs.inRings(slot, rings);
        return runs.candidates >= wanted || rings == outermost;
    }
}
