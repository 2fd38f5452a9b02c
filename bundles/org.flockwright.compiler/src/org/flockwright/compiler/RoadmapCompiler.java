package org.flockwright.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.model.CharacterShape;
import org.flockwright.model.Element;
import org.flockwright.model.Roadmap;
import org.flockwright.model.Waypoint;
import org.flockwright.model.edit.Elements;
import org.flockwright.navigation.Waypoints;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Route;

/**
 * Copies roadmaps and their routes into plain data.
 *
 * @param sound tells the objects that have no error
 */
record RoadmapCompiler(Predicate<EObject> sound) {
    RoadmapPlan plan(Roadmap roadmap) {
        List<Waypoint> points = roadmap.getWaypoints().stream().filter(sound).toList();
        Map<Waypoint, Integer> places = new HashMap<>();
        points.forEach(point -> places.put(point, places.size()));
        List<Waypoints.Link> rules = roadmap.getLinks().stream()
                .filter(link ->
                        sound.test(link) && places.containsKey(link.getFrom()) && places.containsKey(link.getTo()))
                .map(link -> new Waypoints.Link(
                        places.get(link.getFrom()),
                        places.get(link.getTo()),
                        Waypoints.Kind.valueOf(link.getUse().name()),
                        (float) link.getCost()))
                .toList();
        return new RoadmapPlan(
                roadmap.getId(),
                Elements.nameOf(roadmap),
                roadmap.getKind(),
                (float) roadmap.getRadius(),
                Optional.ofNullable(roadmap.getOutline())
                        .filter(outline -> roadmap.getCharacter() == CharacterShape.POLYGON)
                        .map(PlainData::polyline),
                roadmap.isHulls(),
                new Waypoints(
                        points.stream()
                                .map(point -> new Position(point.getX(), point.getZ()))
                                .toList(),
                        rules,
                        (float) roadmap.getReach()),
                points.stream().map(Element::getId).toList());
    }

    Route route(org.flockwright.model.Route route) {
        return new Route(
                route.getId(),
                Elements.nameOf(route),
                ((Roadmap) route.eContainer()).getId(),
                PlainData.polyline(route.getPoints()),
                Optional.ofNullable(route.getGoal()).filter(sound).map(Element::getId),
                Route.Repeat.valueOf(route.getRepeat().name()),
                Route.Formation.valueOf(route.getFormation().name()),
                (float) route.getSpacing(),
                (float) route.getClearance(),
                route.isMaySplit() ? (float) route.getSmallObstacle() : 0);
    }
}
