package org.flockwright.runtime.internal.neighbors;

import java.util.Arrays;
import org.flockwright.runtime.internal.agents.Batch;

/** The squared ranges for a visit of the kernel, by the agents' places in the batch. A range of 0 leaves its sums alone. */
record Reach(float[] sightSquared, float[] separationSquared, float touchSquared, boolean onlyTouches) {
    /** The same for all agents. */
    static Reach of(float sight, float separation, float touch) {
        return new Reach(squares(sight), squares(separation), touch * touch, sight == 0 && separation == 0);
    }

    private static float[] squares(float range) {
        float[] squares = new float[Batch.PADDED];
        Arrays.fill(squares, range * range);
        return squares;
    }
}
