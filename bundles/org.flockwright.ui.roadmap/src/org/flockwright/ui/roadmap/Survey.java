package org.flockwright.ui.roadmap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.compiler.Edition;
import org.flockwright.compiler.Memo;
import org.flockwright.compiler.RoadmapPlan;
import org.flockwright.compiler.RouteCheck;
import org.flockwright.model.RoadmapKind;
import org.flockwright.navigation.Narrows;
import org.flockwright.navigation.Stages;
import org.flockwright.navigation.Waypoints;
import org.flockwright.render.Tracing;
import org.flockwright.runtime.paths.Girth;
import org.flockwright.runtime.paths.Itinerary;
import org.flockwright.runtime.paths.Navigator;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.paths.Visibility;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Roadmap;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.ui.Themes;

/** Works out the lines that show a scene's roadmaps. One thread at a time uses it. */
final class Survey {
    private static final int SPACE = 0x12A5A0;
    private static final int GRAPH = 0x7D8896;
    private static final int BACKBONE = 0x9C6FE0;
    private static final int COSTLY = 0xD99A1E;
    private static final double BARB = 0.7;

    /** A place where a route or a waypoint has trouble. */
    record Mark(Position place, String text) {}

    /** All that is drawn, with the links of the waypoints that are shown. */
    record Findings(
            List<Tracing> tracings,
            List<Mark> marks,
            Map<String, List<Waypoints.Link>> links,
            List<RoadmapPlan> plans) {
        static final Findings NONE = new Findings(List.of(), List.of(), Map.of(), List.of());
    }

    private final Memo<Roadmap, Pathfinder> pathfinders = new Memo<>();
    private final Memo<List<Object>, Tracing> layers = new Memo<>();

    /** The space, graph and narrows are those of one roadmap, since several would be a tangle. */
    Findings look(
            Edition edition, Optional<String> current, Set<String> hidden, Set<RoadmapLayer> shown, Stages stages) {
        pathfinders.nextRound();
        layers.nextRound();
        Scene scene = edition.scene();
        Findings found = new Findings(
                new ArrayList<>(),
                new ArrayList<>(),
                new HashMap<>(),
                edition.blueprint().roadmaps());
        for (int index = 0; index < scene.roadmaps().size(); index++) {
            RoadmapPlan plan = edition.blueprint().roadmaps().get(index);
            if (hidden.contains(plan.id())) {
                continue;
            }
            Pathfinder paths = pathfinders.get(scene.roadmaps().get(index), Pathfinder::new);
            if (current.equals(Optional.of(plan.id()))) {
                addLayers(plan, paths, scene, shown, stages, found);
            }
            if (plan.kind() == RoadmapKind.WAYPOINTS) {
                addLinks(plan, paths, found);
            }
            Navigator navigator = new Navigator(paths, scene.world(), scene.obstacles());
            scene.routes().stream()
                    .filter(route -> route.roadmap().equals(plan.id()) && !hidden.contains(route.id()))
                    .forEach(route -> addRoute(route, plan, navigator, scene, shown, found));
        }
        return found;
    }

    /** That of the first flock on a route. */
    private static Girth girthOf(Route route, RoadmapPlan plan, Scene scene) {
        return scene.flocks().stream()
                .filter(flock -> scene.routesOf(flock).anyMatch(route.id()::equals))
                .findFirst()
                .map(flock -> Girth.of(route, flock.count(), flock.radius()))
                .orElse(Girth.of(route, 1, plan.radius()));
    }

    private void addLayers(
            RoadmapPlan plan, Pathfinder paths, Scene scene, Set<RoadmapLayer> shown, Stages stages, Findings found) {
        Roadmap roadmap = paths.roadmap();
        if (shown.contains(RoadmapLayer.GRAPH) && plan.kind() != RoadmapKind.WAYPOINTS) {
            found.tracings().add(layers.get(List.of(RoadmapLayer.GRAPH, paths), unknown -> graphOf(paths, stages)));
        }
        if (shown.contains(RoadmapLayer.SPACE)) {
            List<Position> corners = Position.listOf(roadmap.corners());
            found.tracings()
                    .add(new Tracing(
                            Position.lineOf(IntStream.range(0, corners.size())
                                    .boxed()
                                    .flatMap(corner -> Stream.of(
                                            corners.get(corner),
                                            corners.get(paths.space().after(corner))))
                                    .toList()),
                            SPACE,
                            0.9f,
                            1.2f));
        }
        if (shown.contains(RoadmapLayer.NARROWS)) {
            float width = plan.outline()
                    .map(Polyline::bounds)
                    .map(box -> Math.min(box.width(), box.depth()))
                    .orElse(2 * plan.radius());
            found.tracings()
                    .add(layers.get(
                            List.of(RoadmapLayer.NARROWS, paths),
                            unknown -> new Tracing(
                                    Position.lineOf(new Narrows(plan.withRadius(0)
                                                    .spaceIn(scene.world(), scene.obstacles())
                                                    .triangulate("", "", stages))
                                            .below(width)),
                                    Themes.ERROR,
                                    0.9f,
                                    3)));
        }
    }

