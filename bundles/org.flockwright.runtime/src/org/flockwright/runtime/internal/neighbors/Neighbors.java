package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import java.util.Optional;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.runtime.scene.World;

/** Gathers what the behaviours of a batch need to know of its flockmates. It belongs to one worker. */
public abstract class Neighbors {
    final CellGrid grid;
    final Ranges ranges;
    final NeighborKernel kernel;
    final Squad squad;

    Neighbors(CellGrid grid, Ranges ranges, NeighborKernel kernel, boolean capsByCell) {
        this.grid = grid;
        this.ranges = ranges;
        this.kernel = kernel;
        squad = new Squad(grid, kernel.lanes(), capsByCell);
    }

    public static Neighbors of(Kernel kind, CellGrid grid, Flock flock, World world, Solids solids) {
        Ranges ranges = new Ranges(flock, world);
        Neighborhood neighborhood = flock.senses().neighborhood().orElse(null);
        if (neighborhood instanceof Neighborhood.Representatives cells) {
            return new RepresentedNeighbors(
                    grid, ranges, NeighborKernel.of(kind, grid, ranges, Optional.empty()), cells);
        }
        NeighborKernel kernel = NeighborKernel.of(kind, grid, ranges, Walls.of(flock, solids));
        return neighborhood == null
                ? new NeighborsInRange(grid, ranges, kernel)
                : new NearestNeighbors(grid, ranges, kernel, neighborhood.count());
    }

    /** Fills the batch's neighbour counts and sums. */
    public final void gather(Batch batch) {
        clear(batch, 0, batch.count);
        accumulate(batch);
    }

    /** The counts start below 0, because each agent meets itself. */
    static void clear(Batch batch, int from, int to) {
        Arrays.fill(batch.neighbors, from, to, -1);
        Arrays.fill(batch.touching, from, to, -1);
        batch.offsetSum.clear(from, to);
        batch.headingSum.clear(from, to);
        batch.push.clear(from, to);
    }

    abstract void accumulate(Batch batch);

    final void visitWithinCap(Batch batch, int from, int to, float distance, Reach reach) {
        for (int first = from; first < to; first += squad.size) {
            squad.formWithinCap(batch, first, to, distance);
            visitSample(batch, reach, squad.runs.stride);
        }
    }

    /** Visits the squad's candidates, which may be thinned out. Each one that is seen then stands for a weight of them. */
    final void visitSample(Batch batch, Reach reach, int weight) {
        kernel.visit(batch, squad, reach);
        int stride = squad.runs.stride;
        for (int i = squad.first; i < squad.first + squad.size && stride > 1; i++) {
            int missedItself = (batch.first + i) % stride == 0 ? 0 : 1;
            if (reach.sightSquared()[i] > 0) {
                float own = 1 - weight * (1 - missedItself);
                batch.neighbors[i] = weight * (batch.neighbors[i] + missedItself);
                batch.offsetSum.scale(i, weight);
                batch.headingSum.scale(i, weight);
                batch.headingSum.add(i, own * batch.heading.x[i], own * batch.heading.y[i], own * batch.heading.z[i]);
            }
            if (reach.separationSquared()[i] > 0) {
                batch.push.scale(i, stride);
            }
            if (reach.touchSquared() > 0) {
                batch.touching[i] = stride * (batch.touching[i] + missedItself);
            }
        }
    }
}
