package org.flockwright.ui.fsm;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.flockwright.model.Activity;
import org.flockwright.model.Destination;
import org.flockwright.model.Node;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Machines;
import org.flockwright.ui.Themes;
import org.flockwright.ui.fsm.diagram.Box;
import org.flockwright.ui.fsm.diagram.Curve;
import org.flockwright.ui.fsm.diagram.Diagram;
import org.flockwright.ui.fsm.diagram.DiagramPainter;
import org.flockwright.ui.fsm.diagram.Place;
import org.flockwright.ui.fsm.diagram.Surface;

/** Draws a new transition, or takes one end of a transition to another box. */
final class WireDrag implements DiagramDrag {
    private static final Surface.Stroke WIRE = new Surface.Stroke(Themes.ACCENT, 2, false);

    private final Diagram diagram;
    private final Box fixed;
    private final boolean movesTheHead;
    private final BiConsumer<Optional<Node>, Place> drop;
    private Place pointer;

    private WireDrag(Diagram diagram, Node fixed, boolean movesTheHead, BiConsumer<Optional<Node>, Place> drop) {
        this.diagram = diagram;
        this.fixed = diagram.boxOf(fixed).orElseThrow();
        this.movesTheHead = movesTheHead;
        this.drop = drop;
    }

    /** Let go over empty ground, it makes a new state there. */
    static WireDrag from(DiagramCanvas canvas, Diagram diagram, Activity source) {
        return new WireDrag(diagram, source, true, (target, at) -> {
            if (target.isPresent()) {
                canvas.create("Add Transition", edits -> edits.connect(source, (Destination) target.get()));
            } else if (diagram.boxAt(at, DiagramMouse.RIM).isEmpty()) {
                canvas.create(
                        "Add State",
                        edits -> edits.connect(source, DiagramMouse.addState(edits, diagram, at))
                                .getTo());
            }
        });
    }

    static WireDrag headOf(DiagramCanvas canvas, Diagram diagram, Transition transition) {
        return new WireDrag(
                diagram,
                Machines.sourceOf(transition),
                true,
                (target, at) -> target.filter(node -> node != transition.getTo())
                        .ifPresent(node -> canvas.edit("Reconnect", () -> {
                            transition.setTo((Destination) node);
                            transition.setBends(null);
                        })));
    }

    static WireDrag tailOf(DiagramCanvas canvas, Diagram diagram, Transition transition) {
        return new WireDrag(
                diagram,
                transition.getTo(),
                false,
                (source, at) -> source.filter(node -> node != transition.eContainer())
                        .ifPresent(node -> canvas.edit("Reconnect", () -> {
                            ((Activity) node).getTransitions().add(transition);
                            transition.setBends(null);
                        })));
    }

    static void paintWire(DiagramPainter painter, Rectangle2D from, Rectangle2D to) {
        painter.paintArrow(Curve.joining(from, to), WIRE);
        Stream.of(from, to).forEach(area -> painter.surface().outline(area, 7, WIRE));
    }

    private Optional<Box> boxAt(Place at) {
        return diagram.boxAt(at, DiagramMouse.RIM)
                .filter(box -> movesTheHead ? box.node() instanceof Destination : box.node() instanceof Activity);
    }

    @Override
    public void moveTo(Place at) {
        pointer = at;
    }

    @Override
    public void finish(Place at) {
        drop.accept(boxAt(at).map(Box::node), at);
    }

    @Override
    public void paint(DiagramPainter painter) {
        Rectangle2D loose = boxAt(pointer).map(Box::bounds).orElse(pointer.around(1, 1));
        paintWire(painter, movesTheHead ? fixed.bounds() : loose, movesTheHead ? loose : fixed.bounds());
    }
}
