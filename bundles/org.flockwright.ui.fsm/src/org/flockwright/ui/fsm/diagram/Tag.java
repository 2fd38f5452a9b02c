package org.flockwright.ui.fsm.diagram;

import java.util.List;
import org.flockwright.model.Activity;
import org.flockwright.model.AnyState;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Machines;

/**
 * What a transition's label says, and how much room that takes.
 *
 * @param priority its place among the transitions of its box; those from any state come first, and have a letter
 */
public record Tag(String priority, List<Row> rows, double width, double height) {
    static final int BADGE = 22;
    static final int PADDING = 3;

    static Tag of(Transition transition, Ruler ruler) {
        Activity source = Machines.sourceOf(transition);
        int place = source instanceof AnyState
                ? Machines.nodesOf((StateMachine) source.eContainer(), AnyState.class).stream()
                        .flatMap(any -> any.getTransitions().stream())
                        .toList()
                        .indexOf(transition)
                : source.getTransitions().indexOf(transition);
        List<Row> rows = Captions.of(transition);
        return new Tag(
                source instanceof AnyState ? letters(place) : Integer.toString(place + 1),
                rows,
                Math.ceil(BADGE
                        + rows.stream()
                                .mapToDouble(row -> row.width(ruler))
                                .max()
                                .orElse(0)
                        + 2 * PADDING),
                rows.size() * Row.HEIGHT + 2 * PADDING);
    }

    private static String letters(int place) {
        return (place < 26 ? "" : letters(place / 26 - 1)) + (char) ('A' + place % 26);
    }
}
