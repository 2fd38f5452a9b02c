package org.flockwright.runtime.paths;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flockwright.runtime.internal.space.Probe;

/** Turns a backbone into the leader's path: off the corners, and with arcs for bends. Every change is checked against the free space. */
final class Shaping {
    private static final int HALVINGS = 7;
    private static final int OFFSET_STEPS = 16;
    private static final double OFFSET_GROWTH = 1.35;
    private static final double LONGEST_MITRE = 1.5;

    /** How much the offset may change for each metre along the path. */
    private static final double FLARE = 0.4;

    /** The share of the clearance that is kept from an obstacle that the group splits round. */
    private static final double SPLITTING = 0.15;

    /** An offset stops where it gains less distance from obstacles than this share of its length. */
    private static final double LEAST_GAIN = 0.6;

    /** Bends that stray less than this share of the room round them from a straight line are noise. */
    private static final double NOISE = 0.2;

    /** An offset path is made of arcs round corners, which must not be cut. */
    private static final double OFFSET_NOISE = 0.04;

    /** The angle between the pieces of an arc, in radians. */
    private static final double ARC_STEP = 0.12;

    private final FreeSpace space;
    private final Feeler feeler;
    private final Probe probe;
    private final double clearance;
    private final double small;
    private final boolean onGraph;

    Shaping(Pathfinder paths, Probe probe, Girth girth) {
        small = girth.smallObstacle();
        onGraph = paths.roadmap().graph().isPresent();
        space = paths.space();
        feeler = paths.feeler();
        this.probe = probe;
        clearance = girth.clearance();
    }

    /** A way over a graph is clear of obstacles already, except where it follows a boundary. */
    List<Position> loosened(List<Position> backbone) {
        List<Position> plain = onGraph ? simplified(backbone) : backbone;
        return onGraph && plain.stream().noneMatch(this::isOffset) ? plain : offset(plain);
    }

    private boolean isOffset(Position point) {
        return !onGraph || space.cornerAt(point) != FreeSpace.NONE;
    }

    /** Moves each corner of a taut path out along its normal, by less where that would bring it to another obstacle. */
    private List<Position> offset(List<Position> backbone) {
        // A corner that the path only runs past has no normal to go by.
        List<Position> taut = simplified(backbone, corner -> 1e-3);
        double[] most = new double[taut.size()];
        Arrays.fill(most, Double.POSITIVE_INFINITY);
        List<Position> farthest = offset(taut, most);
        // One corner that stood far out between two that cannot would make a spike.
        Arrays.setAll(
                most,
                index -> isOffset(taut.get(index))
                        ? farthest.get(index).distanceTo(taut.get(index))
                        : Double.POSITIVE_INFINITY);
        for (int index = 1; index < most.length; index++) {
            most[index] = Math.min(
                    most[index], most[index - 1] + FLARE * taut.get(index).distanceTo(taut.get(index - 1)));
        }
        for (int index = most.length - 2; index >= 0; index--) {
            most[index] = Math.min(
                    most[index], most[index + 1] + FLARE * taut.get(index).distanceTo(taut.get(index + 1)));
        }
        return simplified(offset(taut, most), point -> OFFSET_NOISE * clearance);
    }

    private List<Position> offset(List<Position> taut, double[] most) {
        List<Position> moved = new ArrayList<>(taut);
        // Twice, since a corner may be held back by the next until that has moved too.
        for (int at = 0; at < 2 * taut.size(); at++) {
            int index = at < taut.size() ? at : 2 * taut.size() - 1 - at;
            if (index > 0 && index < taut.size() - 1 && isOffset(taut.get(index))) {
                Position corner = taut.get(index);
                Position in = corner.minus(taut.get(index - 1)).unit();
                Position out = taut.get(index + 1).minus(corner).unit();
                double mitre =
                        Math.min(LONGEST_MITRE, 2 / Math.max(1e-9, in.plus(out).length()));
                moved.set(
                        index,
                        offsetOf(
                                corner,
                                in.minus(out)
                                        .unit()
                                        .times(Math.min(
                                                most[index],
                                                clearance
                                                        * mitre
                                                        * (space.isSmall(space.cornerAt(corner), small)
                                                                ? SPLITTING
                                                                : 1))),
                                moved,
                                index));
            }
        }
        return moved;
    }

