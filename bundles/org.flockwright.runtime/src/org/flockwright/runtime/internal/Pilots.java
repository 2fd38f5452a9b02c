package org.flockwright.runtime.internal;

import java.util.List;
import java.util.Optional;
import org.flockwright.runtime.Inspection;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.machines.Minds;
import org.flockwright.runtime.internal.machines.Roll;
import org.flockwright.runtime.scene.Flock;

/**
 * Steers each agent by its state. While one state takes over from another, both steer, and the agent moves by the weighted mean of
 * the two. It belongs to one worker.
 */
final class Pilots {
    private final Pilot[] pilots;

    /** Both are null for a flock with no machine. */
    private final Minds minds;

    private final Roll roll;

    /** The agents that one state has a say over. */
    private final Batch part;

    private final Agents sum;

    Pilots(Flock flock, List<Flock> inStates, Surroundings surroundings, Optional<Minds> minds) {
        pilots = inStates.stream()
                .map(inState -> new Pilot(flock, inState, surroundings))
                .toArray(Pilot[]::new);
        this.minds = minds.orElse(null);
        roll = minds.map(Roll::new).orElse(null);
        part = minds.isPresent() ? new Batch(flock.spatial()) : null;
        sum = minds.isPresent() ? new Agents(Batch.CAPACITY, flock.spatial()) : null;
    }

    void steer(Batch batch) {
        int sole = minds == null ? 0 : soleState(batch);
        if (sole >= 0) {
            pilots[sole].steer(batch);
            return;
        }
        sum.velocity.clear(0, batch.count);
        sum.heading.clear(0, batch.count);
        sum.aim.clear(0, batch.count);
        for (int state = 0; state < pilots.length; state++) {
            if (roll.counts[state] > 0) {
                addState(state, batch);
            }
        }
        batch.velocity.copy(0, sum.velocity, 0, batch.count);
        batch.aim.copy(0, sum.aim, 0, batch.count);
        batch.heading.setDirection(sum.heading, 1e-6f, batch.scratch, batch.count);
    }

    /** What each behaviour of its state adds for the batch's first agent. */
    List<Inspection.Force> explain(Batch batch) {
        return pilots[minds == null ? 0 : minds.stateOf(batch.number[0])].explain(batch);
    }

    /** Calls the roll, and returns the one state that has all of the say, or -1. */
    private int soleState(Batch batch) {
        roll.call(batch);
        int first = minds.stateOf(batch.number[0]);
        return !roll.addBlends(batch) && roll.counts[first] == batch.count ? first : -1;
    }

    private void addState(int state, Batch batch) {
        int[] places = roll.places[state];
        part.pick(batch, places, roll.counts[state]);
        pilots[state].steer(part);
        float[] shares = part.scratch;
        for (int i = 0; i < part.count; i++) {
            shares[i] = minds.share(part.number[i], state);
        }
        sum.velocity.scatter(part.velocity, shares, places, part.count);
        sum.heading.scatter(part.heading, shares, places, part.count);
        sum.aim.scatter(part.aim, shares, places, part.count);
    }
}
