package org.flockwright.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.flockwright.files.Decimals;
import org.flockwright.model.Element;
import org.flockwright.model.RoadmapKind;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.value.Points;
import org.flockwright.navigation.Waypoints;
import org.flockwright.runtime.paths.Girth;
import org.flockwright.runtime.paths.Itinerary;
import org.flockwright.runtime.paths.Navigator;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Scene;

/** Finds what is wrong with the routes and waypoints of a built scene. It gives warnings, since groups go as far as they can. */
public record RouteCheck(Draft draft, Scene scene) {
    private static final int MOST_REPORTED = 20;

    /** Why a stop cannot be reached, as it reads after the stop's name. */
    public static String causeOf(Itinerary.Trouble trouble) {
        return switch (trouble) {
            case IN_AN_OBSTACLE -> "is inside an obstacle";
            case OUTSIDE_THE_WORLD -> "is outside the world";
            case NO_WAY -> "has no route to it";
        };
    }

    public static String describe(Position place) {
        return new Points(Decimals.round(place.x(), 2), Decimals.round(place.z(), 2)).toString();
    }

    List<Problem> problemsOf(RoadmapPlan plan, Pathfinder paths) {
        List<Problem> problems = new ArrayList<>();
        List<Route> routes = scene.routes().stream()
                .filter(route -> route.roadmap().equals(plan.id()))
                .toList();
        if (!routes.isEmpty()) {
            Navigator navigator = new Navigator(paths, scene.world(), scene.obstacles());
            routes.forEach(route -> check(route, plan, navigator).ifPresent(problems::add));
        }
        if (plan.kind() == RoadmapKind.WAYPOINTS) {
            waypointProblems(plan, paths).limit(MOST_REPORTED).forEach(problems::add);
        }
        return problems;
    }

    private Optional<Problem> check(Route route, RoadmapPlan plan, Navigator navigator) {
        List<Position> stops = Navigator.stopsOf(route, scene);
        Itinerary itinerary = navigator.plan(stops, Girth.NONE);
        return itinerary
                .trouble()
                .map(trouble -> Problem.warning(
                        draft.elements().get(route.id()),
                        (itinerary.reached() == 0 ? "its start" : "its stop") + " at "
                                + describe(stops.get(itinerary.reached())) + " " + causeOf(trouble),
                        trouble != Itinerary.Trouble.NO_WAY
                                ? "move it onto open ground"
                                : plan.kind() == RoadmapKind.WAYPOINTS
                                        ? "add waypoints or links that lead there"
                                        : "open a way that is wide enough, or make the roadmap's character smaller"));
    }

    private Stream<Problem> waypointProblems(RoadmapPlan plan, Pathfinder paths) {
        Waypoints graph = plan.waypoints();
        List<Waypoints.Link> links = graph.links(paths);
        IntFunction<Element> element =
                point -> draft.elements().get(plan.waypointIds().get(point));
        return Stream.concat(
                links.stream()
                        .filter(Waypoints.Link::isBlocked)
                        .map(link -> Problem.warning(
                                element.apply(link.from()),
                                "its link to " + describe(graph.points().get(link.to()))
                                        + (link.isOpen()
                                                ? " is blocked, so groups go round what is in the way"
                                                : " is blocked"),
                                "move one end, or delete the link")),
                graph.islands(links).stream()
                        .map(point -> Problem.warning(
                                element.apply(point),
                                paths.space().contains(graph.points().get(point))
                                        ? "it is cut off from the rest of the graph"
                                        : "the character does not fit there",
                                "move it, or add a waypoint between")));
    }
}
