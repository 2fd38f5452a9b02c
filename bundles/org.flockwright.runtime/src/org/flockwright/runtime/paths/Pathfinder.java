package org.flockwright.runtime.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.internal.space.Buckets;
import org.flockwright.runtime.scene.Roadmap;

/** Finds ways over a roadmap. The answers do not depend on what was asked before. One thread uses it. */
public final class Pathfinder {
    /** How many of the nearest nodes are tried for one in sight. */
    private static final int MOST_LOOKS = 24;

    private final Roadmap roadmap;
    private final FreeSpace space;
    private final Feeler feeler;
    private final Visibility visibility;
    private final Search overCorners;
    private final List<Position> nodes;
    private final int[] islandOfNode;
    private final Optional<Search> overGraph;

    public Pathfinder(Roadmap roadmap) {
        this.roadmap = roadmap;
        space = new FreeSpace(roadmap);
        feeler = new Feeler(space);
        visibility = new Visibility(space);
        overCorners = new Search(space.x, space.z, visibility::linksOf, 1);
        nodes = roadmap.graph().map(graph -> Position.listOf(graph.nodes())).orElse(List.of());
        islandOfNode = nodes.stream().mapToInt(space::islandOf).toArray();
        overGraph = roadmap.graph().map(this::searchOf);
    }

    public Roadmap roadmap() {
        return roadmap;
    }

    public FreeSpace space() {
        return space;
    }

    public Feeler feeler() {
        return feeler;
    }

    /** The way over the roadmap before shaping, with both ends. Empty if there is none, or an end is not in the free space. */
    public Optional<List<Position>> backbone(Position from, Position to) {
        if (overGraph.isEmpty() || !areJoined(space.snap(from), space.snap(to))) {
            return shortest(from, to);
        }
        OptionalInt entry = nearestNode(space.snap(from));
        OptionalInt exit = nearestNode(space.snap(to));
        if (entry.isEmpty() || exit.isEmpty()) {
            return Optional.empty();
        }
        return overGraph
                .get()
                .find(from, new int[] {entry.getAsInt()}, new int[] {exit.getAsInt()}, nodes.get(exit.getAsInt()))
                .flatMap(this::roundWhatBlocks)
                .flatMap(way -> join(from, way, to));
    }

    /** Casts the leader's feeler along each link. On a hit it follows the obstacle's boundary, by the shorter side, until it is clear. */
    private Optional<List<Position>> roundWhatBlocks(List<Position> way) {
        List<Position> clear = new ArrayList<>(way.subList(0, 1));
        for (int link = 1; link < way.size(); link++) {
            Optional<List<Position>> round = shortest(way.get(link - 1), way.get(link));
            if (round.isEmpty()) {
                return round;
            }
            clear.addAll(round.get().subList(1, round.get().size()));
        }
        return Optional.of(clear);
    }

    /** The shortest way that there is, whatever the roadmap's graph. */
    public Optional<List<Position>> shortest(Position from, Position to) {
        Position start = space.snap(from);
        Position goal = space.snap(to);
        if (!areJoined(start, goal)) {
            return Optional.empty();
        }
        Optional<List<Position>> corners = sees(start, goal)
                ? Optional.of(List.of())
                : overCorners.find(start, visibility.linksOf(start), visibility.linksOf(goal), goal);
        return corners.map(way ->
                Stream.of(List.of(from), way, List.of(to)).flatMap(List::stream).toList());
    }

    /** The point itself, or else the nearest within a distance that is in the free space. */
    public Optional<Position> nearestFree(Position point, double reach) {
        double[] entry = new double[2];
        if (space.contains(space.snap(point))) {
            return Optional.of(space.snap(point));
        }
        int triangle = space.enter(point.x(), point.z(), reach, entry);
        if (triangle == FreeSpace.NONE) {
            return Optional.empty();
        }
        Position snapped = space.snap(new Position(entry[0], entry[1]));
        int corner = space.start[3 * triangle];
        return Optional.of(space.contains(snapped) ? snapped : new Position(space.x[corner], space.z[corner]));
    }

    private boolean areJoined(Position one, Position other) {
        return space.contains(one) && space.islandOf(one) == space.islandOf(other);
    }

    /** A point on a corner or an edge is in several triangles, and the line may leave through any. */
    private boolean sees(Position from, Position to) {
        int cell = space.cellOf(from.x(), from.z());
        return IntStream.range(space.trianglesOfCell.start(cell), space.trianglesOfCell.end(cell))
                .map(space.trianglesOfCell::item)
                .anyMatch(triangle -> space.contains(triangle, from.x(), from.z())
                        && feeler.isClear(triangle, from.x(), from.z(), to.x(), to.z()));
    }

    /** One in sight if there is one among the nearest, and else the nearest that can be walked to. */
    private OptionalInt nearestNode(Position point) {
        int island = space.islandOf(point);
        OptionalInt nearest = OptionalInt.empty();
        double passed = -1;
        for (int look = 0; look < MOST_LOOKS; look++) {
            int best = FreeSpace.NONE;
            double least = Double.POSITIVE_INFINITY;
            for (int node = 0; node < islandOfNode.length; node++) {
                double distance = islandOfNode[node] == island ? point.distanceTo(nodes.get(node)) : -1;
                if (distance > passed && distance < least) {
                    least = distance;
                    best = node;
                }
            }
            if (best == FreeSpace.NONE) {
                break;
            } else if (sees(point, nodes.get(best))) {
                return OptionalInt.of(best);
            }
            nearest = look == 0 ? OptionalInt.of(best) : nearest;
            passed = least;
        }
        return nearest;
    }

    /** Links the ends to a way over the graph. It skips an end node that would mean going back. */
    private Optional<List<Position>> join(Position from, List<Position> way, Position to) {
        int first = way.size() > 1 && isShortcut(from, way.get(0), way.get(1)) ? 1 : 0;
        int last = way.size()
                - (way.size() > first + 1 && isShortcut(to, way.get(way.size() - 1), way.get(way.size() - 2)) ? 2 : 1);
        return shortest(from, way.get(first))
                .flatMap(in -> shortest(way.get(last), to)
                        .map(out -> Stream.of(in.subList(0, in.size() - 1), way.subList(first, last), out)
                                .flatMap(List::stream)
                                .toList()));
    }

    private boolean isShortcut(Position end, Position node, Position onward) {
        return end.minus(node).dot(onward.minus(node)) > 0 && sees(space.snap(end), onward);
    }

    private Search searchOf(Roadmap.Graph graph) {
        Buckets linksOfNode = new Buckets(
                nodes.size(),
                graph.costs().size(),
                (link, into) -> into.accept(graph.links().get(2 * link)));
        int[][] ends = IntStream.range(0, nodes.size())
                .mapToObj(node -> IntStream.range(linksOfNode.start(node), linksOfNode.end(node))
                        .map(entry -> graph.links().get(2 * linksOfNode.item(entry) + 1))
                        .toArray())
                .toArray(int[][]::new);
        Search.Links links = new Search.Links() {
            @Override
            public int[] from(int node) {
                return ends[node];
            }

            @Override
            public double cost(int node, int link) {
                return graph.costs().get(linksOfNode.item(linksOfNode.start(node) + link));
            }
        };
        return new Search(
                nodes.stream().mapToDouble(Position::x).toArray(),
                nodes.stream().mapToDouble(Position::z).toArray(),
                links,
                IntStream.range(0, graph.costs().size())
                        .mapToDouble(graph.costs()::get)
                        .min()
                        .orElse(1));
    }
}