    /** A visibility graph is drawn the fainter the more links it has, or it would cover the level. */
    private static Tracing graphOf(Pathfinder paths, Stages stages) {
        List<Position> ends = linksOf(paths, stages);
        double opacity =
                paths.roadmap().graph().isPresent() ? 0.9 : Math.max(0.02, Math.min(0.5, 15 / Math.sqrt(ends.size())));
        return new Tracing(Position.lineOf(ends), GRAPH, (float) opacity, 1);
    }

    private static List<Position> linksOf(Pathfinder paths, Stages stages) {
        Optional<Roadmap.Graph> graph = paths.roadmap().graph();
        List<Position> nodes = Position.listOf(
                graph.map(Roadmap.Graph::nodes).orElse(paths.roadmap().corners()));
        if (graph.isPresent()) {
            return graph.get().links().stream().mapToObj(nodes::get).toList();
        }
        Visibility visibility = new Visibility(paths.space());
        List<Position> ends = new ArrayList<>();
        for (int corner = 0; corner < nodes.size(); corner++) {
            stages.reach("Finding every link", corner / (double) nodes.size());
            for (int other : visibility.linksOf(corner)) {
                if (other > corner) {
                    Collections.addAll(ends, nodes.get(corner), nodes.get(other));
                }
            }
        }
        return ends;
    }

    private static void addLinks(RoadmapPlan plan, Pathfinder paths, Findings found) {
        List<Position> points = plan.waypoints().points();
        List<Waypoints.Link> links = plan.waypoints().links(paths);
        found.links().put(plan.id(), links);
        links.stream()
                .collect(Collectors.groupingBy(
                        link -> link.isBlocked() ? Themes.ERROR : link.cost() > 1 ? COSTLY : GRAPH,
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((rgb, alike) -> found.tracings()
                        .add(new Tracing(
                                Position.lineOf(alike.stream()
                                        .flatMap(
                                                link -> strokesOf(link, points.get(link.from()), points.get(link.to())))
                                        .toList()),
                                rgb,
                                0.8f,
                                1.2f)));
        plan.waypoints().islands(links).forEach(point -> found.marks().add(new Mark(points.get(point), "")));
    }

    /** A one-way link has an arrowhead in the middle. One that is blocked or banned has a cross there, and a banned one a gap too. */
    private static Stream<Position> strokesOf(Waypoints.Link link, Position from, Position to) {
        Position middle = from.toward(to, 0.5);
        Position along = to.minus(from).unit().times(Math.min(BARB, from.distanceTo(to) / 6));
        Position left = along.plus(new Position(along.z(), -along.x()).times(0.6));
        Position right = along.minus(new Position(along.z(), -along.x()).times(0.6));
        Stream<Position> cross =
                Stream.of(middle.minus(left), middle.plus(left), middle.minus(right), middle.plus(right));
        Stream<Position> detour = IntStream.range(1, link.detour().size())
                .boxed()
                .flatMap(end -> link.detour().subList(end - 1, end + 1).stream());
        return Stream.concat(
                link.detour().isEmpty() ? Stream.empty() : Stream.concat(cross, detour),
                switch (link.kind()) {
                    case TWO_WAY -> Stream.of(from, to);
                    case ONE_WAY -> Stream.of(from, to, middle, middle.minus(left), middle, middle.minus(right));
                    case BLOCKED -> Stream.concat(cross, Stream.of(from, to));
                    case BANNED ->
                        Stream.concat(cross, Stream.of(from, from.toward(to, 0.2), from.toward(to, 0.8), to));
                });
    }

    private static void addRoute(
            Route route, RoadmapPlan plan, Navigator navigator, Scene scene, Set<RoadmapLayer> shown, Findings found) {
        List<Position> stops = Navigator.stopsOf(route, scene);
        Itinerary itinerary = navigator.plan(stops, girthOf(route, plan, scene));
        if (shown.contains(RoadmapLayer.BACKBONE)) {
            found.tracings().add(Tracing.along(itinerary.backbone(), BACKBONE, 1, 1.5f));
        }
        if (shown.contains(RoadmapLayer.SHAPED)) {
            found.tracings().add(Tracing.along(itinerary.shaped(), Themes.ACCENT, 0.8f, 2));
        }
        itinerary
                .trouble()
                .ifPresent(trouble -> found.marks()
                        .add(new Mark(
                                stops.get(itinerary.reached()),
                                (itinerary.reached() == 0 ? "The start " : "This stop ")
                                        + RouteCheck.causeOf(trouble))));
    }
}
