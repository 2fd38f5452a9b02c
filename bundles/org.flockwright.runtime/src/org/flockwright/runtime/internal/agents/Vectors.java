package org.flockwright.runtime.internal.agents;

import java.util.Arrays;

/** Many 3D vectors, with one array for each axis. The bulk methods are plain loops that the JIT can vectorise. */
public final class Vectors {
    public final float[] x;
    public final float[] y;
    public final float[] z;

    public Vectors(int capacity) {
        x = new float[capacity];
        y = new float[capacity];
        z = new float[capacity];
    }

    public void set(int index, float newX, float newY, float newZ) {
        x[index] = newX;
        y[index] = newY;
        z[index] = newZ;
    }

    /** Writes one vector as three floats in a row. */
    public void write(int index, float[] into, int at) {
        into[at] = x[index];
        into[at + 1] = y[index];
        into[at + 2] = z[index];
    }

    public void add(int index, float moreX, float moreY, float moreZ) {
        set(index, x[index] + moreX, y[index] + moreY, z[index] + moreZ);
    }

    public void scale(int index, float factor) {
        set(index, x[index] * factor, y[index] * factor, z[index] * factor);
    }

    public float length(int index) {
        return length(x[index], y[index], z[index]);
    }

    public static float length(float x, float y, float z) {
        return (float) Math.sqrt(x * x + y * y + z * z);
    }

    /** Shortens one vector to the given length, if it is longer. */
    public void limit(int index, float most) {
        float length = length(index);
        if (length > most) {
            scale(index, most / length);
        }
    }

    public void clear(int from, int to) {
        Arrays.fill(x, from, to, 0);
        Arrays.fill(y, from, to, 0);
        Arrays.fill(z, from, to, 0);
    }

    public void copy(int to, Vectors source, int from, int count) {
        System.arraycopy(source.x, from, x, to, count);
        System.arraycopy(source.y, from, y, to, count);
        System.arraycopy(source.z, from, z, to, count);
    }

    public void addScaled(Vectors source, float factor, int count) {
        addScaled(x, source.x, factor, count);
        addScaled(y, source.y, factor, count);
        addScaled(z, source.z, factor, count);
    }

    private static void addScaled(float[] sum, float[] source, float factor, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += source[i] * factor;
        }
    }

    /** Sets each vector to the source's, times a factor of its own. */
    public void setScaled(Vectors source, float[] factors, int count) {
        multiply(x, source.x, factors, count);
        multiply(y, source.y, factors, count);
        multiply(z, source.z, factors, count);
    }

    private static void multiply(float[] product, float[] source, float[] factors, int count) {
        for (int i = 0; i < count; i++) {
            product[i] = source[i] * factors[i];
        }
    }

    /**
     * Sets each vector to the direction of the source's. One much shorter than {@code fade} gives a short result and
     * not a unit one: where pulls nearly cancel, the direction of what is left is noise, and following it is trembling.
     */
    public void setDirection(Vectors source, float fade, float[] scratch, int count) {
        float floor = fade * fade;
        float[] sourceX = source.x;
        float[] sourceY = source.y;
        float[] sourceZ = source.z;
        for (int i = 0; i < count; i++) {
            scratch[i] = 1
                    / (float) Math.sqrt(
                            sourceX[i] * sourceX[i] + sourceY[i] * sourceY[i] + sourceZ[i] * sourceZ[i] + floor);
        }
        setScaled(source, scratch, count);
    }
}
