package org.flockwright.runtime.scene;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An immutable list of whole numbers. */
public final class Ints {
    private final int[] values;

    public Ints(int... values) {
        this.values = values.clone();
    }

    public int size() {
        return values.length;
    }

    public int get(int index) {
        return values[index];
    }

    public IntStream stream() {
        return IntStream.of(values);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Ints ints && Arrays.equals(values, ints.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
