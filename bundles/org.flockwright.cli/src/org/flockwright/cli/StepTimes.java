package org.flockwright.cli;

import java.util.Arrays;

/** The durations of the latest steps, in bounded memory. */
final class StepTimes {
    private final long[] nanos = new long[1 << 16];
    private long count;

    void add(long duration) {
        nanos[(int) (count++ % nanos.length)] = duration;
    }

    double medianMillis() {
        long[] sorted = Arrays.stream(nanos).limit(count).sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2e6;
    }
}
