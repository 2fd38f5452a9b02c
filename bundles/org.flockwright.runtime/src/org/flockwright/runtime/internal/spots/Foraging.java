package org.flockwright.runtime.internal.spots;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Flock;

/** Has the agents of one flock take, use and give up the spots of one zone. They go by their numbers, so no two take the same. */
public final class Foraging {
    private final SpotPatch patch;
    private final Flock flock;
    private final int[] held;
    private final int[] slotOfAgent;

    /** For each state, whether it steers to the spots, and whether it can fly there. */
    private final boolean[] wants;

    private final boolean[] flies;

    /** Takes the flock as it is in each of its states. */
    public Foraging(SpotPatch patch, Flock flock, List<Flock> inStates) {
        this.patch = patch;
        this.flock = flock;
        held = patch.admit(flock);
        slotOfAgent = new int[flock.count()];
        wants = new boolean[inStates.size()];
        flies = new boolean[inStates.size()];
        for (int state = 0; state < wants.length; state++) {
            wants[state] = steersTo(patch, inStates.get(state));
            flies[state] = inStates.get(state).spatial();
        }
    }

    public static boolean steersTo(SpotPatch patch, Flock flock) {
        return flock.behaviors().stream()
                .filter(behavior -> behavior instanceof Directed.Arrive
                        || behavior instanceof Directed.Seek
                        || behavior instanceof Directed.Pursue)
                .anyMatch(behavior -> behavior.weight() > 0
                        && ((Directed) behavior).target().equals(patch.zone().id()));
    }

    /** An agent keeps its spot while its state steers there, or while it stays there. */
    public void advance(Agents agents, IntUnaryOperator stateOf, float seconds) {
        for (int slot = 0; slot < agents.capacity(); slot++) {
            slotOfAgent[agents.number[slot]] = slot;
        }
        for (int agent = 0; agent < slotOfAgent.length; agent++) {
            int slot = slotOfAgent[agent];
            int state = stateOf.applyAsInt(agent);
            if (held[agent] != SpotPatch.NONE) {
                boolean done = patch.isWithinReach(held[agent], flock, agents, slot)
                        ? patch.use(held[agent], seconds)
                        : !wants[state];
                if (done) {
                    patch.release(held[agent]);
                    held[agent] = SpotPatch.NONE;
                }
            }
            if (held[agent] == SpotPatch.NONE
                    && wants[state]
                    && (flies[state] || isLevelWith(agents.position.y[slot]))) {
                held[agent] = patch.take(patch.nearestFree(agents.position.x[slot], agents.position.z[slot]));
            }
        }
    }

    private boolean isLevelWith(float y) {
        return Math.abs(patch.zone().bottom() - Math.max(0, y - flock.radius())) <= 2 * flock.radius();
    }
}
