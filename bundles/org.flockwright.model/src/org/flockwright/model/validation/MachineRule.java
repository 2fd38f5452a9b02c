package org.flockwright.model.validation;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;
import org.flockwright.model.SceneModel;
import org.flockwright.model.SendMessage;
import org.flockwright.model.State;
import org.flockwright.model.StateMachine;
import org.flockwright.model.edit.Machines;

/** A state machine has a state and a user, keeps to the runtime's limits, and its messages are heard. */
final class MachineRule implements Rule {
    /** The runtime has one bit of a 64-bit word for each. */
    private static final int MOST = 64;

    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        List<String> awaited = scene.getMachines().stream()
                .flatMap(machine -> Machines.awaitedBy(machine).stream())
                .distinct()
                .toList();
        for (StateMachine machine : scene.getMachines()) {
            if (Machines.statesOf(machine).isEmpty()) {
                report.accept(Problem.warning(machine, "it has no state", "double-click its diagram to add one"));
            } else if (Machines.usersOf(machine).isEmpty()) {
                report.accept(Problem.warning(machine, "no flock uses it", "choose it as a flock's state machine"));
            }
            checkLimits(machine, report);
            machine.getVariables().stream()
                    .filter(variable -> variable.getMost() < variable.getLeast())
                    .forEach(variable -> report.accept(Problem.error(
                            variable, "its most is below its least", "raise the most, or lower the least")));
            Machines.sendsOf(machine).forEach(send -> checkHeard(send, awaited, report));
        }
    }

    private static void checkLimits(StateMachine machine, Consumer<Problem> report) {
        ObjIntConsumer<String> limit = (things, count) -> {
            if (count > MOST) {
                report.accept(Problem.error(machine, "it has more than " + MOST + " " + things, "remove some"));
            }
        };
        List<State> states = Machines.statesOf(machine);
        limit.accept("states", states.size());
        limit.accept("variables", machine.getVariables().size());
        limit.accept("messages to wait for", Machines.awaitedBy(machine).size());
        limit.accept("actions that send", Machines.sendsOf(machine).size());
        limit.accept(
                "transitions out of one state",
                states.stream()
                        .limit(MOST)
                        .mapToInt(state -> Machines.waysOutOf(state).size())
                        .max()
                        .orElse(0));
    }

    private static void checkHeard(SendMessage send, List<String> awaited, Consumer<Problem> report) {
        String message = Machines.messageOf(send);
        if (message.isEmpty()) {
            report.accept(Problem.error(send, "its message has no name", "give it one"));
        } else if (!awaited.contains(message)) {
            report.accept(Problem.warning(
                    send,
                    "no transition waits for " + OneLine.quoted(message),
                    awaited.isEmpty() ? "give one that message" : Spelling.advice(message, awaited)));
        }
    }
}
