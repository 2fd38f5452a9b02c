package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Vectors;

/** One stand-in for each occupied cell, in the order of the cells. So those of a run of slots are a run too. */
final class Representatives {
    /** The values in {@link #totals} for each: a position and a heading. */
    static final int TOTALS = 6;

    /** The mean position of each one's agents, and their number. */
    final Vectors position;

    final float[] weight;

    /** For each, the sums over the agents of all those before it. Two look-ups then give the sums over any run. */
    final double[] totals;

    /** The representative of each slot's cell, and after the last slot their count. */
    final int[] ofSlot;

    private final CellGrid grid;
    private int count;

    Representatives(CellGrid grid) {
        this.grid = grid;
        int agents = grid.sorted().capacity();
        int most = Math.min(agents, grid.lineCount() * grid.columns.cells());
        position = new Vectors(most);
        totals = new double[TOTALS * (most + 1)];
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
            addUp(agents.heading, from, to, 3);
            addUp(agents.position, from, to, 0);
            position.set(count, meanOf(0, to - from), meanOf(1, to - from), meanOf(2, to - from));
            weight[count] = to - from;
            Arrays.fill(ofSlot, from, to, count++);
        }
    }

    private float meanOf(int axis, int agents) {
        return (float) ((totals[TOTALS * (count + 1) + axis] - totals[TOTALS * count + axis]) / agents);
    }

    private void addUp(Vectors values, int from, int to, int part) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int slot = from; slot < to; slot++) {
            x += values.x[slot];
            y += values.y[slot];
            z += values.z[slot];
        }
        int at = TOTALS * count + part;
        totals[at + TOTALS] = totals[at] + x;
        totals[at + TOTALS + 1] = totals[at + 1] + y;
        totals[at + TOTALS + 2] = totals[at + 2] + z;
    }
}
