package org.flockwright.runtime.scene;

import java.util.Arrays;

/** An immutable list of finite numbers. */
public final class Floats {
    private final float[] values;
    private int hash;

    public Floats(float... values) {
        this.values = values.clone();
        for (float value : this.values) {
            if (!Float.isFinite(value)) {
                Require.finite("every value", value);
            }
        }
    }

    public int size() {
        return values.length;
    }

    public float get(int index) {
        return values[index];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Floats floats && Arrays.equals(values, floats.values);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = Arrays.hashCode(values);
        }
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
