package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import org.flockwright.runtime.internal.Workers;
import org.flockwright.runtime.internal.agents.Agents;

/**
 * Sorts a flock into its grid by counting: first into lines, and then each line into its buckets. Workers share both stages. Agents
 * in one bucket keep their order, so the result does not depend on the workers.
 */
final class GridSort {
    private static final int MOST_SLICES = 8;
    private static final int LEAST_SLICE = 4096;
    private static final int SLOTS_IN_A_CHUNK = 2048;

    private final CellGrid grid;
    private final Lines lines;
    private final int count;
    private final int sliceSize;

    /** For each slice of the unsorted agents and each line: how many it has there, and then the next slot for them. */
    private final int[][] tallies;

    /** The line of each unsorted agent, and later the column of each in {@link #byLine}. */
    private final int[] keys;

    private final int[] byLine;
    private final int[] sourceOfSlot;
    private final Workers.Task countLines = this::countLines;
    private final Workers.Task dealToLines = this::dealToLines;
    private final Workers.Task sortLines = this::sortLines;
    private Agents source;

    GridSort(CellGrid grid) {
        this.grid = grid;
        lines = grid.lines;
        count = grid.sorted().capacity();
        sliceSize = Math.max(LEAST_SLICE, count / MOST_SLICES + 1);
        tallies = new int[(count + sliceSize - 1) / sliceSize][lines.capacity()];
        keys = new int[count];
        byLine = new int[count];
        sourceOfSlot = new int[count];
    }

    void run(Agents agents, Workers workers) {
        source = agents;
        workers.forEachChunk(count, sliceSize, countLines);
        placeLines();
        workers.forEachChunk(count, sliceSize, dealToLines);
        workers.forEachChunk(count, SLOTS_IN_A_CHUNK, sortLines);
    }

    private void countLines(int worker, int from, int to) {
        int[] tally = tallies[from / sliceSize];
        Arrays.fill(tally, 0, grid.lineCount(), 0);
        float[] y = source.position.y;
        float[] z = source.position.z;
        for (int index = from; index < to; index++) {
            int line = grid.lineOf(y[index], z[index]);
            keys[index] = line;
            tally[line]++;
        }
    }

    private void placeLines() {
        int total = 0;
        for (int line = 0; line < grid.lineCount(); line++) {
            lines.start[line] = total;
            for (int[] tally : tallies) {
                int agents = tally[line];
                tally[line] = total;
                total += agents;
            }
            if (total == lines.start[line]) {
                lines.spanNothing(line);
            }
        }
        lines.start[grid.lineCount()] = total;
    }

    private void dealToLines(int worker, int from, int to) {
        int[] next = tallies[from / sliceSize];
        for (int index = from; index < to; index++) {
            byLine[next[keys[index]]++] = index;
        }
    }

    /** Takes the lines that start in a range of slots. */
    private void sortLines(int worker, int from, int to) {
        int first = firstLineFrom(from);
        int line = first;
        for (; lines.start[line] < to; line++) {
            if (!lines.isEmpty(line)) {
                findColumns(line);
                dealToBuckets(line);
            }
        }
        grid.sorted().gather(source, sourceOfSlot, lines.start[first], lines.start[line]);
    }

    private int firstLineFrom(int slot) {
        int low = 0;
        int high = grid.lineCount();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lines.start[middle] < slot) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Spans a line's buckets, and leaves the bucket of each agent as its key. */
    private void findColumns(int line) {
        float[] x = source.position.x;
        int from = lines.start[line];
        int to = lines.start[line + 1];
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (int at = from; at < to; at++) {
            int column = grid.columns.cellOf(x[byLine[at]]);
            keys[at] = column;
            least = Math.min(least, column);
            most = Math.max(most, column);
        }
        lines.span(line, least, most);
        int shift = lines.shiftOf(line);
        int offset = lines.offsetOf(line);
        for (int at = from; at < to; at++) {
            keys[at] = offset + (keys[at] - least >> shift);
        }
    }

    private void dealToBuckets(int line) {
        int[] starts = lines.bucketStart;
        int from = lines.start[line];
        int to = lines.start[line + 1];
        int first = lines.offsetOf(line);
        int end = first + lines.bucketsOf(line) + 1;
        Arrays.fill(starts, first, end, 0);
        for (int at = from; at < to; at++) {
            starts[keys[at]]++;
        }
        for (int bucket = first, total = from; bucket < end; bucket++) {
            total += starts[bucket];
            starts[bucket] = total;
        }
        for (int at = to - 1; at >= from; at--) {
            sourceOfSlot[--starts[keys[at]]] = byLine[at];
        }
    }
}
