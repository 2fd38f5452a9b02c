package org.flockwright.runtime.internal.neighbors;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The slots of several {@link Runs} in one list, so that a vector loop is set up once for all of them. */
final class Candidates {
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = INTS.length();
    private static final int[] COUNTING = IntStream.range(0, LANES).toArray();

    int[] slots = new int[2 * Runs.MOST_CANDIDATES];
    int count;
    float shiftX;
    float shiftZ;

    /** Lists the runs from one on, for as long as they are seen across the same edges, and returns the next. */
    int list(Runs runs, int first) {
        int room = runs.candidates / runs.stride + runs.count + LANES;
        if (room > slots.length) {
            slots = new int[2 * room];
        }
        shiftX = runs.shiftX[first];
        shiftZ = runs.shiftZ[first];
        count = 0;
        int run = first;
        for (; run < runs.count && runs.shiftX[run] == shiftX && runs.shiftZ[run] == shiftZ; run++) {
            append(runs.from[run], runs.to[run], runs.stride);
        }
        return run;
    }

    /** It may write past the end. */
    private void append(int from, int to, int stride) {
        int length = stride == 1 ? to - from : (to - from + stride - 1) / stride;
        int[] into = slots;
        int at = count;
        int done = 0;
        do {
            IntVector.fromArray(INTS, COUNTING, 0)
                    .add(done)
                    .mul(stride)
                    .add(from)
                    .intoArray(into, at + done);
            done += LANES;
        } while (done < length);
        count = at + length;
    }
}
