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
        return percentile(
                DoubleStream.generate(() -> millis(work)).limit(ROUNDS).toArray(), 50);
    }

    static double percentile(double[] values, int percent) {
        return DoubleStream.of(values)
                .sorted()
                .skip((values.length - 1L) * percent / 100)
                .findFirst()
                .orElseThrow();
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
