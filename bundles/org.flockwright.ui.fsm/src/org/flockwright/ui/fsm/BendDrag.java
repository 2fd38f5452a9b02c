package org.flockwright.ui.fsm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.EditStack;
import org.flockwright.ui.fsm.diagram.Arrow;
import org.flockwright.ui.fsm.diagram.Curve;
import org.flockwright.ui.fsm.diagram.Diagram;
import org.flockwright.ui.fsm.diagram.Place;

/** Moves a bend of an arrow, or pulls a new one out of it. */
final class BendDrag implements DiagramDrag {
    private final Transition transition;
    private final List<Place> bends;
    private final int index;
    private final EditStack.Gesture gesture;

    BendDrag(DiagramCanvas canvas, Diagram diagram, Arrow arrow, Place from, double reach) {
        transition = arrow.transition();
        bends = new ArrayList<>(diagram.arrangement().bends().get(transition));
        // A loop has one bend, which is its tip. A label stands for the bend that it covers.
        boolean loop = transition.getTo() == transition.eContainer();
        Optional<Place> held = bends.stream()
                .filter(bend ->
                        loop || bend.distanceTo(from) <= reach || from.isIn(arrow.label()) && bend.isIn(arrow.label()))
                .min(Comparator.comparingDouble(from::distanceTo));
        Curve curve = arrow.curve();
        index = held.map(bends::indexOf).orElse((int) bends.stream()
                .filter(bend -> curve.progressAt(bend) < curve.progressAt(from))
                .count());
        if (held.isEmpty()) {
            bends.add(index, from);
        }
        gesture = canvas.begin("Bend");
    }

    @Override
    public void moveTo(Place at) {
        bends.set(index, at);
        gesture.change(() -> Place.setBends(transition, bends));
    }

    @Override
    public void finish(Place at) {
        gesture.commit();
    }

    @Override
    public void cancel() {
        gesture.cancel();
    }
}
