package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.scene.Flock;

/**
 * Gathers, in one visit to an agent's flockmates, the sums that all of its behaviours need.
 *
 * <p>For a flockmate at offset {@code o} and distance {@code d}, it is in view if {@code a|a| >= c|c| d²}, where
 * {@code a} is {@code o} along the heading and {@code c} the view cosine, and it pushes by {@code -o (1/d² - 1/s²)}
 * within the separation range {@code s}. Neither needs a square root. An agent meets itself at offset 0, which is
 * cheaper to take off the counts afterwards than to test for.
 */
public abstract class NeighborKernel {
    final CellGrid grid;
    final Runs runs;
    final float perceptionSquared;
    final float separationSquared;
    final float inverseSeparationSquared;
    final float touchSquared;
    final float viewFactor;
    /** Added to d², so that a flockmate on the same spot pushes by 0 and not by NaN. */
    final float softening;

    NeighborKernel(CellGrid grid, Ranges ranges) {
        this.grid = grid;
        runs = new Runs(grid, ranges.reach());
        perceptionSquared = ranges.perception() * ranges.perception();
        separationSquared = ranges.separation() * ranges.separation();
        inverseSeparationSquared = 1 / separationSquared;
        touchSquared = ranges.touch() * ranges.touch();
        viewFactor = ranges.viewCosine() * Math.abs(ranges.viewCosine());
        softening = separationSquared * 1e-6f;
    }

    /** The kernel for a flock. Only the scalar one can look for walls. */
    public static NeighborKernel of(Kernel kind, CellGrid grid, Flock flock, Surroundings surroundings) {
        Ranges ranges = new Ranges(flock, surroundings.world());
        return Walls.of(flock, surroundings.solids(), ranges)
                .<NeighborKernel>map(walls -> new ScalarKernel(grid, ranges, walls))
                .orElseGet(() -> of(kind, grid, ranges));
    }

    public static NeighborKernel of(Kernel kind, CellGrid grid, Ranges ranges) {
        // Through a factory method, so that a JVM without the vector module never loads that class.
        return kind == Kernel.VECTOR ? VectorKernel.create(grid, ranges) : new ScalarKernel(grid, ranges, null);
    }

    /** Fills the batch's neighbour counts and sums. */
    public final void gather(Batch batch) {
        int count = batch.count;
        Arrays.fill(batch.neighbors, 0, count, -1);
        Arrays.fill(batch.touching, 0, count, -1);
        batch.offsetSum.clear(0, count);
        batch.headingSum.clear(0, count);
        batch.push.clear(0, count);
        accumulate(batch);
    }

    abstract void accumulate(Batch batch);
}