    private Position offsetOf(Position corner, Position full, List<Position> path, int index) {
        Position best = path.get(index);
        double gap = gapAt(corner);
        for (int step = OFFSET_STEPS; step >= 0; step--) {
            Position tried = corner.plus(full.times(StrictMath.pow(OFFSET_GROWTH, -step)));
            if (gapAt(tried) < gap + LEAST_GAIN * tried.distanceTo(corner)) {
                break;
            }
            best = isClear(path.get(index - 1), tried) && isClear(tried, path.get(index + 1)) ? tried : best;
        }
        return best;
    }

    private double gapAt(Position point) {
        double reach = 2 * LONGEST_MITRE * clearance + 2;
        probe.collect(point.x(), point.z(), reach, 0, 0);
        return Math.min(reach, probe.gap(point.x(), point.z()));
    }

    /** Drops the points that hardly bend the path, after Douglas and Peucker. */
    private List<Position> simplified(List<Position> path) {
        return simplified(path, point -> NOISE * Math.min(clearance, gapAt(point)));
    }

    private List<Position> simplified(List<Position> path, ToDoubleFunction<Position> tolerance) {
        List<Position> kept = new ArrayList<>(List.of(path.get(0)));
        Deque<Integer> ends = new ArrayDeque<>(List.of(path.size() - 1));
        for (int from = 0; !ends.isEmpty(); ) {
            Position start = path.get(from);
            Position end = path.get(ends.peek());
            Optional<Integer> farthest = IntStream.range(from + 1, ends.peek())
                    .boxed()
                    .max(Comparator.comparingDouble(index -> strayOf(path.get(index), start, end)));
            if (farthest.isPresent()
                    && (strayOf(path.get(farthest.get()), start, end)
                                    > tolerance.applyAsDouble(path.get(farthest.get()))
                            || !isClear(start, end))) {
                ends.push(farthest.get());
            } else {
                from = ends.pop();
                kept.add(end);
            }
        }
        return kept;
    }

    private static double strayOf(Position point, Position from, Position to) {
        Position along = to.minus(from);
        return point.distanceTo(from.toward(
                to, Math.max(0, Math.min(1, point.minus(from).dot(along) / Math.max(1e-18, along.dot(along))))));
    }

    /** Puts in each bend the arc that is tangent to both links, as wide as fits. */
    List<Position> rounded(List<Position> path) {
        List<Position> round = new ArrayList<>(List.of(path.get(0)));
        for (int index = 1; index < path.size() - 1; index++) {
            Position bend = path.get(index);
            Position back = path.get(index - 1).minus(bend);
            Position on = path.get(index + 1).minus(bend);
            // The sharper the bend, the sooner an arc would turn short of it.
            double bluntness =
                    Math.max(0.2, Math.min(1, back.unit().minus(on.unit()).length()));
            double longest = Math.min(LONGEST_MITRE * clearance * bluntness, Math.min(back.length(), on.length()) / 2);
            round.addAll(IntStream.range(0, HALVINGS)
                    .mapToObj(halving -> arc(bend, back.unit(), on.unit(), Math.scalb(longest, -halving)))
                    .filter(arc -> IntStream.range(1, arc.size())
                            .allMatch(piece -> isClear(arc.get(piece - 1), arc.get(piece))))
                    .findFirst()
                    .orElse(List.of(bend)));
        }
        round.add(path.get(path.size() - 1));
        return round;
    }

    private static List<Position> arc(Position bend, Position back, Position on, double tangent) {
        double turn = StrictMath.acos(Math.max(-1, Math.min(1, -back.dot(on))));
        double signed = back.x() * on.z() - back.z() * on.x() < 0 ? turn : -turn;
        int pieces = (int) Math.ceil(turn / ARC_STEP);
        double chord = pieces == 0 ? 0 : 2 * tangent / StrictMath.tan(turn / 2) * StrictMath.sin(turn / pieces / 2);
        List<Position> points = new ArrayList<>(List.of(bend.plus(back.times(tangent))));
        for (int piece = 0; piece < pieces; piece++) {
            double angle = StrictMath.atan2(-back.z(), -back.x()) + signed * (piece + 0.5) / pieces;
            points.add(points.get(piece).plus(new Position(StrictMath.cos(angle), StrictMath.sin(angle)).times(chord)));
        }
        return points;
    }

    private boolean isClear(Position from, Position to) {
        return space.contains(to) && (feeler.isClear(from, to) || feeler.isClear(to, from));
    }
}
