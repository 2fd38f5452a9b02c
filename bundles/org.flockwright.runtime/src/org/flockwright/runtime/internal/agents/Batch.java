package org.flockwright.runtime.internal.agents;

/**
 * A worker's copy of a few consecutive agents, with room for all that a step works out about them. It fits in the
 * processor's nearest cache, so the many short passes of a step cost no trips to memory.
 */
public final class Batch extends Agents {
    public static final int CAPACITY = 512;
    /** A SIMD register may reach past the last agent. */
    public static final int PADDED = CAPACITY + 64;

    /** How many flockmates are in range and in view. */
    public final float[] neighbors = new float[PADDED];
    /** How many flockmates are near enough to be bumped into during this step. */
    public final float[] touching = new float[PADDED];

    /** The sum of the offsets to the neighbours. */
    public final Vectors offsetSum;
    /** The sum of the neighbours' headings, and the agent's own. */
    public final Vectors headingSum;
    /** The sum of the pushes from flockmates within the separation range. */
    public final Vectors push;
    /** The weighted sum of the behaviours. */
    public final Vectors force;

    /** What one behaviour asks for; free for any pass to use once they are added up. */
    public final Vectors wanted;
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
        this(true);
    }

    public Batch(boolean spatial) {
        super(PADDED, spatial);
        offsetSum = new Vectors(PADDED, spatial);
        headingSum = new Vectors(PADDED, spatial);
        push = new Vectors(PADDED, spatial);
        force = new Vectors(PADDED, spatial);
        wanted = new Vectors(PADDED, spatial);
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
        gather(whole, places, 0, count);
        offsetSum.gather(whole.offsetSum, places, 0, count);
        headingSum.gather(whole.headingSum, places, 0, count);
        push.gather(whole.push, places, 0, count);
        for (int i = 0; i < count; i++) {
            neighbors[i] = whole.neighbors[places[i]];
            touching[i] = whole.touching[places[i]];
        }
    }

    public void store(Agents next) {
        next.copy(first, this, 0, count);
    }

    public long totalNeighbors() {
        // Two sums, so that one addition need not wait for the last.
        float even = 0;
        float odd = count % 2 == 0 ? 0 : neighbors[count - 1];
        for (int i = 1; i < count; i += 2) {
            even += neighbors[i - 1];
            odd += neighbors[i];
        }
        return (long) even + (long) odd;
    }
}
