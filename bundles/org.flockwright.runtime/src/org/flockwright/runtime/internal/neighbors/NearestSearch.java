package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import org.flockwright.runtime.internal.agents.Vectors;

/** Finds how far one agent's k nearest reach. It widens its search until no agent outside it can be nearer than the k-th. */
public final class NearestSearch {
    private static final float WIDENING = 1.5f;
    private static final int SAMPLES = 32;

    /** A line of cells is this much deeper than the range of the agent at this rank among the samples. */
    private static final float HEADROOM = 1.2f;

    private static final float RANK = 0.85f;

    /** Nobody farther off is seen: in a wrapping world, that would be from two sides. */
    final float horizon;

    private final CellGrid grid;
    private final Runs runs;

    /** The least squared distances so far, with the greatest of them on top. The agent's own 0 is one of them. */
    private final float[] heap;

    private final float[] samples = new float[SAMPLES];
    private float lastRange;

    public NearestSearch(CellGrid grid, int count) {
        this.grid = grid;
        runs = new Runs(grid);
        heap = new float[count + 1];
        float width = grid.columns.length();
        float depth = grid.rows.length();
        horizon = grid.wraps ? 0.4999f * Math.min(width, depth) : width + depth + grid.layers.length();
    }

    /** The search distance that the grid should be cut for, from a sample of the flock. */
    public float usualReach() {
        int count = Math.min(SAMPLES, grid.sorted().capacity());
        for (int sample = 0; sample < count; sample++) {
            samples[sample] =
                    rangeSquaredOf((int) ((sample + 0.5) * grid.sorted().capacity() / count), 1);
        }
        Arrays.sort(samples, 0, count);
        return HEADROOM * (float) Math.sqrt(samples[(int) (RANK * count)]);
    }

    /** The least squared range that has the k nearest inside it, among the slots that are multiples of a stride. */
    float rangeSquaredOf(int slot, int stride) {
        float depth = grid.lineDepth();
        float limit = Math.max(depth / 64, Math.min(depth, WIDENING * lastRange));
        while (true) {
            limit = Math.min(horizon, limit);
            Arrays.fill(heap, limit * limit);
            visit(slot, limit, stride);
            if (heap[0] < limit * limit || limit == horizon) {
                lastRange = (float) Math.sqrt(heap[0]);
                return Math.min(limit * limit, Math.nextUp(heap[0]));
            }
            limit *= WIDENING;
        }
    }

    private void visit(int slot, float limit, int stride) {
        Vectors position = grid.sorted().position;
        runs.aroundSlots(slot, slot, limit);
        runs.thin(stride);
        for (int run = 0; run < runs.count; run++) {
            float x = position.x[slot] - runs.shiftX[run];
            float y = position.y[slot];
            float z = position.z[slot] - runs.shiftZ[run];
            for (int other = runs.from[run]; other < runs.to[run]; other += stride) {
                float dx = position.x[other] - x;
                float dy = position.y[other] - y;
                float dz = position.z[other] - z;
                float squared = dx * dx + dz * dz + dy * dy;
                if (squared < heap[0]) {
                    replaceTop(squared);
                }
            }
        }
    }

    private void replaceTop(float squared) {
        int at = 0;
        for (int child = 1; child < heap.length; child = 2 * at + 1) {
            child += child + 1 < heap.length && heap[child + 1] > heap[child] ? 1 : 0;
            if (heap[child] <= squared) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = squared;
    }
}
