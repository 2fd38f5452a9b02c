package org.flockwright.model.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.model.Activity;
import org.flockwright.model.AnyState;
import org.flockwright.model.Flock;
import org.flockwright.model.SceneModel;
import org.flockwright.model.SendMessage;
import org.flockwright.model.State;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;
import org.flockwright.model.value.ValueText;

/** Answers questions about the parts of state machines. */
public final class Machines {
    /** The guard of a transition that has just been drawn. */
    public static final String NEVER = "false";

    private Machines() {}

    /** The machine that an object is, or is part of. */
    public static Optional<StateMachine> around(EObject object) {
        return Stream.iterate(object, Objects::nonNull, EObject::eContainer)
                .filter(StateMachine.class::isInstance)
                .map(StateMachine.class::cast)
                .findFirst();
    }

    public static boolean isPart(EObject object) {
        return !(object instanceof StateMachine) && around(object).isPresent();
    }

    public static <T> List<T> nodesOf(StateMachine machine, Class<T> kind) {
        return machine.getNodes().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public static List<State> statesOf(StateMachine machine) {
        return nodesOf(machine, State.class);
    }

    public static Optional<State> startOf(StateMachine machine) {
        return Optional.ofNullable(machine.getStart())
                .filter(start -> start.eContainer() == machine)
                .or(() -> statesOf(machine).stream().findFirst());
    }

    public static List<Transition> transitionsOf(StateMachine machine) {
        return nodesOf(machine, Activity.class).stream()
                .flatMap(activity -> activity.getTransitions().stream())
                .toList();
    }

    public static Activity sourceOf(Transition transition) {
        return (Activity) transition.eContainer();
    }

    /** What acts in a state: what is common to all, and then its own. */
    public static <T> List<T> partsIn(State state, Function<Activity, List<T>> parts) {
        return Stream.<Activity>concat(
                        nodesOf((StateMachine) state.eContainer(), AnyState.class).stream(), Stream.of(state))
                .flatMap(activity -> parts.apply(activity).stream())
                .toList();
    }

    /** In order of priority. One from any state does not lead into the state that an agent is already in. */
    public static List<Transition> waysOutOf(State state) {
        return partsIn(state, Activity::getTransitions).stream()
                .filter(transition -> transition.eContainer() == state || transition.getTo() != state)
                .toList();
    }

    public static List<Flock> usersOf(StateMachine machine) {
        return machine.eContainer() instanceof SceneModel scene
                ? scene.getFlocks().stream()
                        .filter(flock -> flock.getMachine() == machine)
                        .toList()
                : List.of();
    }

    public static Optional<String> messageOf(Transition transition) {
        return Optional.ofNullable(transition.getMessage()).map(String::strip).filter(message -> !message.isEmpty());
    }

    public static String messageOf(SendMessage send) {
        return ValueText.format(send.getMessage()).strip();
    }

    /** The messages that a machine's transitions wait for. */
    public static List<String> awaitedBy(StateMachine machine) {
        return transitionsOf(machine).stream()
                .flatMap(transition -> messageOf(transition).stream())
                .distinct()
                .toList();
    }

    public static List<SendMessage> sendsOf(StateMachine machine) {
        return Elements.within(machine)
                .filter(SendMessage.class::isInstance)
                .map(SendMessage.class::cast)
                .toList();
    }
}
