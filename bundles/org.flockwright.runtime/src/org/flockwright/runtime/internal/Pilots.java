package org.flockwright.runtime.internal;

import java.util.List;
import java.util.Optional;
import org.flockwright.runtime.Inspection;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.internal.machines.Minds;
import org.flockwright.runtime.scene.Flock;

/**
 * Steers each agent by its state. While one state takes over from another, both steer, and the agent moves by the
 * weighted mean of the two. It belongs to one worker.
 */
final class Pilots {
    private final Pilot[] pilots;

    /** Null for a flock with no machine. */
    private final Minds minds;

    /** The agents that one state has a say over, and where each is in the whole batch. */
    private final Batch part = new Batch();

    private final int[] places = new int[Batch.CAPACITY];
    private final Agents sum = new Agents(Batch.CAPACITY);

    Pilots(Flock flock, List<Flock> inStates, Surroundings surroundings, Optional<Minds> minds) {
        pilots = inStates.stream()
                .map(inState -> new Pilot(flock, inState, surroundings))
                .toArray(Pilot[]::new);
        this.minds = minds.orElse(null);
    }

    void steer(Batch batch) {
        long states = minds == null ? 1 : statesWithASay(batch);
        if (Long.bitCount(states) == 1) {
            pilots[Long.numberOfTrailingZeros(states)].steer(batch);
            return;
        }
        sum.velocity.clear(0, batch.count);
        sum.heading.clear(0, batch.count);
        sum.aim.clear(0, batch.count);
        for (; states != 0; states &= states - 1) {
            addState(Long.numberOfTrailingZeros(states), batch);
        }
        batch.velocity.copy(0, sum.velocity, 0, batch.count);
        batch.aim.copy(0, sum.aim, 0, batch.count);
        batch.heading.setDirection(sum.heading, 1e-6f, batch.scratch, batch.count);
    }

    /** What each behaviour of its state adds for the batch's first agent. */
    List<Inspection.Force> explain(Batch batch) {
        return pilots[minds == null ? 0 : minds.stateOf(batch.number[0])].explain(batch);
    }

    private long statesWithASay(Batch batch) {
        long states = 0;
        for (int i = 0; i < batch.count; i++) {
            int agent = batch.number[i];
            states |= 1L << minds.stateOf(agent);
            for (int state = 0; state < pilots.length && minds.share(agent, minds.stateOf(agent)) < 1; state++) {
                states |= minds.share(agent, state) > 0 ? 1L << state : 0;
            }
        }
        return states;
    }

    private void addState(int state, Batch batch) {
        int count = 0;
        for (int i = 0; i < batch.count; i++) {
            if (minds.share(batch.number[i], state) > 0) {
                places[count++] = i;
            }
        }
        part.pick(batch, places, count);
        pilots[state].steer(part);
        for (int i = 0; i < count; i++) {
            float share = minds.share(part.number[i], state);
            add(sum.velocity, places[i], part.velocity, i, share);
            add(sum.heading, places[i], part.heading, i, share);
            add(sum.aim, places[i], part.aim, i, share);
        }
    }

    private static void add(Vectors total, int place, Vectors source, int i, float share) {
        total.add(place, source.x[i] * share, source.y[i] * share, source.z[i] * share);
    }
}
