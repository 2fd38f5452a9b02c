package org.flockwright.runtime.internal.neighbors;

import org.flockwright.runtime.internal.agents.Batch;

/** Everyone within the perception range. */
final class NeighborsInRange extends Neighbors {
    private final Reach whole;
    private final Reach far;
    private final Reach near;

    NeighborsInRange(CellGrid grid, Ranges ranges, NeighborKernel kernel) {
        super(grid, ranges, kernel, true);
        whole = Reach.of(ranges.perception(), ranges.separation(), ranges.touch());
        far = Reach.of(ranges.perception(), 0, 0);
        near = Reach.of(0, ranges.separation(), ranges.touch());
    }

    @Override
    void accumulate(Batch batch) {
        float reach = ranges.reach();
        for (int first = 0, end; first < batch.count; first = end) {
            boolean uncapped = squad.form(batch, first, batch.count, reach);
            end = first + squad.size;
            if (uncapped) {
                kernel.visit(batch, squad, whole);
            } else {
                // The near flockmates get a search of their own, so that they stay exact when the cap thins out the far
                // ones.
                visitWithinCap(batch, first, end, ranges.perception(), far);
                visitWithinCap(batch, first, end, Math.max(ranges.separation(), ranges.touch()), near);
            }
        }
    }
}
