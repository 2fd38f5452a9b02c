package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.model.Element;
import org.flockwright.model.Node;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;

/** A state machine as boxes and arrows, ready to draw. It knows nothing of SWT. */
public record Diagram(StateMachine machine, Arrangement arrangement, List<Box> boxes, List<Arrow> arrows) {
    /** The length of the arrow that points at the first state. */
    static final double START_ARROW = 26;

    private static final double MARGIN = 14;
    private static final double USUAL_ASPECT = 1.5;

    /** A machine whose boxes have no places yet is laid out, though not changed. */
    public static Diagram of(StateMachine machine, Ruler ruler) {
        Arrangement stored = Arrangement.storedIn(machine);
        Arrangement arrangement = stored.isMissing() ? AutoLayout.of(machine, ruler, USUAL_ASPECT) : stored;
        Map<Node, Box> boxes = new LinkedHashMap<>();
        machine.getNodes()
                .forEach(node -> boxes.put(
                        node, Box.of(node, ruler).movedTo(arrangement.corners().get(node))));
        Map<Transition, Curve> curves = Routing.of(boxes, arrangement.bends());
        Labelling labelling = new Labelling(boxes.values(), curves.values());
        return new Diagram(
                machine,
                arrangement,
                List.copyOf(boxes.values()),
                curves.entrySet().stream()
                        .map(entry -> labelling.place(entry.getKey(), entry.getValue(), Tag.of(entry.getKey(), ruler)))
                        .toList());
    }

    /** All that is drawn, with a margin. */
    public Rectangle2D bounds() {
        Rectangle2D all = Stream.of(
                        boxes.stream()
                                .map(box -> box.bounds()
                                        .createUnion(new Place(
                                                        box.bounds().getX() - START_ARROW / 2,
                                                        box.bounds().getY())
                                                .around(START_ARROW, 0))),
                        arrows.stream().map(Arrow::label),
                        arrows.stream()
                                .flatMap(arrow -> arrow.curve().points().stream())
                                .map(point -> point.around(1, 1)))
                .flatMap(areas -> areas)
                .reduce(Rectangle2D::createUnion)
                .orElse(new Rectangle2D.Double());
        return Place.middleOf(all).around(all.getWidth() + 2 * MARGIN, all.getHeight() + 2 * MARGIN);
    }

    public Optional<Box> boxOf(Element element) {
        return boxes.stream().filter(box -> box.node() == element).findFirst();
    }

    public Optional<Arrow> arrowOf(Element element) {
        return arrows.stream().filter(arrow -> arrow.transition() == element).findFirst();
    }

    /** The top box at a place, or within a margin of it. */
    public Optional<Box> boxAt(Place place, double margin) {
        return boxes.stream().filter(box -> place.isIn(box.grownBy(margin))).reduce((under, over) -> over);
    }

    /** Labels come before lines. */
    public Optional<Arrow> arrowAt(Place place, double reach) {
        return arrows.stream()
                .filter(arrow -> place.isIn(arrow.label()))
                .findFirst()
                .or(() -> arrows.stream()
                        .filter(arrow -> arrow.curve().crosses(place.around(2 * reach, 2 * reach)))
                        .findFirst());
    }
}
