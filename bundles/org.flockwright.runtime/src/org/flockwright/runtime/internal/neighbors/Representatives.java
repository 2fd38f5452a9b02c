package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Vectors;

/** One stand-in for each occupied cell, in the order of the cells. So those of a run of slots are a run too. */
final class Representatives {
    /** The mean position of each one's agents, the sum of their headings, and their number. */
    final Vectors position;

    final Vectors headingSum;
    final float[] weight;

    /** The representative of each slot's cell, and after the last slot their count. */
    final int[] ofSlot;

    private final CellGrid grid;
    private int count;

    Representatives(CellGrid grid) {
        this.grid = grid;
        int agents = grid.sorted().capacity();
        int most = Math.min(agents, grid.lineCount() * grid.columns.cells());
        position = new Vectors(most);
        headingSum = new Vectors(most);
        weight = new float[most];
        ofSlot = new int[agents + 1];
    }

    /** The grid must have been sorted. */
    void elect() {
        Lines lines = grid.lines;
        count = 0;
        for (int line = 0; line < grid.lineCount(); line++) {
            int end = lines.isEmpty(line) ? 0 : lines.offsetOf(line) + lines.bucketsOf(line);
            for (int cell = lines.offsetOf(line); cell < end; cell++) {
                elect(lines.bucketStart[cell], lines.bucketStart[cell + 1]);
            }
        }
        ofSlot[ofSlot.length - 1] = count;
    }

    /** Lists those of some rings of cells, less those of the inner ones. */
    void list(Runs rings, Runs inner, Pushers into) {
        into.count = 0;
        int skipped = 0;
        for (int run = 0; run < rings.count; run++) {
            int next = ofSlot[rings.from[run]];
            while (next < ofSlot[rings.to[run]]) {
                if (skipped < inner.count && next == ofSlot[inner.from[skipped]]) {
                    next = ofSlot[inner.to[skipped++]];
                } else {
                    into.add(
                            position.x[next] + rings.shiftX[run],
                            position.y[next],
                            position.z[next] + rings.shiftZ[run],
                            weight[next++]);
                }
            }
        }
    }

    private void elect(int from, int to) {
        if (from < to) {
            Agents agents = grid.sorted();
            setSum(position, agents.position, from, to, 1.0 / (to - from));
            setSum(headingSum, agents.heading, from, to, 1);
            weight[count] = to - from;
            Arrays.fill(ofSlot, from, to, count++);
        }
    }

    private void setSum(Vectors sums, Vectors values, int from, int to, double factor) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int slot = from; slot < to; slot++) {
            x += values.x[slot];
            y += values.y[slot];
            z += values.z[slot];
        }
        sums.set(count, (float) (x * factor), (float) (y * factor), (float) (z * factor));
    }
}
