package org.flockwright.navigation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Roadmap;

/**
 * A designer's points, and what was said about the links between them.
 *
 * @param reach points that see each other are linked by themselves up to this far apart, in metres
 */
public record Waypoints(List<Position> points, List<Link> rules, float reach) {
    /** How a link can be used. */
    public enum Kind {
        TWO_WAY,
        ONE_WAY,
        BANNED,
        /** It was asked for, but there is no way from one end to the other. */
        BLOCKED
    }

    /**
     * A link between two points, which are given by their places in the list.
     *
     * @param detour the way along the boundary of what blocks it, with both ends; empty if nothing does
     */
    public record Link(int from, int to, Kind kind, float cost, List<Position> detour) {
        public Link(int from, int to, Kind kind, float cost) {
            this(from, to, kind, cost, List.of());
        }

        public boolean isBlocked() {
            return kind == Kind.BLOCKED || !detour.isEmpty();
        }

        /** For each metre of the straight line. */
        float fullCost() {
            return detour.isEmpty()
                    ? cost
                    : (float) (cost
                            * Position.lengthOf(detour)
                            / detour.get(0).distanceTo(detour.get(detour.size() - 1)));
        }

        public boolean isOpen() {
            return kind == Kind.TWO_WAY || kind == Kind.ONE_WAY;
        }
    }

    /** Every link: those with a rule, and those that appear by themselves. */
    public List<Link> links(Pathfinder paths) {
        Map<Set<Integer>, Link> links = new LinkedHashMap<>();
        for (Link rule : rules) {
            if (rule.from != rule.to) {
                links.put(
                        Set.of(rule.from, rule.to),
                        rule.isOpen() && !see(paths, rule.from, rule.to) ? blocked(rule, paths) : rule);
            }
        }
        for (int from = 0; from < points.size() && reach > 0; from++) {
            for (int to = from + 1; to < points.size(); to++) {
                if (points.get(from).distanceTo(points.get(to)) <= reach && see(paths, from, to)) {
                    links.putIfAbsent(Set.of(from, to), new Link(from, to, Kind.TWO_WAY, 1));
                }
            }
        }
        return List.copyOf(links.values());
    }

    private Link blocked(Link rule, Pathfinder paths) {
        return paths.shortest(points.get(rule.from), points.get(rule.to))
                .map(detour -> new Link(rule.from, rule.to, rule.kind, rule.cost, detour))
                .orElseGet(() -> new Link(rule.from, rule.to, Kind.BLOCKED, rule.cost));
    }

    public Roadmap.Graph graph(Pathfinder paths) {
        GraphSketch graph = new GraphSketch();
        points.stream().map(paths.space()::snap).filter(paths.space()::contains).forEach(graph::add);
        for (Link link : links(paths).stream().filter(Link::isOpen).toList()) {
            graph.link(
                    paths.space().snap(points.get(link.from)),
                    paths.space().snap(points.get(link.to)),
                    link.fullCost());
            if (link.kind == Kind.TWO_WAY) {
                graph.link(
                        paths.space().snap(points.get(link.to)),
                        paths.space().snap(points.get(link.from)),
                        link.fullCost());
            }
        }
        return graph.finish();
    }

    /** The points that no open links join to the largest part of the graph. */
    public List<Integer> islands(List<Link> links) {
        int[] parent = IntStream.range(0, points.size()).toArray();
        IntUnaryOperator root = point -> {
            int at = point;
            while (parent[at] != at) {
                parent[at] = parent[parent[at]];
                at = parent[at];
            }
            return at;
        };
        links.stream()
                .filter(Link::isOpen)
                .forEach(link -> parent[root.applyAsInt(link.from)] = root.applyAsInt(link.to));
        return IntStream.range(0, points.size())
                .boxed()
                .collect(Collectors.groupingBy(root::applyAsInt, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(part -> -part.size()))
                .skip(1)
                .flatMap(List::stream)
                .toList();
    }

    private boolean see(Pathfinder paths, int one, int other) {
        Position from = paths.space().snap(points.get(one));
        Position to = paths.space().snap(points.get(other));
        return paths.feeler().isClear(from, to) || paths.feeler().isClear(to, from);
    }

    /** Few enough points to edit, on the roadmap's junctions and bends, with its links between them. */
    public static Waypoints from(Roadmap generated) {
        Pathfinder paths = new Pathfinder(generated);
        return generated.graph().isPresent() ? Thinning.of(generated.graph().get(), paths) : Thinning.ofCorners(paths);
    }
}
