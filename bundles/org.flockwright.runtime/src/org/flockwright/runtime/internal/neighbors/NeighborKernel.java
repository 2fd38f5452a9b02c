package org.flockwright.runtime.internal.neighbors;

import java.util.Optional;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.internal.agents.Batch;

/**
 * Adds up, over a squad's candidates, the sums that behaviours need.
 *
 * <p>A flockmate at offset {@code o} and distance {@code d} is in view if {@code a|a| >= c|c| d²}, where {@code a} is {@code o}
 * along the heading and {@code c} the view cosine. It pushes by {@code -o (1/d² - 1/s²)}, where {@code s} is the separation range.
 * Neither needs a square root. An agent meets itself at offset 0, which is cheaper to take off the counts afterwards than to test for.
 */
abstract class NeighborKernel {
    final CellGrid grid;
    final float inverseSeparationSquared;
    final float viewFactor;
    final boolean hasBlindSpot;

    /** Added to d², so that a flockmate on the same spot pushes by 0 and not by NaN. */
    final float softening;

    NeighborKernel(CellGrid grid, Ranges ranges) {
        this.grid = grid;
        float separationSquared = ranges.separation() * ranges.separation();
        inverseSeparationSquared = 1 / separationSquared;
        viewFactor = ranges.viewCosine() * Math.abs(ranges.viewCosine());
        hasBlindSpot = ranges.viewCosine() >= -1;
        softening = separationSquared * 1e-6f;
    }

    /** Only the scalar kernel can look for walls. */
    static NeighborKernel of(Kernel kind, CellGrid grid, Ranges ranges, Optional<Walls> walls) {
        // Through a factory method, so that a JVM without the vector module never loads that class.
        return kind == Kernel.VECTOR && walls.isEmpty()
                ? VectorKernel.create(grid, ranges)
                : new ScalarKernel(grid, ranges, walls.orElse(null));
    }

    /** The size of the largest squad that it takes. */
    abstract int lanes();

    /** Adds the squad's candidates to its agents' counts and sums. */
    abstract void visit(Batch batch, Squad squad, Reach reach);

    /** Adds the pushes of the weighted points in range. */
    abstract void push(Batch batch, Squad squad, Pushers pushers, float[] rangeSquared);

    /** Tries to find, below a limit, a squared range for each agent that holds exactly so many candidates. It is 0 where it fails. */
    abstract void findRanges(Batch batch, Squad squad, int wanted, float limitSquared, float[] rangeSquared);

    final float strengthAt(float squared) {
        return inverseSeparationSquared - 1 / (squared + softening);
    }
}
