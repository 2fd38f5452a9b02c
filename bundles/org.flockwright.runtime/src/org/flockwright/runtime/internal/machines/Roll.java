package org.flockwright.runtime.internal.machines;

import java.util.Arrays;
import org.flockwright.runtime.internal.agents.Batch;

/** The places of a batch's agents, listed by state, so that all in one state can take the same way through the code. */
public final class Roll {
    /** For each state, the places and how many they are. */
    public final int[][] places;

    public final int[] counts;

    private final Minds minds;

    public Roll(Minds minds) {
        this.minds = minds;
        places = new int[minds.states][Batch.CAPACITY];
        counts = new int[minds.states];
    }

    /** Lists each agent under its state. */
    public void call(Batch batch) {
        Arrays.fill(counts, 0);
        for (int i = 0; i < batch.count; i++) {
            int state = minds.state[batch.number[i]];
            places[state][counts[state]++] = i;
        }
    }

    /** Also lists those that are still blending under the other states that have a say, and returns whether there are any. */
    public boolean addBlends(Batch batch) {
        boolean any = false;
        for (int i = 0; i < batch.count; i++) {
            int agent = batch.number[i];
            if (minds.blending[agent]) {
                any = true;
                addOtherStates(agent, i);
            }
        }
        return any;
    }

    private void addOtherStates(int agent, int place) {
        for (int state = 0; state < counts.length; state++) {
            if (state != minds.state[agent] && minds.share(agent, state) > 0) {
                places[state][counts[state]++] = place;
            }
        }
    }
}
