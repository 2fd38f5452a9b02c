package org.flockwright.runtime;

import java.util.List;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Behavior;

/**
 * Why one agent is about to move as it will.
 *
 * @param neighbors the numbers of the flockmates that it sees
 * @param forces what each of its behaviours adds, in their order
 */
public record Inspection(List<Integer> neighbors, List<Force> forces) {
    /** A behaviour's weighted share of the steering. */
    public record Force(Behavior behavior, float x, float y, float z) {
        public float length() {
            return Vectors.length(x, y, z);
        }
    }
}
