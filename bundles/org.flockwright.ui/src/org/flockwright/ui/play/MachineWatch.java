package org.flockwright.ui.play;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.StateChange;
import org.flockwright.runtime.scene.Machine;

/** Notes when transitions fire and states are entered, and whether one of those was to stop the run. */
final class MachineWatch {
    /** For the id of a flock, and then of a transition or a state, the step that last ended with it. */
    private final Map<String, Map<String, Long>> lastSteps = new HashMap<>();

    private final Set<String> breakpoints;

    /** Takes the ids of the states to break on, which may change. */
    MachineWatch(Set<String> breakpoints) {
        this.breakpoints = breakpoints;
    }

    void note(StateChange change, long step) {
        Map<String, Long> steps = lastSteps.computeIfAbsent(change.flock().id(), flock -> new HashMap<>());
        steps.put(change.to().id(), step);
        change.transition().ifPresent(transition -> steps.put(transition.id(), step));
    }

    boolean isBreakAt(long step) {
        return lastSteps.values().stream()
                .anyMatch(steps -> breakpoints.stream().anyMatch(state -> steps.getOrDefault(state, -1L) == step));
    }

    /** Reads each flock that has a machine: its selected agent, or else its captain. */
    Map<String, Status.Mind> minds(Simulation simulation, Frame frame, Optional<AgentId> watched) {
        Map<String, Status.Mind> minds = new HashMap<>();
        lastSteps.values().forEach(steps -> steps.values().removeIf(step -> step > frame.step()));
        for (int index = 0; index < frame.flocks().size(); index++) {
            FlockFrame flock = frame.flocks().get(index);
            String id = flock.flock().id();
            if (flock.machine().isPresent() && flock.count() > 0) {
                int agent = watched.filter(chosen -> chosen.flockId().equals(id)
                                && chosen.number() < flock.count()
                                && flock.machine().get().scope() == Machine.Scope.AGENT)
                        .map(AgentId::number)
                        .orElse(Machine.CAPTAIN);
                minds.put(
                        id,
                        new Status.Mind(
                                flock,
                                agent,
                                simulation.read(index, agent).orElseThrow(),
                                Map.copyOf(lastSteps.getOrDefault(id, Map.of()))));
            }
        }
        return minds;
    }
}
