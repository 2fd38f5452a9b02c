package org.flockwright.runtime.internal.machines;

import org.flockwright.runtime.internal.agents.Batch;

/** A running term. It belongs to one worker. */
@FunctionalInterface
interface Formula {
    float of(Batch batch, int i);

    default boolean holds(Batch batch, int i) {
        return of(batch, i) != 0;
    }

    static float truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
