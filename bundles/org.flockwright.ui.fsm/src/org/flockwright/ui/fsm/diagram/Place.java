package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flockwright.model.Transition;
import org.flockwright.model.value.Points;

/** A point of a diagram, or a way from one to another. */
public record Place(double x, double y) {
    static Place middleOf(Rectangle2D area) {
        return new Place(area.getCenterX(), area.getCenterY());
    }

    public static List<Place> bendsOf(Transition transition) {
        Points bends = Objects.requireNonNullElse(transition.getBends(), new Points());
        return IntStream.range(0, bends.size())
                .mapToObj(index -> new Place(bends.x(index), bends.z(index)))
                .filter(place -> place.length() < 1e6)
                .toList();
    }

    public static void setBends(Transition transition, List<Place> bends) {
        transition.setBends(
                bends.isEmpty()
                        ? null
                        : new Points(bends.stream()
                                .flatMapToDouble(bend -> DoubleStream.of(Math.round(bend.x), Math.round(bend.y)))
                                .toArray()));
    }

    public Place plus(Place other) {
        return new Place(x + other.x, y + other.y);
    }

    public Place minus(Place other) {
        return new Place(x - other.x, y - other.y);
    }

    public Place times(double factor) {
        return new Place(x * factor, y * factor);
    }

    Place toward(Place other, double share) {
        return plus(other.minus(this).times(share));
    }

    Place unit() {
        return length() == 0 ? new Place(1, 0) : times(1 / length());
    }

    /** Turned by a right angle. */
    Place across() {
        return new Place(-y, x);
    }

    double length() {
        return Math.hypot(x, y);
    }

    public double distanceTo(Place other) {
        return minus(other).length();
    }

    public boolean isIn(Rectangle2D area) {
        return area.contains(x, y);
    }

    public Rectangle2D around(double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
}
