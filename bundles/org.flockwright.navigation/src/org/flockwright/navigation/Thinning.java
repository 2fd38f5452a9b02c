package org.flockwright.navigation;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flockwright.runtime.paths.FreeSpace;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Roadmap;

/** Turns a generated roadmap into few enough waypoints to edit. */
final class Thinning {
    /** How far a link may stray from the curve that it stands for, in metres. */
    private static final double TOLERANCE = 0.75;

    /** The widest turn of an outline that one waypoint stands for, in radians, and how far off it stands, in metres. */
    private static final double WIDEST_TURN = Math.PI / 2 + 0.01;

    private static final double STAND_OFF = 0.3;

    private Thinning() {}

    /** Takes out each node between two links for as long as one straight link does nearly as well. */
    static Waypoints of(Roadmap.Graph graph, Pathfinder paths) {
        List<Position> nodes = Position.listOf(graph.nodes());
        // For each node and each of its neighbours, how far their link strays already.
        List<Map<Integer, Double>> strays = nodes.stream()
                .<Map<Integer, Double>>map(node -> new TreeMap<>())
                .toList();
        IntStream.range(0, graph.costs().size())
                .forEach(link -> strays.get(graph.links().get(2 * link))
                        .put(graph.links().get(2 * link + 1), 0.0));
        for (double allowed = TOLERANCE / 64; allowed <= TOLERANCE; allowed *= 2) {
            for (int node = 0; node < nodes.size(); node++) {
                bypass(node, allowed, nodes, strays, paths);
            }
        }
        List<Integer> kept = IntStream.range(0, nodes.size())
                .filter(node -> !strays.get(node).isEmpty())
                .boxed()
                .toList();
        return new Waypoints(
                kept.stream().map(nodes::get).toList(),
                kept.stream()
                        .flatMap(node -> strays.get(node).keySet().stream()
                                .filter(other -> other > node)
                                .map(other -> new Waypoints.Link(
                                        Collections.binarySearch(kept, node),
                                        Collections.binarySearch(kept, other),
                                        Waypoints.Kind.TWO_WAY,
                                        1)))
                        .toList(),
                0);
    }

    private static void bypass(
            int node, double allowed, List<Position> nodes, List<Map<Integer, Double>> strays, Pathfinder paths) {
        List<Integer> ends = List.copyOf(strays.get(node).keySet());
        if (ends.size() != 2 || strays.get(ends.get(0)).containsKey(ends.get(1))) {
            return;
        }
        Position from = nodes.get(ends.get(0));
        Position to = nodes.get(ends.get(1));
        double stray = Collections.max(strays.get(node).values())
                + Line2D.ptSegDist(
                        from.x(),
                        from.z(),
                        to.x(),
                        to.z(),
                        nodes.get(node).x(),
                        nodes.get(node).z());
        if (stray <= allowed && paths.feeler().isClear(from, to)) {
            strays.get(node).clear();
            for (int end = 0; end < 2; end++) {
                strays.get(ends.get(end)).remove(node);
                strays.get(ends.get(end)).put(ends.get(1 - end), stray);
            }
        }
    }

    /** One point off each jutting corner or stretch of an arc, linked to all that it sees. */
    static Waypoints ofCorners(Pathfinder paths) {
        FreeSpace space = paths.space();
        List<Position> corners = Position.listOf(paths.roadmap().corners());
        List<Position> points = new ArrayList<>();
        boolean[] done = new boolean[corners.size()];
        for (int first = 0; first < done.length; first++) {
            // Each run starts after a long edge, unless the whole ring has none.
            boolean longEdge = corners.get(first).distanceTo(corners.get(space.after(first))) > 2 * STAND_OFF;
            for (int corner = first; longEdge && !done[corner]; ) {
                corner = standOff(corner, corners, paths, done, points);
            }
        }
        for (int first = 0; first < done.length; first++) {
            for (int corner = first; !done[corner]; ) {
                corner = standOff(corner, corners, paths, done, points);
            }
        }
        return new Waypoints(
                points,
                List.of(),
                corners.isEmpty()
                        ? 0
                        : paths.roadmap().corners().bounds().width()
                                + paths.roadmap().corners().bounds().depth());
    }

    /** Adds the point where the edge from a corner meets the one after the turn that follows, and returns that edge's corner. */
    private static int standOff(
            int from, List<Position> corners, Pathfinder paths, boolean[] done, List<Position> points) {
        FreeSpace space = paths.space();
        IntFunction<Position> edge = corner -> corners.get(space.after(corner)).minus(corners.get(corner));
        Position in = edge.apply(from).unit();
        IntToDoubleFunction turn = corner -> StrictMath.atan2(
                in.z() * edge.apply(corner).x() - in.x() * edge.apply(corner).z(), in.dot(edge.apply(corner)));
        int last = space.after(from);
        done[from] = true;
        while (!done[last]
                && edge.apply(last).length() <= 2 * STAND_OFF
                && turn.applyAsDouble(space.after(last)) > turn.applyAsDouble(last)
                && turn.applyAsDouble(space.after(last)) < WIDEST_TURN) {
            done[last] = true;
            last = space.after(last);
        }
        Position start = corners.get(space.after(from));
        Position outward = in.minus(edge.apply(last).unit()).unit();
        double bulge = start.distanceTo(corners.get(last)) / 2;
        if (turn.applyAsDouble(last) > 0) {
            Position middle = start.toward(corners.get(last), 0.5);
            DoubleStream.of(bulge + STAND_OFF, bulge + STAND_OFF / 8, bulge / 2)
                    .mapToObj(distance -> middle.plus(outward.times(distance)))
                    .filter(space::contains)
                    .findFirst()
                    .ifPresent(points::add);
        }
        return last;
    }
}
