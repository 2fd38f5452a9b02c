package org.flockwright.ui.fsm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.flockwright.files.OneLine;
import org.flockwright.model.Element;
import org.flockwright.model.State;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.ui.Messages;
import org.flockwright.ui.fsm.diagram.Pulse;
import org.flockwright.ui.play.Cue;
import org.flockwright.ui.play.Player;
import org.flockwright.ui.play.Status;

/** The diagram's own menu items, among them those that act on the running flock. */
record DiagramMenus(DiagramCanvas canvas) {
    /** For what is selected. */
    void fillContext(IMenuManager menu) {
        List<Element> selected = canvas.document().selection().elements();
        if (selected.size() == 1 && selected.get(0) instanceof State state) {
            addCues(menu, "Force This State", Cue.Kind.FORCE_STATE, state.getId());
            Action breakpoint = new Action("&Break on Entering", IAction.AS_CHECK_BOX) {
                @Override
                public void run() {
                    canvas.document().player().toggleBreakpoint(state.getId());
                }
            };
            breakpoint.setChecked(canvas.document().player().breaksOn(state.getId()));
            menu.add(breakpoint);
            add(
                    menu,
                    "&Start Here",
                    true,
                    () -> canvas.edit(
                            "Change Start",
                            () -> Machines.around(state).ifPresent(machine -> machine.setStart(state))));
        } else if (selected.size() == 1 && selected.get(0) instanceof Transition transition) {
            List<Transition> rivals = Machines.sourceOf(transition).getTransitions();
            add(menu, "Edit &Guard", true, () -> canvas.editInPlace(transition));
            add(
                    menu,
                    "&Raise Priority",
                    rivals.indexOf(transition) > 0,
                    () -> canvas.edit("Change Priority", () -> SceneEdits.shift(transition, -1)));
            add(
                    menu,
                    "&Lower Priority",
                    rivals.indexOf(transition) < rivals.size() - 1,
                    () -> canvas.edit("Change Priority", () -> SceneEdits.shift(transition, 1)));
            add(
                    menu,
                    "&Straighten",
                    transition.getBends() != null,
                    () -> canvas.edit("Straighten", () -> transition.setBends(null)));
        }
        menu.add(new Separator());
    }

    void fillMessages(IMenuManager menu) {
        List<String> messages = canvas.machine().map(Machines::awaitedBy).orElse(List.of());
        messages.forEach(message -> addCues(
                menu,
                "Send “" + Messages.plain(OneLine.of(message)).replace("@", "＠") + "”",
                Cue.Kind.SEND_MESSAGE,
                message));
        if (messages.isEmpty()) {
            add(menu, "No transition waits for a message", false, () -> {});
        }
    }

    void fillExports(IMenuManager menu) {
        canvas.diagram().map(diagram -> new DiagramExport(canvas, diagram)).ifPresent(export -> {
            add(menu, "Save as &SVG...", true, export::saveSvg);
            add(menu, "Save as &PNG...", true, export::savePng);
        });
    }

    /** One item for the flock, and one for its selected agent if each has a machine of its own. */
    private void addCues(IMenuManager menu, String label, Cue.Kind kind, String subject) {
        Player player = canvas.document().player();
        Optional<Pulse> pulse = canvas.highlights().pulse();
        String flock = canvas.flock().map(Element::getId).orElse("");
        add(menu, label, pulse.isPresent(), () -> player.cue(new Cue(kind, flock, OptionalInt.empty(), subject)));
        player.status()
                .moment()
                .flatMap(Status.Moment::watched)
                .map(Status.Watched::agent)
                .filter(agent -> agent.flockId().equals(flock)
                        && pulse.filter(Pulse::isPerAgent).isPresent())
                .ifPresent(agent -> add(
                        menu,
                        label + ", for Agent #" + agent.number(),
                        true,
                        () -> player.cue(new Cue(kind, flock, OptionalInt.of(agent.number()), subject))));
    }

    private static void add(IMenuManager menu, String label, boolean enabled, Runnable action) {
        Action item = new Action(label) {
            @Override
            public void run() {
                action.run();
            }
        };
        item.setEnabled(enabled);
        menu.add(item);
    }
}
