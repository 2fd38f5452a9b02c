package org.flockwright.model.edit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.flockwright.model.Activity;
import org.flockwright.model.AnyState;
import org.flockwright.model.AvoidObstacles;
import org.flockwright.model.AvoidWalls;
import org.flockwright.model.Behavior;
import org.flockwright.model.Destination;
import org.flockwright.model.Flock;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.Node;
import org.flockwright.model.SceneModel;
import org.flockwright.model.State;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;
import org.flockwright.model.value.Points;

/** Builds state machines. Run these inside an {@link EditStack}. */
public final class MachineEdits {
    private static final List<String> STATE_COLORS = List.of(
            "#3b8be0", "#d99a1e", "#3fa55b", "#9c6fe0", "#e5484d", "#12a5a0", "#d6589f", "#8a9a1b", "#b9772f",
            "#6c7fa8");
    private static final int FIRST_STATE_X = 260;
    private static final int PASTE_OFFSET = 40;

    private final SceneEdits edits;

    public MachineEdits(SceneModel scene) {
        edits = new SceneEdits(scene);
    }

    /**
     * Adds a machine for some flocks. A single flock goes on as it did: its behaviours move into the first state, and those that keep it off obstacles become common to all.
     */
    public StateMachine addMachine(List<Flock> flocks) {
        StateMachine machine = ModelFactory.eINSTANCE.createStateMachine();
        machine.setName(flocks.size() == 1 ? Elements.nameOf(flocks.get(0)) + " machine" : "Machine");
        edits.add(machine);
        AnyState common = addNode(machine, ModelFactory.eINSTANCE.createAnyState(), 0, 0);
        State first = addState(machine, FIRST_STATE_X, 0);
        first.setName("Roaming");
        machine.setStart(first);
        if (flocks.size() == 1) {
            for (Behavior behavior : List.copyOf(flocks.get(0).getBehaviors())) {
                boolean avoids = first.getBehaviors().isEmpty()
                        && (behavior instanceof AvoidObstacles || behavior instanceof AvoidWalls);
                (avoids ? common : first).getBehaviors().add(behavior);
            }
        }
        flocks.forEach(flock -> flock.setMachine(machine));
        return machine;
    }

    /** Its colour is the one that is used least. */
    public State addState(StateMachine machine, int x, int y) {
        List<String> used =
                Machines.statesOf(machine).stream().map(State::getColor).toList();
        State state = ModelFactory.eINSTANCE.createState();
        state.setColor(
                Collections.min(STATE_COLORS, Comparator.comparingInt(color -> Collections.frequency(used, color))));
        return addNode(machine, state, x, y);
    }

    public <T extends Node> T addNode(StateMachine machine, T node, int x, int y) {
        node.setX(x);
        node.setY(y);
        return edits.add(machine, node);
    }

    /** It starts closed, so that a running flock does not take it before the designer has said when. */
    public Transition connect(Activity from, Destination to) {
        Transition transition = ModelFactory.eINSTANCE.createTransition();
        transition.setTo(to);
        transition.setGuard(Machines.NEVER);
        return edits.add(from, transition);
    }

    /** Opens a transition that was still closed as drawn, once it has a message or a time-out to wait for. */
    public static void openIfDecided(Transition transition) {
        boolean waits = Machines.messageOf(transition).isPresent()
                || transition.getTimeout() + transition.getTimeoutSpread() > 0;
        if (waits && Machines.NEVER.equals(transition.getGuard())) {
            transition.setGuard(null);
        }
    }

    /** Moves boxes, with the bends of the transitions between them. */
    public static void move(List<Node> nodes, int byX, int byY) {
        for (Node node : nodes) {
            node.setX(node.getX() + byX);
            node.setY(node.getY() + byY);
            for (Transition transition :
                    node instanceof Activity activity ? activity.getTransitions() : List.<Transition>of()) {
                if (transition.getBends() != null && nodes.contains(transition.getTo())) {
                    double[] bends = transition.getBends().toArray();
                    Arrays.setAll(bends, index -> bends[index] + (index % 2 == 0 ? byX : byY));
                    transition.setBends(new Points(bends));
                }
            }
        }
    }

    /** Moves pasted boxes until none lies right on another. */
    public static void moveClear(List<Node> nodes) {
        while (nodes.stream()
                .anyMatch(node -> ((StateMachine) node.eContainer())
                        .getNodes().stream()
                                .anyMatch(other -> !nodes.contains(other)
                                        && other.getX() == node.getX()
                                        && other.getY() == node.getY()))) {
            move(nodes, PASTE_OFFSET, PASTE_OFFSET);
        }
    }
}
