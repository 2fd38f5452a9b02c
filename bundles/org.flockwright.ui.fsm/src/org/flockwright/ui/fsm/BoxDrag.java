package org.flockwright.ui.fsm;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.flockwright.model.Activity;
import org.flockwright.model.Destination;
import org.flockwright.model.Node;
import org.flockwright.model.edit.EditStack;
import org.flockwright.model.edit.MachineEdits;
import org.flockwright.ui.fsm.diagram.Box;
import org.flockwright.ui.fsm.diagram.Diagram;
import org.flockwright.ui.fsm.diagram.DiagramPainter;
import org.flockwright.ui.fsm.diagram.Place;

/** Moves the selected boxes. One that is dropped on another goes back, and gets a transition to it. */
final class BoxDrag implements DiagramDrag {
    private static final int GRID = 10;

    private final DiagramCanvas canvas;
    private final Diagram before;
    private final Node held;
    private final List<Node> nodes;
    private final EditStack.Gesture gesture;
    private final Place grip;
    private Optional<Box> under = Optional.empty();

    BoxDrag(DiagramCanvas canvas, Diagram diagram, Box box, Place from) {
        this.canvas = canvas;
        before = diagram;
        held = box.node();
        nodes = canvas.document().selection().ofKind(Node.class);
        grip = from.minus(new Place(box.bounds().getX(), box.bounds().getY()));
        gesture = canvas.begin("Move");
    }

    @Override
    public void moveTo(Place at) {
        under = before.boxes().stream()
                .filter(box -> nodes.size() == 1
                        && held instanceof Activity
                        && box.node() != held
                        && box.node() instanceof Destination
                        && at.isIn(box.bounds()))
                .findFirst();
        Rectangle2D home = before.boxOf(held).orElseThrow().bounds();
        Place corner = under.isPresent()
                ? new Place(home.getX(), home.getY())
                : new Place(snap(at.x() - grip.x()), snap(at.y() - grip.y()));
        int byX = (int) corner.x() - held.getX();
        int byY = (int) corner.y() - held.getY();
        if (byX != 0 || byY != 0) {
            gesture.change(() -> MachineEdits.move(nodes, byX, byY));
        }
    }

    private static double snap(double coordinate) {
        return GRID * Math.rint(coordinate / GRID);
    }

    @Override
    public void finish(Place at) {
        if (under.isPresent()) {
            gesture.cancel();
            canvas.create(
                    "Add Transition",
                    edits -> edits.connect(
                            (Activity) held, (Destination) under.get().node()));
        } else {
            gesture.commit();
        }
    }

    @Override
    public void cancel() {
        gesture.cancel();
    }

    @Override
    public void paint(DiagramPainter painter) {
        under.ifPresent(box ->
                WireDrag.paintWire(painter, before.boxOf(held).orElseThrow().bounds(), box.bounds()));
    }
}
