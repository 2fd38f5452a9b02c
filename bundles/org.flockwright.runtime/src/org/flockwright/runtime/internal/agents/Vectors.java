package org.flockwright.runtime.internal.agents;

import java.util.Arrays;

/** Many 3D vectors, with one array for each axis. The bulk methods are plain loops that the JIT can vectorise. */
public final class Vectors {
    public final float[] x;
    public final float[] y;
    public final float[] z;

    /** If not, every y is 0, and the bulk methods pass over them. */
    public final boolean spatial;

    public Vectors(int capacity) {
        this(capacity, true);
    }

    public Vectors(int capacity, boolean spatial) {
        this.spatial = spatial;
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
        if (spatial) {
            Arrays.fill(y, from, to, 0);
        }
        Arrays.fill(z, from, to, 0);
    }

    public void copy(int to, Vectors source, int from, int count) {
        System.arraycopy(source.x, from, x, to, count);
        if (spatial) {
            System.arraycopy(source.y, from, y, to, count);
        }
        System.arraycopy(source.z, from, z, to, count);
    }

    /** Fills each slot in a range from the source's slot {@code order[slot]}. */
    public void gather(Vectors source, int[] order, int from, int to) {
        float[] sourceX = source.x;
        float[] sourceZ = source.z;
        float[] sourceY = source.y;
        if (spatial) {
            for (int slot = from; slot < to; slot++) {
                int index = order[slot];
                x[slot] = sourceX[index];
                y[slot] = sourceY[index];
                z[slot] = sourceZ[index];
            }
        } else {
            for (int slot = from; slot < to; slot++) {
                int index = order[slot];
                x[slot] = sourceX[index];
                z[slot] = sourceZ[index];
            }
        }
    }

    /** Adds each of the source's vectors, times its share, to the one at its place. */
    public void scatter(Vectors source, float[] shares, int[] places, int count) {
        for (int i = 0; i < count; i++) {
            add(places[i], source.x[i] * shares[i], source.y[i] * shares[i], source.z[i] * shares[i]);
        }
    }

    /** Writes the dot product of each vector with another's. */
    public void dot(Vectors other, float[] products, int count) {
        float[] otherX = other.x;
        float[] otherY = other.y;
        float[] otherZ = other.z;
        for (int i = 0; i < count; i++) {
            products[i] = otherX[i] * x[i] + otherY[i] * y[i] + otherZ[i] * z[i];
        }
    }

    /** Adds to each vector the source's, times a factor of its own. */
    public void addScaled(Vectors source, float[] factors, int count) {
        addProduct(x, source.x, factors, count);
        if (spatial) {
            addProduct(y, source.y, factors, count);
        }
        addProduct(z, source.z, factors, count);
    }

    private static void addProduct(float[] sum, float[] source, float[] factors, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += source[i] * factors[i];
        }
    }

    public void addScaled(Vectors source, float factor, int count) {
        addScaled(x, source.x, factor, count);
        if (spatial) {
            addScaled(y, source.y, factor, count);
        }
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
        if (spatial) {
            multiply(y, source.y, factors, count);
        }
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
