package org.flockwright.runtime.internal.agents;

import org.flockwright.runtime.internal.Dice;

/** The state of a flock's agents, with one array for each field. An agent's slot changes from step to step. */
public class Agents {
    public static final int BYTES_EACH = 14 * Float.BYTES;
    public final Vectors position;
    public final Vectors velocity;
    /** Unit vectors. */
    public final Vectors heading;
    /** The direction that steering asks for, smoothed over the last few steps. */
    public final Vectors aim;
    /** The factor by which each agent's speeds differ from the flock's. */
    public final float[] pace;
    /** The number that each agent keeps for the whole run. */
    public final int[] number;

    /** How far the nearest neighbours usually lay when that was last measured, or 0. It sets the order of the slots. */
    public float neighborReach;

    public Agents(int capacity) {
        this(capacity, true);
    }

    public Agents(int capacity, boolean spatial) {
        position = new Vectors(capacity, spatial);
        velocity = new Vectors(capacity, spatial);
        heading = new Vectors(capacity, spatial);
        aim = new Vectors(capacity, spatial);
        pace = new float[capacity];
        number = new int[capacity];
    }

    public final int capacity() {
        return number.length;
    }

    public final Agents copy() {
        Agents copy = new Agents(capacity());
        copy.copy(0, this, 0, capacity());
        copy.neighborReach = neighborReach;
        return copy;
    }

    public final int slotOf(int agent) {
        for (int slot = 0; slot < number.length; slot++) {
            if (number[slot] == agent) {
                return slot;
            }
        }
        throw new IndexOutOfBoundsException("the flock has no agent " + agent);
    }

    public final void copy(int to, Agents source, int from, int count) {
        position.copy(to, source.position, from, count);
        velocity.copy(to, source.velocity, from, count);
        heading.copy(to, source.heading, from, count);
        aim.copy(to, source.aim, from, count);
        System.arraycopy(source.pace, from, pace, to, count);
        System.arraycopy(source.number, from, number, to, count);
    }

    /** Fills each slot in a range from the source's slot {@code order[slot]}. */
    public final void gather(Agents source, int[] order, int from, int to) {
        position.gather(source.position, order, from, to);
        velocity.gather(source.velocity, order, from, to);
        heading.gather(source.heading, order, from, to);
        aim.gather(source.aim, order, from, to);
        float[] paces = source.pace;
        int[] numbers = source.number;
        for (int slot = from; slot < to; slot++) {
            int index = order[slot];
            pace[slot] = paces[index];
            number[slot] = numbers[index];
        }
    }

    /** Stands for every agent's number, position, velocity and heading, whatever slots they are in. */
    public final long hash() {
        long sum = 0;
        for (int slot = 0; slot < capacity(); slot++) {
            sum += hash(hash(hash(Dice.mix(number[slot]), position, slot), velocity, slot), heading, slot);
        }
        return sum;
    }

    private static long hash(long start, Vectors vectors, int slot) {
        long hash = Dice.mix(start + Float.floatToIntBits(vectors.x[slot]));
        hash = Dice.mix(hash + Float.floatToIntBits(vectors.y[slot]));
        return Dice.mix(hash + Float.floatToIntBits(vectors.z[slot]));
    }
}
