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

    public Agents(int capacity) {
        position = new Vectors(capacity);
        velocity = new Vectors(capacity);
        heading = new Vectors(capacity);
        aim = new Vectors(capacity);
        pace = new float[capacity];
        number = new int[capacity];
    }

    public final int capacity() {
        return number.length;
    }

    public final Agents copy() {
        Agents copy = new Agents(capacity());
        copy.copy(0, this, 0, capacity());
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

    /** Fills each slot in a range from the source's slot {@code order[slot]}. On the ground every y stays 0. */
    public final void gather(Agents source, int[] order, int from, int to, boolean spatial) {
        gather(position, source.position, order, from, to, spatial);
        gather(velocity, source.velocity, order, from, to, spatial);
        gather(heading, source.heading, order, from, to, spatial);
        gather(aim, source.aim, order, from, to, spatial);
        for (int slot = from; slot < to; slot++) {
            pace[slot] = source.pace[order[slot]];
            number[slot] = source.number[order[slot]];
        }
    }

    static void gather(Vectors target, Vectors source, int[] order, int from, int to, boolean spatial) {
        for (int slot = from; slot < to; slot++) {
            target.x[slot] = source.x[order[slot]];
            target.z[slot] = source.z[order[slot]];
        }
        if (spatial) {
            for (int slot = from; slot < to; slot++) {
                target.y[slot] = source.y[order[slot]];
            }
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
