package org.flockwright.runtime.internal;

import java.util.List;
import java.util.stream.Stream;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Scene;

/** Works out how a flock behaves in each of its states, as a flock with no machine would. */
final class Variants {
    private Variants() {}

    /** One for each state, or just the flock if it has no machine. */
    static List<Flock> of(Flock flock, Scene scene) {
        return scene.machineOf(flock)
                .map(machine -> machine.states().stream()
                        .map(state -> inState(flock, state))
                        .toList())
                .orElse(List.of(flock));
    }

    /** The flock with the highest maximum speed of any state, which is how far ahead contacts must be looked for. */
    static Flock fastest(Flock flock, Scene scene) {
        Movement own = flock.movement();
        return changed(
                flock,
                flock.spatial(),
                new Machine.Limits(own.speed(), scene.topSpeedOf(flock), own.maxForce()),
                flock.behaviors());
    }

    private static Flock inState(Flock flock, Machine.State state) {
        Movement own = flock.movement();
        return changed(
                flock,
                flock.spatial() && !state.grounded(),
                state.limits().orElse(new Machine.Limits(own.speed(), own.maxSpeed(), own.maxForce())),
                Stream.concat(flock.behaviors().stream(), state.behaviors().stream())
                        .toList());
    }

    private static Flock changed(Flock flock, boolean spatial, Machine.Limits limits, List<Behavior> behaviors) {
        Movement own = flock.movement();
        return new Flock(
                flock.id(),
                flock.name(),
                flock.count(),
                spatial,
                flock.radius(),
                new Movement(
                        own.locomotion(),
                        limits.speed(),
                        limits.maxSpeed(),
                        limits.maxForce(),
                        own.turnRate(),
                        own.turnTime(),
                        own.variation()),
                flock.senses(),
                flock.appearance(),
                flock.spawnZone(),
                flock.mixing(),
                behaviors,
                flock.machine());
    }
}
