package org.flockwright.runtime.scene;

import java.util.List;
import java.util.Optional;

/**
 * Agents of one kind.
 *
 * @param id keys the flock's random numbers, so that adding or renaming another flock changes nothing here
 * @param spatial whether agents move in 3D; otherwise they stay on the ground, at a height of 0
 * @param radius the size of a body, in metres; positive
 * @param spawnZone the id of the zone where agents start; with none they start anywhere that is free
 * @param behaviors with a machine, these come first in every state
 * @param machine the id of its state machine
 */
public record Flock(
        String id,
        String name,
        int count,
        boolean spatial,
        float radius,
        Movement movement,
        Senses senses,
        Appearance appearance,
        Optional<String> spawnZone,
        Mixing mixing,
        List<Behavior> behaviors,
        Optional<String> machine) {
    /** How the behaviours of a flock add up. */
    public enum Mixing {
        /** All add up, and the sum is capped. */
        BLEND,
        /** They add up from the first until the maximum force is spent; the last to count adds what still fits. */
        PRIORITY
    }

    public Flock {
        Require.notNegative("count", count);
        Require.positive("radius", radius);
        behaviors = List.copyOf(behaviors);
    }

    public Flock withCount(int agents) {
        return new Flock(
                id, name, agents, spatial, radius, movement, senses, appearance, spawnZone, mixing, behaviors, machine);
    }
}
