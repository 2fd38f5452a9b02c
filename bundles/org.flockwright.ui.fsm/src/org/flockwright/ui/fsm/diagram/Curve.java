package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The line of an arrow, as many short pieces. */
public record Curve(List<Place> points) {
    private static final int PIECES = 16;
    private static final int HALVINGS = 12;

    /** A smooth line through some points, after Catmull and Rom, with tangents that cannot overshoot a short stretch. */
    static Curve through(List<Place> knots) {
        List<Place> points = new ArrayList<>(List.of(knots.get(0)));
        for (int index = 0; index < knots.size() - 1; index++) {
            Place from = knots.get(index);
            Place to = knots.get(index + 1);
            Place first = from.plus(tangent(knots, index).times(from.distanceTo(to) / 3));
            Place second = to.minus(tangent(knots, index + 1).times(from.distanceTo(to) / 3));
            for (int piece = 1; piece <= PIECES; piece++) {
                double share = piece / (double) PIECES;
                Place middle = first.toward(second, share);
                points.add(from.toward(first, share)
                        .toward(middle, share)
                        .toward(middle.toward(second.toward(to, share), share), share));
            }
        }
        return new Curve(points);
    }

    /** A straight line from the edge of one area to that of another. */
    public static Curve joining(Rectangle2D from, Rectangle2D to) {
        return through(List.of(Place.middleOf(from), Place.middleOf(to))).between(from, to);
    }

    private static Place tangent(List<Place> knots, int index) {
        Place in = index == 0
                ? new Place(0, 0)
                : knots.get(index).minus(knots.get(index - 1)).unit();
        Place out = index == knots.size() - 1
                ? new Place(0, 0)
                : knots.get(index + 1).minus(knots.get(index)).unit();
        return in.plus(out).unit();
    }

    /** The part from where it leaves one box to where it enters another. */
    Curve between(Rectangle2D from, Rectangle2D to) {
        return leaving(from).reversed().leaving(to).reversed();
    }

    private Curve leaving(Rectangle2D box) {
        int outside = (int) points.stream().takeWhile(point -> point.isIn(box)).count();
        if (outside == 0 || outside == points.size()) {
            return this;
        }
        Place in = points.get(outside - 1);
        Place out = points.get(outside);
        for (int halving = 0; halving < HALVINGS; halving++) {
            Place middle = in.toward(out, 0.5);
            if (middle.isIn(box)) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return new Curve(
                Stream.concat(Stream.of(out), points.stream().skip(outside)).toList());
    }

    Curve reversed() {
        List<Place> backwards = new ArrayList<>(points);
        Collections.reverse(backwards);
        return new Curve(backwards);
    }

    public Place start() {
        return points.get(0);
    }

    public Place end() {
        return points.get(points.size() - 1);
    }

    double length() {
        return IntStream.range(1, points.size())
                .mapToDouble(index -> points.get(index).distanceTo(points.get(index - 1)))
                .sum();
    }

    /** The point at a distance from the start. */
    public Place at(double distance) {
        double left = Math.max(0, distance);
        for (int index = 1; index < points.size(); index++) {
            double piece = points.get(index).distanceTo(points.get(index - 1));
            if (left < piece) {
                return points.get(index - 1).toward(points.get(index), left / piece);
            }
            left -= piece;
        }
        return end();
    }

    public boolean crosses(Rectangle2D area) {
        for (int index = 1; index < points.size(); index++) {
            if (area.intersectsLine(
                    points.get(index - 1).x(),
                    points.get(index - 1).y(),
                    points.get(index).x(),
                    points.get(index).y())) {
                return true;
            }
        }
        return false;
    }

    /** Orders places by how far along the line they are. */
    public int progressAt(Place place) {
        return IntStream.range(0, points.size())
                .boxed()
                .min(Comparator.comparingDouble(index -> points.get(index).distanceTo(place)))
                .orElseThrow();
    }
}
