package org.flockwright.exporter.internal.bake;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.render.Point3;

/** Pairs each of some points with one of as many others, so that partners are near each other. */
final class Pairing {
    /** How many places apart two pairs may be in the order of the halving, and still try each other's partners. */
    private static final int NEARBY = 128;

    private static final int PASSES = 3;

    private final IntFunction<Point3> one;
    private final IntFunction<Point3> other;
    private final Integer[] ones;
    private final Integer[] others;

    private Pairing(int count, IntFunction<Point3> one, IntFunction<Point3> other) {
        this.one = one;
        this.other = other;
        ones = IntStream.range(0, count).boxed().toArray(Integer[]::new);
        others = ones.clone();
    }

    /** For each of the first points, its partner. It halves both sets again and again, and then swaps where that costs less. */
    static int[] of(
            int count, IntFunction<Point3> one, IntFunction<Point3> other, ToDoubleBiFunction<Integer, Integer> cost) {
        Pairing pairing = new Pairing(count, one, other);
        pairing.halve(0, count);
        for (int pass = 0; pass < PASSES; pass++) {
            pairing.swapWhereCheaper(cost);
        }
        int[] partners = new int[count];
        IntStream.range(0, count).forEach(pair -> partners[pairing.ones[pair]] = pairing.others[pair]);
        return partners;
    }

    private void halve(int from, int to) {
        if (to - from > 1) {
            ToDoubleFunction<Point3> axis = Stream.<ToDoubleFunction<Point3>>of(Point3::x, Point3::y, Point3::z)
                    .max(Comparator.comparingDouble(along -> {
                        DoubleSummaryStatistics span = Arrays.stream(ones, from, to)
                                .map(one::apply)
                                .mapToDouble(along)
                                .summaryStatistics();
                        return span.getMax() - span.getMin();
                    }))
                    .orElseThrow();
            Arrays.sort(ones, from, to, Comparator.comparingDouble(point -> axis.applyAsDouble(one.apply(point))));
            Arrays.sort(others, from, to, Comparator.comparingDouble(point -> axis.applyAsDouble(other.apply(point))));
            halve(from, (from + to) / 2);
            halve((from + to) / 2, to);
        }
    }

    private void swapWhereCheaper(ToDoubleBiFunction<Integer, Integer> cost) {
        for (int first = 0; first < ones.length; first++) {
            for (int second = first + 1; second < Math.min(ones.length, first + NEARBY); second++) {
                if (cost.applyAsDouble(ones[first], others[second]) + cost.applyAsDouble(ones[second], others[first])
                        < cost.applyAsDouble(ones[first], others[first])
                                + cost.applyAsDouble(ones[second], others[second])) {
                    Collections.swap(Arrays.asList(others), first, second);
                }
            }
        }
    }
}
