package org.flockwright.runtime.internal.neighbors;

import org.flockwright.runtime.internal.agents.Batch;

/**
 * The k nearest. It finds a range for each agent that holds just those, and then gathers as for a fixed range. Any such range gives
 * the same sums, so the kernel may try a guess for a whole squad, and leave the agents that it fails for to a {@link NearestSearch}.
 */
final class NearestNeighbors extends Neighbors {
    /** How much farther than the last squad needed the next one looks. */
    private static final float ALLOWANCE = 1.3f;

    /** A wider try for the squad is quicker than searches for more agents than this. */
    private static final int MOST_LEFT_OVER = 2;

    private static final int TRIES = 3;

    /** The agent itself is among them. */
    private final int wanted;

    private final NearestSearch search;
    private final float[] rangeSquared = new float[Batch.PADDED];
    private final float[] separationSquared = new float[Batch.PADDED];
    private final Reach reach;
    private float guess = Float.MIN_NORMAL;

    NearestNeighbors(CellGrid grid, Ranges ranges, NeighborKernel kernel, int count) {
        super(grid, ranges, kernel, false);
        wanted = count + 1;
        reach = new Reach(rangeSquared, separationSquared, ranges.touch() * ranges.touch(), false);
        search = new NearestSearch(grid, count);
    }

    @Override
    void accumulate(Batch batch) {
        for (int first = 0, end; first < batch.count; first = end) {
            // The cap goes by the agents within touch, so it comes into play only in a crush.
            squad.formWithinCap(batch, first, batch.count, ranges.touch());
            end = first + squad.size;
            int stride = squad.runs.stride;
            float farthest = squad.size > 1 ? findRanges(batch, stride) : 0;
            if (farthest > 0) {
                gatherWithin(batch, farthest, stride);
            }
            for (int i = first; i < end; i++) {
                if (farthest == 0 || rangeSquared[i] == 0) {
                    gatherAlone(batch, i, stride);
                }
            }
        }
    }

    /** Returns the largest of the ranges that it found for the squad, or 0. */
    private float findRanges(Batch batch, int stride) {
        float depth = grid.lineDepth();
        float limit = guess < ALLOWANCE * depth ? Math.min(depth, Math.max(guess, depth / 64)) : guess;
        float farthest = 0;
        int leftOver = squad.size;
        for (int attempt = 0; attempt < TRIES && (attempt == 0 || leftOver > MOST_LEFT_OVER); attempt++) {
            limit = Math.min(
                    search.horizon, attempt == 0 ? limit : limit < depth ? Math.min(depth, 4 * limit) : 2 * limit);
            squad.search(batch, limit, stride);
            kernel.findRanges(batch, squad, wanted, limit * limit, rangeSquared);
            leftOver = 0;
            farthest = 0;
            for (int i = squad.first; i < squad.first + squad.size; i++) {
                leftOver += rangeSquared[i] == 0 ? 1 : 0;
                farthest = Math.max(farthest, rangeSquared[i]);
            }
        }
        farthest = (float) Math.sqrt(farthest);
        guess = farthest > 0 ? ALLOWANCE * farthest : depth;
        return farthest;
    }

    private void gatherAlone(Batch batch, int i, int stride) {
        squad.first = i;
        squad.size = 1;
        clear(batch, i, i + 1);
        rangeSquared[i] = search.rangeSquaredOf(batch.first + i, stride);
        gatherWithin(batch, (float) Math.sqrt(rangeSquared[i]), stride);
    }

    private void gatherWithin(Batch batch, float distance, int stride) {
        float separation = ranges.separation() * ranges.separation();
        for (int i = squad.first; i < squad.first + squad.size; i++) {
            separationSquared[i] = Math.min(separation, rangeSquared[i]);
        }
        squad.search(batch, Math.max(distance, ranges.touch()), stride);
        visitSample(batch, reach, 1);
    }
}
