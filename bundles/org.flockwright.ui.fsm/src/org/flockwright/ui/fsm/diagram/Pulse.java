package org.flockwright.ui.fsm.diagram;

import java.util.stream.Collectors;
import org.flockwright.model.AnyState;
import org.flockwright.model.Node;
import org.flockwright.model.Transition;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Reading;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.ui.play.Status;

/** What a running flock's machine is doing, for its diagram to show. */
public final class Pulse {
    private static final double FLASH_SECONDS = 0.9;

    private final Status.Mind mind;
    private final Machine machine;
    private final int[] headCounts;
    private final long step;
    private final double flashSteps;

    /** Takes the speed of playback, so that a flash lasts as long to the eye at any. */
    public Pulse(Status.Mind mind, Frame frame, double speed) {
        this.mind = mind;
        machine = mind.flock().machine().orElseThrow();
        headCounts = mind.flock().headCounts();
        step = frame.step();
        flashSteps = FLASH_SECONDS * speed / frame.scene().world().timeStep();
    }

    public boolean isPerAgent() {
        return machine.scope() == Machine.Scope.AGENT;
    }

    public int headCount(Node node) {
        int index = machine.indexOfState(node.getId());
        return index < 0 ? 0 : headCounts[index];
    }

    double share(Node node) {
        return headCount(node) / (double) mind.flock().count();
    }

    /** From 1 as a transition fires, down to 0. */
    public double flash(Transition transition) {
        Long fired = mind.lastSteps().get(transition.getId());
        return fired == null ? 0 : Math.max(0, 1 - (step - fired) / flashSteps);
    }

    public boolean hasJustEntered(Node node) {
        return mind.lastSteps().getOrDefault(node.getId(), -1L) == step;
    }

    public Reading reading() {
        return mind.reading();
    }

    /** Whether the agent that is read could take a transition from this box now. */
    boolean isCurrent(Node node) {
        return node instanceof AnyState || reading().state().id().equals(node.getId());
    }

    /** Whose values are shown, and its variables. */
    public String summary() {
        return Row.shortened(mind.flock().flock().name())
                + (isPerAgent() ? " #" + mind.agent() : ", captain")
                + machine.variables().stream()
                        .map(variable -> "    " + Row.shortened(variable.name()) + " "
                                + Captions.figure(reading().variables().get(variable.id())))
                        .collect(Collectors.joining());
    }
}
