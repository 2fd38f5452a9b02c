package org.flockwright.runtime.internal.agents;

/**
 * A worker's copy of a few consecutive agents, with room for all that a step works out about them. It fits in the
 * processor's nearest cache, so the many short passes of a step cost no trips to memory.
 */
public final class Batch extends Agents {
    public static final int CAPACITY = 256;
    /** A SIMD register may reach past the last agent. */
    private static final int PADDED = CAPACITY + 64;

    /** How many flockmates are in range and in view. */
    public final float[] neighbors = new float[PADDED];
    /** How many flockmates are near enough to be bumped into during this step. */
    public final float[] touching = new float[PADDED];
    /** The sum of the offsets to the neighbours. */
    public final Vectors offsetSum = new Vectors(PADDED);
    /** The sum of the neighbours' headings, and the agent's own. */
    public final Vectors headingSum = new Vectors(PADDED);
    /** The sum of the pushes from flockmates within the separation range. */
    public final Vectors push = new Vectors(PADDED);
    /** The weighted sum of the behaviours. */
    public final Vectors force = new Vectors(PADDED);
    /** How far each agent keeps to its cruising speed: 1, unless a behaviour sets a speed of its own. */
    public final float[] cruising = new float[PADDED];
    /** Free for any pass to use. */
    public final float[] scratch = new float[PADDED];

    /** The sorted slot of the first agent. */
    public int first;

    public int count;
    public long step;
    public double time;

    public Batch() {
        super(PADDED);
    }

    public void load(Agents sorted, int from, int to, long atStep, double atTime) {
        first = from;
        count = to - from;
        step = atStep;
        time = atTime;
        copy(0, sorted, from, count);
    }

    /** Takes some agents of another batch, with what has been gathered about their neighbours. */
    public void pick(Batch whole, int[] places, int picked) {
        count = picked;
        step = whole.step;
        time = whole.time;
        gather(whole, places, 0, count, true);
        gather(offsetSum, whole.offsetSum, places, 0, count, true);
        gather(headingSum, whole.headingSum, places, 0, count, true);
        gather(push, whole.push, places, 0, count, true);
        for (int i = 0; i < count; i++) {
            neighbors[i] = whole.neighbors[places[i]];
            touching[i] = whole.touching[places[i]];
        }
    }

    public void store(Agents next) {
        next.copy(first, this, 0, count);
    }

    public long totalNeighbors() {
        long total = 0;
        for (int i = 0; i < count; i++) {
            total += (int) neighbors[i];
        }
        return total;
    }
}
