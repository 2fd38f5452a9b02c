package org.flockwright.runtime.internal.neighbors;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;

/**
 * Finds for all agents of a squad at once a range that holds a given number of candidates, by halving an interval. As in
 * {@link VectorKernel}, squares are compared by their bits.
 */
final class RangeFinder {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();
    private static final int SIGN = Integer.SIZE - 1;
    private static final int MOST_CANDIDATES = 4096;

    /** What is left after this many is as good as a tie. */
    private static final int MOST_HALVINGS = 22;

    private final Candidates candidates;

    /** The squared distance from each candidate to each lane's agent. */
    private int[] squares = new int[0];

    private int filled;

    /** For each lane: a squared range with too few in it, one with enough, and how many that has. */
    private final int[] low = new int[LANES];

    private final int[] high = new int[LANES];
    private final int[] within = new int[LANES];

    /** The squared range that is being tried, and how many that has. */
    private final int[] tried = new int[LANES];

    private final int[] found = new int[LANES];

    RangeFinder(Candidates candidates) {
        this.candidates = candidates;
    }

    void find(Vectors others, Batch batch, Squad squad, int wanted, float limitSquared, float[] rangeSquared) {
        int most = squad.runs.candidates / squad.runs.stride + squad.runs.count + 1;
        if (most > MOST_CANDIDATES) {
            Arrays.fill(rangeSquared, squad.first, squad.first + squad.size, 0);
            return;
        }
        if (squares.length < most * LANES) {
            squares = new int[2 * Integer.highestOneBit(most) * LANES];
        }
        filled = 0;
        for (int run = 0; run < squad.runs.count; ) {
            run = candidates.list(squad.runs, run);
            measure(others, batch.position, squad.first);
        }
        begin(squad.size, limitSquared);
        int halvings = 0;
        do {
            count();
        } while (narrow(wanted) && halvings++ < MOST_HALVINGS);
        for (int lane = 0; lane < squad.size; lane++) {
            rangeSquared[squad.first + lane] = within[lane] == wanted ? Float.intBitsToFloat(high[lane]) : 0;
        }
    }

    private void measure(Vectors others, Vectors own, int first) {
        FloatVector x = fromArray(FLOATS, own.x, first).sub(candidates.shiftX);
        FloatVector y = fromArray(FLOATS, own.y, first);
        FloatVector z = fromArray(FLOATS, own.z, first).sub(candidates.shiftZ);
        int[] slots = candidates.slots;
        int count = candidates.count;
        for (int at = 0; at < count; at++) {
            FloatVector dx = broadcast(FLOATS, others.x[slots[at]]).sub(x);
            FloatVector dy = broadcast(FLOATS, others.y[slots[at]]).sub(y);
            FloatVector dz = broadcast(FLOATS, others.z[slots[at]]).sub(z);
            FloatVector squared = dx.mul(dx).add(dz.mul(dz)).add(dy.mul(dy));
            squared.reinterpretAsInts().intoArray(squares, filled + at * LANES);
        }
        filled += count * LANES;
    }

    private void begin(int size, float limitSquared) {
        IntVector limit =
                IntVector.fromArray(INTS, VectorKernel.IN_USE, LANES - size).and(Float.floatToRawIntBits(limitSquared));
        limit.intoArray(high, 0);
        limit.intoArray(tried, 0);
        IntVector.zero(INTS).intoArray(low, 0);
        IntVector.zero(INTS).intoArray(within, 0);
        // Candidates are counted in pairs, so an odd one gets a partner out of any range.
        IntVector.broadcast(INTS, Integer.MAX_VALUE).intoArray(squares, filled);
    }

    private void count() {
        IntVector range = IntVector.fromArray(INTS, tried, 0);
        IntVector sum = IntVector.zero(INTS);
        int[] all = squares;
        for (int at = 0, end = filled; at < end; at += 2 * LANES) {
            IntVector first = IntVector.fromArray(INTS, all, at).sub(range).lanewise(ASHR, SIGN);
            IntVector second =
                    IntVector.fromArray(INTS, all, at + LANES).sub(range).lanewise(ASHR, SIGN);
            sum = sum.sub(first.add(second));
        }
        sum.intoArray(found, 0);
    }

    /** Keeps the half that has the answer, and returns whether any lane still has too many. */
    private boolean narrow(int wanted) {
        IntVector count = IntVector.fromArray(INTS, found, 0);
        IntVector middle = IntVector.fromArray(INTS, tried, 0);
        VectorMask<Integer> tooFew = count.lt(wanted);
        IntVector lower = IntVector.fromArray(INTS, low, 0).blend(middle, tooFew);
        IntVector upper = middle.blend(IntVector.fromArray(INTS, high, 0), tooFew);
        IntVector inside = count.blend(IntVector.fromArray(INTS, within, 0), tooFew);
        lower.intoArray(low, 0);
        upper.intoArray(high, 0);
        inside.intoArray(within, 0);
        FloatVector sum = lower.reinterpretAsFloats().add(upper.reinterpretAsFloats());
        sum.mul(0.5f).reinterpretAsInts().intoArray(tried, 0);
        return inside.compare(GT, wanted).anyTrue();
    }
}
