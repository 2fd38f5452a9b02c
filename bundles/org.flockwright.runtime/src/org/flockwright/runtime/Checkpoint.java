package org.flockwright.runtime;

import org.flockwright.runtime.internal.Snapshot;

/** The exact state of a simulation at one step, to come back to. It does not hold the scene. */
public final class Checkpoint {
    final Snapshot snapshot;

    Checkpoint(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    public long step() {
        return snapshot.clock().steps();
    }

    /** About how much memory it takes. */
    public long bytes() {
        return snapshot.bytes();
    }
}
