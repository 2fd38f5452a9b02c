package org.flockwright.exporter.internal.bake;

import java.util.List;
import org.flockwright.runtime.scene.Flock;

/**
 * The keys of one flock.
 *
 * @param longestMove an agent that goes farther from one key to the next has wrapped or respawned
 * @param successors in a loop, the track that starts where each one ends; otherwise empty
 */
public record Reel(Flock flock, List<Key> keys, double longestMove, int[] successors) {
    /** Whether an agent wrapped or respawned on its way to a key. */
    public boolean jumps(int key, int agent) {
        return key > 0
                && keys.get(key)
                                .position(agent)
                                .minus(keys.get(key - 1).position(agent))
                                .length()
                        > longestMove;
    }
}
