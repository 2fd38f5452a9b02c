package org.flockwright.model.edit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.files.Decimals;
import org.flockwright.model.Element;
import org.flockwright.model.Flock;
import org.flockwright.model.Link;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.Obstacle;
import org.flockwright.model.Roadmap;
import org.flockwright.model.RoadmapKind;
import org.flockwright.model.Route;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Space;
import org.flockwright.model.TravelRoute;
import org.flockwright.model.Waypoint;
import org.flockwright.model.value.Points;

/** Builds roadmaps and routes. Run these inside an {@link EditStack}. */
public final class RoadmapEdits {
    public static final double TRAVEL_WEIGHT = 3;

    private final SceneModel scene;
    private final SceneEdits edits;

    public RoadmapEdits(SceneModel scene) {
        this.scene = scene;
        edits = new SceneEdits(scene);
    }

    /** The roadmap that the selection is about, or else the scene's first. */
    public static Optional<Roadmap> current(SceneModel scene, List<Element> selected) {
        return Stream.concat(
                        selected.stream().flatMap(element -> Stream.of(element, element.eContainer())),
                        scene.getRoadmaps().stream())
                .filter(Roadmap.class::isInstance)
                .map(Roadmap.class::cast)
                .findFirst();
    }

    /** Its character is as wide as the widest agent that walks. */
    public Roadmap addRoadmap(RoadmapKind kind) {
        Roadmap roadmap = ModelFactory.eINSTANCE.createRoadmap();
        roadmap.setKind(kind);
        roadmap.setOutline(Points.rectangle(-0.3, -0.3, 0.6, 0.6));
        scene.getFlocks().stream()
                .filter(flock -> flock.getSpace() == Space.PLANAR)
                .mapToDouble(Flock::getRadius)
                .max()
                .ifPresent(roadmap::setRadius);
        return edits.add(roadmap);
    }

    public Route addRoute(Roadmap roadmap, Points stops) {
        Route route = ModelFactory.eINSTANCE.createRoute();
        route.setPoints(stops);
        route.setMaySplit(true);
        return edits.add(roadmap, route);
    }

    /** Adds walkers who start round a route's first stop, and travel it. */
    public Flock addGroup(Route route, int count) {
        double radius = ((Roadmap) route.eContainer()).getRadius();
        Flock group = FlockPreset.walkers();
        group.setCount(count);
        group.setRadius(radius > 0 ? radius : group.getRadius());
        group.setSeparationRange(Decimals.round(3 * group.getRadius(), 3));
        group.setSpawnZone(edits.add(Shapes.zone(
                "Group start",
                Shapes.circle(
                        route.getPoints().x(0),
                        route.getPoints().z(0),
                        Decimals.round(group.getRadius() * (1 + 2 * Math.sqrt(count)), 2)))));
        group.getBehaviors().add(0, travel(route));
        return edits.add(group);
    }

    private static TravelRoute travel(Route route) {
        TravelRoute travel = ModelFactory.eINSTANCE.createTravelRoute();
        travel.setWeight(TRAVEL_WEIGHT);
        travel.setRoute(route);
        return travel;
    }

    /** Puts a route in the place of a wall, which is what a level's polyline is imported as, or along a control line. */
    public Route turnIntoRoute(Roadmap roadmap, Element line) {
        Route route = addRoute(roadmap, Placement.of(line).orElseThrow().rings().get(0));
        if (line instanceof Obstacle) {
            edits.delete(List.of(line));
            route.setName(Elements.nameOf(line));
        }
        return route;
    }

    public List<Waypoint> addWaypoints(Roadmap roadmap, Points places) {
        List<Waypoint> added = IntStream.range(0, places.size())
                .mapToObj(point -> {
                    Waypoint waypoint = ModelFactory.eINSTANCE.createWaypoint();
                    waypoint.setName("Waypoint " + (roadmap.getWaypoints().size() + point + 1));
                    waypoint.setX(Decimals.round(places.x(point), 4));
                    waypoint.setZ(Decimals.round(places.z(point), 4));
                    return waypoint;
                })
                .toList();
        edits.addAll(roadmap, added);
        return added;
    }

    /** The rule for each pair of waypoints, whichever way round it is. It is added where there is none. */
    public List<Link> link(Roadmap roadmap, List<List<Waypoint>> pairs) {
        Map<Set<Waypoint>, Link> known = new HashMap<>();
        roadmap.getLinks().forEach(link -> known.put(new HashSet<>(Arrays.asList(link.getFrom(), link.getTo())), link));
        List<Link> links = pairs.stream()
                .map(pair -> known.computeIfAbsent(new HashSet<>(pair), unsaid -> {
                    Link link = ModelFactory.eINSTANCE.createLink();
                    link.setFrom(pair.get(0));
                    link.setTo(pair.get(1));
                    return link;
                }))
                .toList();
        edits.addAll(
                roadmap,
                links.stream()
                        .filter(link -> link.eContainer() == null)
                        .distinct()
                        .toList());
        return links;
    }
}
