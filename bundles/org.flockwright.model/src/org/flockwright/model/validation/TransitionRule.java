package org.flockwright.model.validation;

import java.util.function.Consumer;
import org.flockwright.model.SceneModel;
import org.flockwright.model.StateMachine;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;

/** Every state can be reached, every transition can be taken, and no ring of them fires for ever. */
final class TransitionRule implements Rule {
    /** A larger machine has an error already, and would take long to check. */
    private static final int MOST_CHECKED = 5000;

    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        for (StateMachine machine : scene.getMachines()) {
            if (Machines.transitionsOf(machine).size() + machine.getNodes().size() <= MOST_CHECKED) {
                TransitionGraph graph = new TransitionGraph(machine);
                graph.shadows()
                        .forEach((later, earlier) -> report.accept(Problem.warning(
                                later,
                                "it is never taken, because " + Elements.describe(earlier)
                                        + " comes first and is open whenever it is",
                                "give it a higher priority, or that one a stricter guard")));
                graph.unreachable()
                        .forEach(state -> report.accept(Problem.warning(
                                state,
                                "it cannot be reached from the start",
                                "draw a transition to it, or delete it")));
                graph.inCycles()
                        .forEach(transition -> report.accept(Problem.warning(
                                transition,
                                "it is part of a cycle with no conditions, so the state changes in every step",
                                "give it a guard, a message or a time-out")));
            }
        }
    }
}
