package org.flockwright.runtime.internal.steering;

import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;

/** A running behaviour. It belongs to one worker. */
@FunctionalInterface
interface Steering {
    /** Writes what each agent of the batch wants, before weighting, as a vector of length up to about 1. */
    void steer(Batch batch, Vectors wanted);

    /** Whether it leads to a place, at which an agent can be said to have arrived. */
    default boolean hasGoal() {
        return false;
    }

    default boolean hasArrived(Batch batch, int i) {
        return false;
    }
}
