package org.flockwright.benchmarks;

import java.time.Duration;
import java.util.stream.DoubleStream;

/** Times work once the JIT has had its turn. */
final class Stopwatch {
    private static final Duration WARM_UP = Duration.ofSeconds(2);
    private static final int ROUNDS = 15;

    private Stopwatch() {}

    static double medianMillis(Runnable work) {
        long warm = System.nanoTime() + WARM_UP.toNanos();
        while (System.nanoTime() < warm) {
            work.run();
        }
        return DoubleStream.generate(() -> millis(work))
                .limit(ROUNDS)
                .sorted()
                .skip(ROUNDS / 2)
                .findFirst()
                .orElseThrow();
    }

    private static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
