package org.flockwright.runtime.internal.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.flockwright.runtime.paths.Feeler;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Polyline;

/** A leader's path in short pieces, with the room to each side. It is immutable. */
final class Trail {
    static final double LONGEST_PIECE = 0.4;
    private static final int HALVINGS = 7;

    final List<Position> points;
    final Polyline line;
    private final double[] places;

    /** The distance from the start to each point. */
    final double[] along;

    /** How far a member's centre can be to the right of each point, and to the left. */
    final float[] right;

    final float[] left;

    /** Only a hint, so threads may race for it. */
    private int lastFound;

    /** One that has no use for its room. */
    Trail(List<Position> path) {
        this(path, null, 0, 0);
    }

    /** Room is measured up to a limit, and past the obstacles that are small enough to split round. */
    Trail(List<Position> path, Pathfinder paths, double widest, double small) {
        points = new ArrayList<>(List.of(path.get(0)));
        for (int index = 1; index < path.size(); index++) {
            int pieces = (int) Math.ceil(path.get(index).distanceTo(path.get(index - 1)) / LONGEST_PIECE - 1e-6);
            for (int piece = 1; piece <= pieces; piece++) {
                points.add(path.get(index - 1).toward(path.get(index), piece / (double) pieces));
            }
        }
        line = Position.lineOf(points);
        places = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.z()))
                .toArray();
        along = new double[points.size()];
        right = new float[points.size()];
        left = new float[points.size()];
        for (int index = 0; index < along.length; index++) {
            along[index] = index == 0 ? 0 : along[index - 1] + points.get(index).distanceTo(points.get(index - 1));
            Position side = new Position(-aheadZ(index), aheadX(index));
            right[index] = widest == 0 ? 0 : room(paths, points.get(index), side.times(widest), small);
            left[index] = widest == 0 ? 0 : room(paths, points.get(index), side.times(-widest), small);
        }
    }

    private static float room(Pathfinder paths, Position from, Position way, double small) {
        double clear = clearShare(paths.feeler(), from, way);
        Position beyond = from.plus(way.times(clear)).plus(way.unit().times(small + way.length() / (1 << HALVINGS)));
        double passed = from.distanceTo(beyond);
        boolean splits = !paths.feeler().isClear(from, beyond)
                && paths.space().isSmall(paths.feeler().hit(), small)
                && paths.space().contains(beyond)
                && passed < way.length();
        return (float)
                (splits
                        ? passed
                                + (way.length() - passed)
                                        * clearShare(
                                                paths.feeler(),
                                                beyond,
                                                from.plus(way).minus(beyond))
                        : clear * way.length());
    }

    private static double clearShare(Feeler feeler, Position from, Position way) {
        double clear = feeler.isClear(from, from.plus(way)) ? 1 : 0;
        for (int halving = 1; halving <= HALVINGS && clear < 1; halving++) {
            double tried = clear + Math.scalb(1.0, -halving);
            clear = feeler.isClear(from, from.plus(way.times(tried))) ? tried : clear;
        }
        return clear;
    }

    int last() {
        return along.length - 1;
    }

    double length() {
        return along[last()];
    }

    double x(int point) {
        return places[2 * point];
    }

    double z(int point) {
        return places[2 * point + 1];
    }

    /** The last point at or before a distance from the start. */
    int pointAt(double distance) {
        // Members ask about much the same place, step after step.
        int near = lastFound;
        if (near < last() && along[near] < distance && distance < along[near + 1]) {
            return near;
        }
        int found = Arrays.binarySearch(along, distance);
        int point = Math.max(0, found >= 0 ? found : -found - 2);
        lastFound = point;
        return point;
    }

    /** The nearest point up to a given one. Of two about as near, as where a route goes back on itself, it is the later. */
    int nearestTo(Position place, int farthest) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int point = farthest; point >= 0; point--) {
            double distance = points.get(point).distanceTo(place);
            if (distance < least - (point < nearest - 2 ? LONGEST_PIECE : 0)) {
                least = distance;
                nearest = point;
            }
        }
        return nearest;
    }

    double xAt(double distance) {
        int point = pointAt(distance);
        return x(point) + (distance - along[point]) * aheadX(point);
    }

    double zAt(double distance) {
        int point = pointAt(distance);
        return z(point) + (distance - along[point]) * aheadZ(point);
    }

    /** The unit direction of the piece that starts at a point. */
    double aheadX(int point) {
        return last() == 0 ? 1 : (x(endOf(point)) - x(endOf(point) - 1)) / lengthTo(endOf(point));
    }

    double aheadZ(int point) {
        return last() == 0 ? 0 : (z(endOf(point)) - z(endOf(point) - 1)) / lengthTo(endOf(point));
    }

    private int endOf(int piece) {
        return Math.min(last(), piece + 1);
    }

    private double lengthTo(int point) {
        double dx = x(point) - x(point - 1);
        double dz = z(point) - z(point - 1);
        return Math.max(1e-12, Math.sqrt(dx * dx + dz * dz));
    }
}
