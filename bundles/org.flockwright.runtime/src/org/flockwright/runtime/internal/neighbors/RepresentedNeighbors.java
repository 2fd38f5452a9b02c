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
        double range = grid.widened(ranges.separation());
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
        Vectors means = representatives.position;
        Vectors headings = representatives.headingSum;
        // Measured from the cell's own representative, offsets stay small enough for floats.
        int own = representatives.ofSlot[batch.first + from];
        float offsetX = 0;
        float offsetY = 0;
        float offsetZ = 0;
        float headingX = 0;
        float headingY = 0;
        float headingZ = 0;
        for (int run = 0; run < taken.count; run++) {
            float x = means.x[own] - taken.shiftX[run];
            float z = means.z[own] - taken.shiftZ[run];
            for (int other = representatives.ofSlot[taken.from[run]], end = representatives.ofSlot[taken.to[run]];
                    other < end;
                    other++) {
                float weight = representatives.weight[other];
                offsetX += weight * (means.x[other] - x);
                offsetY += weight * (means.y[other] - means.y[own]);
                offsetZ += weight * (means.z[other] - z);
                headingX += headings.x[other];
                headingY += headings.y[other];
                headingZ += headings.z[other];
            }
        }
        int agents = taken.candidates;
        for (int i = from; i < to; i++) {
            batch.neighbors[i] = agents - 1;
            batch.headingSum.set(i, headingX, headingY, headingZ);
            batch.offsetSum.set(
                    i,
                    offsetX + agents * (means.x[own] - batch.position.x[i]),
                    offsetY + agents * (means.y[own] - batch.position.y[i]),
                    offsetZ + agents * (means.z[own] - batch.position.z[i]));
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
