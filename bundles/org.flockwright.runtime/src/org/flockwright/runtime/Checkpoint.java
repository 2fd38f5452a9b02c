package org.flockwright.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flockwright.runtime.internal.Clock;
import org.flockwright.runtime.internal.LiveFlock;
import org.flockwright.runtime.internal.agents.Agents;

/** The exact state of a simulation at one step, to come back to. It does not hold the scene. */
public final class Checkpoint {
    final Clock clock;
    final Map<String, Agents> agentsOfFlock = new HashMap<>();

    Checkpoint(Clock clock, List<LiveFlock> flocks) {
        this.clock = clock;
        for (LiveFlock flock : flocks) {
            Agents copy = new Agents(flock.agents().capacity());
            copy.copy(0, flock.agents(), 0, copy.capacity());
            agentsOfFlock.put(flock.id(), copy);
        }
    }

    public long step() {
        return clock.steps();
    }

    /** About how much memory it takes. */
    public long bytes() {
        return 512L * (1 + agentsOfFlock.size())
                + Agents.BYTES_EACH
                        * agentsOfFlock.values().stream()
                                .mapToLong(Agents::capacity)
                                .sum();
    }
}
