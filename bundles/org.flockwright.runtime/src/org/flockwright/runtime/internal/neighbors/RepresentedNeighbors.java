package org.flockwright.runtime.internal.neighbors;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Neighborhood;

/**
 * The representative boids of Lee (2008). All agents of a cell take the same rings, and representatives make alignment and cohesion
 * exact, so those sums are worked out once for the cell. Only separation is left to do for each agent.
 */
final class RepresentedNeighbors extends Neighbors {
    private final Representatives representatives;
    private final RingSearch search;
    private final int exactRings;

    /** No representative beyond this ring can push. */
    private final int pushingRings;

    private final Runs taken;
    private final Runs exact;
    private final Pushers pushers = new Pushers();
    private final Reach pushes;
    private final Reach touches;

    RepresentedNeighbors(CellGrid grid, Ranges ranges, NeighborKernel kernel, Neighborhood.Representatives settings) {
        super(grid, ranges, kernel, true);
        representatives = grid.representatives;
        search = new RingSearch(grid, settings.count());
        exactRings = settings.exactRings();
        // A push fades to nothing at the range, so a ring that only just reaches into it can be left out.
        double range = 0.99999 * ranges.separation();
        pushingRings = Math.max(
                grid.layers.cellsWithin(range),
                Math.max(grid.columns.cellsWithin(range), grid.rows.cellsWithin(range)));
        taken = search.runs;
        exact = new Runs(grid);
        pushes = Reach.of(0, ranges.separation(), 0);
        touches = Reach.of(0, 0, ranges.touch());
    }

    @Override
    void accumulate(Batch batch) {
        visitWithinCap(batch, 0, batch.count, ranges.touch(), touches);
        for (int from = 0, to; from < batch.count; from = to) {
            int slot = batch.first + from;
            to = Math.min(batch.count, grid.lines.slotAfter(grid.lineOf(slot), grid.columnOf(slot)) - batch.first);
            int lastRing = search.lastRingOf(slot);

            seeRings(batch, from, to);
            feelRings(batch, from, to, Math.min(lastRing, pushingRings));
        }
    }

    private void seeRings(Batch batch, int from, int to) {
        double[] totals = representatives.totals;
        double x = 0;
        double y = 0;
        double z = 0;
        double headingX = 0;
        double headingY = 0;
        double headingZ = 0;
        for (int run = 0; run < taken.count; run++) {
            int before = Representatives.TOTALS * representatives.ofSlot[taken.from[run]];
            int after = Representatives.TOTALS * representatives.ofSlot[taken.to[run]];
            double agents = taken.to[run] - taken.from[run];
            x += totals[after] - totals[before] + agents * taken.shiftX[run];
            y += totals[after + 1] - totals[before + 1];
            z += totals[after + 2] - totals[before + 2] + agents * taken.shiftZ[run];
            headingX += totals[after + 3] - totals[before + 3];
            headingY += totals[after + 4] - totals[before + 4];
            headingZ += totals[after + 5] - totals[before + 5];
        }
        double agents = taken.candidates;
        Vectors position = batch.position;
        for (int i = from; i < to; i++) {
            batch.neighbors[i] = taken.candidates - 1;
            batch.headingSum.set(i, (float) headingX, (float) headingY, (float) headingZ);
            batch.offsetSum.set(i, (float) (x - agents * position.x[i]), (float) (y - agents * position.y[i]), (float)
                    (z - agents * position.z[i]));
        }
    }

    private void feelRings(Batch batch, int from, int to, int rings) {
        taken.inRings(batch.first + from, rings);
        exact.inRings(batch.first + from, Math.min(rings, exactRings - 1));
        representatives.list(taken, exact, pushers);
        exact.thin(exact.strideForCap());
        pushers.addAll(grid.sorted().position, exact);
        for (int first = from; first < to; first += squad.size) {
            squad.first = first;
            squad.size = Math.min(kernel.lanes(), to - first);

            kernel.push(batch, squad, pushers, pushes.separationSquared());
        }
    }
}
