package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.flockwright.model.Node;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Machines;

/** Finds the lines of a diagram's arrows. One with no bends of its own goes round boxes, and apart from its twins. */
final class Routing {
    /** Between the middles of arrows that join the same two boxes. */
    private static final double TWIN_GAP = 36;

    private static final double DETOUR_STEP = 40;
    private static final int MOST_DETOURS = 12;
    private static final double MARGIN = 10;
    private static final double LEAST_FACING = 20;
    private static final double LOOP_REACH = 40;
    private static final double LOOP_WIDTH = 17;
    private static final List<Place> LOOP_SIDES = List.of(
            new Place(0, -1),
            new Place(1, 0),
            new Place(0, 1),
            new Place(-1, 0),
            new Place(1, -1),
            new Place(1, 1),
            new Place(-1, 1),
            new Place(-1, -1));

    private final Map<Node, Box> boxes;
    private final Map<Transition, Curve> curves = new LinkedHashMap<>();

    private Routing(Map<Node, Box> boxes) {
        this.boxes = boxes;
    }

    static Map<Transition, Curve> of(Map<Node, Box> boxes, Map<Transition, List<Place>> bends) {
        Routing routing = new Routing(boxes);
        Map<Set<Node>, List<Transition>> twins = new LinkedHashMap<>();
        bends.forEach((transition, through) -> {
            if (through.isEmpty()) {
                twins.computeIfAbsent(
                                new HashSet<>(List.of(Machines.sourceOf(transition), transition.getTo())),
                                ends -> new ArrayList<>())
                        .add(transition);
            } else {
                routing.curves.put(transition, routing.bent(transition, through));
            }
        });
        twins.forEach((ends, group) -> {
            if (ends.size() == 2) {
                routing.addTwins(group);
            }
        });
        // Loops come last, and take the sides that are left.
        twins.forEach((ends, group) ->
                group.stream().filter(transition -> ends.size() == 1).forEach(routing::addLoop));
        return routing.curves;
    }

    private Curve bent(Transition transition, List<Place> bends) {
        Rectangle2D from = boxes.get(Machines.sourceOf(transition)).bounds();
        Rectangle2D to = boxes.get(transition.getTo()).bounds();
        if (from == to && bends.size() == 1) {
            return loop(from, bends.get(0));
        }
        List<Place> knots = new ArrayList<>(bends);
        knots.add(0, inner(from, bends.get(0)));
        knots.add(inner(to, bends.get(bends.size() - 1)));
        return Curve.through(knots).between(from, to);
    }

    /** The point well inside a box that is nearest to a place. */
    private static Place inner(Rectangle2D box, Place place) {
        double inset = Math.min(box.getHeight() / 2, 24);
        return new Place(
                Math.max(box.getMinX() + inset, Math.min(box.getMaxX() - inset, place.x())),
                Math.max(box.getMinY() + inset, Math.min(box.getMaxY() - inset, place.y())));
    }

    private void addTwins(List<Transition> twins) {
        Node first = Machines.sourceOf(twins.get(0));
        Box from = boxes.get(first);
        Box to = boxes.get(twins.get(0).getTo());
        List<Curve> lines = IntStream.rangeClosed(0, 2 * MOST_DETOURS)
                .mapToObj(attempt -> twinLines(
                        from, to, twins.size(), (attempt + 1) / 2 * (attempt % 2 == 0 ? -DETOUR_STEP : DETOUR_STEP)))
                .filter(tried -> boxes.values().stream()
                        .noneMatch(box -> box != from
                                && box != to
                                && tried.stream().anyMatch(curve -> curve.crosses(box.grownBy(MARGIN)))))
                .findFirst()
                .orElseGet(() -> twinLines(from, to, twins.size(), 0));
        for (int index = 0; index < twins.size(); index++) {
            curves.put(
                    twins.get(index),
                    Machines.sourceOf(twins.get(index)) == first
                            ? lines.get(index)
                            : lines.get(index).reversed());
        }
    }

    /** Boxes that face each other are joined squarely. */
    private static List<Curve> twinLines(Box from, Box to, int count, double detour) {
        Rectangle2D shared = from.bounds().createIntersection(to.bounds());
        Place start = Place.middleOf(from.bounds());
        Place end = Place.middleOf(to.bounds());
        if (shared.getWidth() >= LEAST_FACING && shared.getHeight() < 0) {
            start = new Place(shared.getCenterX(), start.y());
            end = new Place(shared.getCenterX(), end.y());
        } else if (shared.getHeight() >= LEAST_FACING && shared.getWidth() < 0) {
            start = new Place(start.x(), shared.getCenterY());
            end = new Place(end.x(), shared.getCenterY());
        }
        Place side = end.minus(start).unit().across();
        Curve straight = Curve.through(List.of(start, end)).between(from.bounds(), to.bounds());
        List<Curve> lines = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Place middle = straight.start()
                    .toward(straight.end(), 0.5)
                    .plus(side.times(detour + TWIN_GAP * (index - (count - 1) / 2.0)));
            lines.add(Curve.through(List.of(start, middle, end)).between(from.bounds(), to.bounds()));
        }
        return lines;
    }

    private void addLoop(Transition transition) {
        Rectangle2D box = boxes.get(transition.getTo()).bounds();
        Place apex = IntStream.rangeClosed(1, 3)
                .boxed()
                .flatMap(ring -> LOOP_SIDES.stream()
                        .map(side -> Place.middleOf(box)
                                .plus(new Place(side.x() * box.getWidth() / 2, side.y() * box.getHeight() / 2))
                                .plus(side.unit().times(ring * LOOP_REACH))))
                .min(Comparator.comparingLong(tried -> clashesAt(inner(box, tried), tried, box)))
                .orElseThrow();
        curves.put(transition, loop(box, apex));
    }

    private long clashesAt(Place root, Place apex, Rectangle2D own) {
        Rectangle2D room = apex.toward(root, 0.2).around(3.5 * LOOP_WIDTH, 3.5 * LOOP_WIDTH);
        return curves.values().stream().filter(curve -> curve.crosses(room)).count()
                + 3
                        * boxes.values().stream()
                                .filter(box ->
                                        box.bounds() != own && box.bounds().intersects(room))
                                .count();
    }

    private static Curve loop(Rectangle2D box, Place apex) {
        Place root = inner(box, apex);
        Place out = apex.minus(root).unit();
        Place shoulder = apex.minus(out.times(LOOP_WIDTH));
        Place side = out.across().times(LOOP_WIDTH);
        return Curve.through(List.of(
                        root.minus(side.times(0.4)),
                        shoulder.minus(side),
                        apex,
                        shoulder.plus(side),
                        root.plus(side.times(0.4))))
                .between(box, box);
    }
}
