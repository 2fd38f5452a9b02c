package org.flockwright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.RoadmapBuilder;
import org.flockwright.compiler.RoadmapPlan;
import org.flockwright.navigation.Narrows;
import org.flockwright.navigation.Stages;
import org.flockwright.navigation.Waypoints;
import org.flockwright.runtime.paths.FreeSpace;
import org.flockwright.runtime.paths.Girth;
import org.flockwright.runtime.paths.Navigator;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Ints;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.testkit.SceneSketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;

class RoadmapTest {
    private final SceneSketch sketch = new SceneSketch();

    private static Pathfinder build(Scene scene, RoadmapPlan plan) {
        return RoadmapBuilder.buildOne(plan, scene.world(), scene.obstacles(), Stages.UNWATCHED);
    }

    private Pathfinder build(RoadmapKind kind, float radius) {
        return build(sketch.build(), RoadmapPlan.forDisc(kind, radius));
    }

    private static double length(Pathfinder paths, double fromX, double fromZ, double toX, double toZ) {
        return paths.backbone(new Position(fromX, fromZ), new Position(toX, toZ))
                .map(Position::lengthOf)
                .orElse(-1.0);
    }

    @Test
    void aDiscGoesRoundACircleOnTwoTangentsAndAnArc() {
        sketch.add(3, new Shape.Circle(20, 15, 4));
        // From 10 m off a grown radius of 5, each tangent is the root of 75, and the arc a sixth of the circle.
        assertEquals(
                2 * Math.sqrt(75) + 5 * Math.PI / 3, length(build(RoadmapKind.VISIBILITY, 1), 10, 15, 30, 15), 0.03);
    }

    @Test
    void aPolygonCharacterIsMirroredOntoObstaclesAndHullsCloseNotches() {
        sketch.add(
                3,
                new Shape.Polygon(
                        new Polyline(15, 10, 25, 10, 25, 20, 23, 20, 23, 12, 17, 12, 17, 20, 15, 20), List.of()));
        RoadmapPlan disc = RoadmapPlan.forDisc(RoadmapKind.VISIBILITY, 0);
        FreeSpace space = build(
                        sketch.build(),
                        new RoadmapPlan(
                                "",
                                "",
                                disc.kind(),
                                0,
                                Optional.of(new Polyline(0, 0, 2, 0, 0, 1)),
                                false,
                                disc.waypoints(),
                                List.of()))
                .space();
        assertEquals(
                List.of(true, false, true, true),
                Stream.of(12.9, 13.1, 25.1, 20.0)
                        .map(x -> space.contains(new Position(x, 15)))
                        .toList());
        assertEquals(
                -1,
                length(
                        build(
                                sketch.build(),
                                new RoadmapPlan(
                                        "", "", disc.kind(), 0, Optional.empty(), true, disc.waypoints(), List.of())),
                        1,
                        1,
                        20,
                        15));
    }

    @ParameterizedTest
    @EnumSource(names = {"VISIBILITY", "VORONOI"})
    void nothingPassesAThinWallOrWhereTwoObstaclesTouch(RoadmapKind kind) {
        sketch.add(3, SceneSketch.box(10, 0, 12, 15))
                .add(3, SceneSketch.box(12, 15, 14, 30))
                .add(3, new Shape.Wall(new Polyline(30, -1, 30, 31), 0));
        Pathfinder paths = build(kind, 0);
        assertEquals(List.of(-1.0, -1.0), List.of(length(paths, 11, 16, 13, 14), length(paths, 29, 5, 31, 5)));
    }

    @Test
    void theVoronoiRoadmapKeepsToTheMiddle() {
        sketch.add(3, SceneSketch.box(10, 0, 30, 12)).add(3, SceneSketch.box(10, 16, 30, 29.5f));
        Pathfinder paths = build(RoadmapKind.VORONOI, 0.5f);
        paths.backbone(new Position(3, 3), new Position(37, 3)).orElseThrow().stream()
                .filter(point -> point.x() > 10 && point.x() < 30)
                .forEach(point -> assertEquals(14, point.z(), 0.02));
    }

    @ParameterizedTest
    @ValueSource(floats = {0.05f, 0.3f, 0.5f, 0.59f, 0.61f})
    void everyGapThatIsTooNarrowIsFoundAndNoOther(float gap) {
        sketch.add(3, SceneSketch.box(10, 0, 13, 12))
                .add(3, SceneSketch.box(10.2f, 12 + gap, 12.9f, 30))
                .add(3, new Shape.Circle(20, 10, 1))
                .add(3, new Shape.Circle(22 + gap, 10, 1))
                .add(3, new Shape.Wall(new Polyline(30, 10, 34, 30 - gap), 0));
        List<Position> ends = new Narrows(build(RoadmapKind.VISIBILITY, 0).roadmap()).below(0.6);
        assertEquals(
                gap < 0.6 ? Set.of(1L, 2L, 3L) : Set.of(),
                ends.stream().map(end -> Math.round(end.x() / 10)).collect(Collectors.toSet()));
        IntStream.range(0, ends.size() / 2)
                .forEach(line -> assertEquals(gap, ends.get(2 * line).distanceTo(ends.get(2 * line + 1)), 0.01));
    }

    @Test
    void onRandomLevelsLengthsAreThoseOfBruteForceAndVoronoiFindsTheSameWays() {
        for (int seed = 0; seed < 25; seed++) {
            Scene scene = SceneSketch.random(seed * 7919L).build();
            float radius = seed % 3 * 0.3f;
            Pathfinder paths = build(scene, RoadmapPlan.forDisc(RoadmapKind.VISIBILITY, radius));
            Pathfinder voronoi = build(scene, RoadmapPlan.forDisc(RoadmapKind.VORONOI, radius));
            Navigator navigator = new Navigator(paths, scene.world(), scene.obstacles());
            List<Position> ends = freePoints(scene, paths, seed);
            double[] expected = bruteForce(paths, ends);
            for (int end = 1; end < ends.size(); end++) {
                assertEquals(
                        expected[end],
                        paths.backbone(ends.get(0), ends.get(end))
                                .map(Position::lengthOf)
                                .orElse(Double.POSITIVE_INFINITY),
                        1e-6,
                        "seed " + seed);
                assertEquals(
                        Double.isFinite(expected[end]),
                        voronoi.backbone(ends.get(0), ends.get(end)).isPresent(),
                        "seed " + seed);
                assertTrue(
                        navigator.leastClearance(
                                        navigator
                                                .plan(List.of(ends.get(0), ends.get(end)), new Girth(2, 0))
                                                .shaped(),
                                        5)
                                >= 0.985 * radius,
                        "seed " + seed);
            }
        }
    }

    private static List<Position> freePoints(Scene scene, Pathfinder paths, long seed) {
        Random random = new Random(seed);
        Bounds area = scene.world().bounds();
        return Stream.generate(() -> paths.space()
                        .snap(new Position(
                                random.nextDouble(area.minX(), area.maxX()),
                                random.nextDouble(area.minZ(), area.maxZ()))))
                .filter(paths.space()::contains)
                .limit(8)
                .toList();
    }

    /** Dijkstra from the first end over all pairs of corners, with JTS to say which see each other. */
    private static double[] bruteForce(Pathfinder paths, List<Position> ends) {
        GeometryFactory factory = new GeometryFactory();
        List<Coordinate> nodes = Stream.concat(
                        ends.stream(), Position.listOf(paths.roadmap().corners()).stream())
                .map(point -> new Coordinate(point.x(), point.z()))
                .toList();
        Ints corners = paths.roadmap().triangles();
        List<Geometry> triangles = IntStream.range(0, corners.size() / 3)
                .<Geometry>mapToObj(triangle -> factory.createPolygon(IntStream.range(0, 4)
                        .mapToObj(corner -> nodes.get(ends.size() + corners.get(3 * triangle + corner % 3)))
                        .toArray(Coordinate[]::new)))
                .toList();
        RelateNG free = RelateNG.prepare(OverlayNGRobust.union(triangles));
        double[] best = DoubleStream.concat(
                        DoubleStream.of(0),
                        DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(nodes.size() - 1))
                .toArray();
        Set<Integer> open = IntStream.range(0, nodes.size()).boxed().collect(Collectors.toSet());
        while (!open.isEmpty()) {
            int node = Collections.min(open, Comparator.comparingDouble(other -> best[other]));
            open.remove(node);
            for (int other : open) {
                double through = best[node] + nodes.get(node).distance(nodes.get(other));
                if (through < best[other]
                        && free.evaluate(
                                factory.createLineString(new Coordinate[] {nodes.get(node), nodes.get(other)}),
                                RelatePredicate.covers())) {
                    best[other] = through;
                }
            }
        }
        return best;
    }

    @ParameterizedTest
    @EnumSource(names = {"VISIBILITY", "VORONOI"})
    void theShapedPathHasNoKinkAndKeepsItsClearanceWhereThereIsRoom(RoadmapKind kind) {
        sketch.add(3, SceneSketch.box(10, 0, 14, 18)).add(3, SceneSketch.box(24, 12, 28, 30));
        Navigator navigator = new Navigator(build(kind, 0.3f), sketch.build().world(), sketch.obstacles);
        List<Position> path = navigator
                .plan(List.of(new Position(5, 5), new Position(19, 15), new Position(35, 25)), new Girth(2, 0))
                .shaped();
        List<Position> headings = IntStream.range(1, path.size())
                .mapToObj(point -> path.get(point).minus(path.get(point - 1)))
                .filter(piece -> piece.length() > 1e-6)
                .map(Position::unit)
                .toList();
        IntStream.range(1, headings.size())
                .forEach(piece -> assertTrue(headings.get(piece).dot(headings.get(piece - 1)) > Math.cos(0.13)));
        assertTrue(navigator.leastClearance(path, 9) > 1.8, "only " + navigator.leastClearance(path, 9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                " | 5",
                "<link from='W' to='N' use='banned'/> | 35",
                "<link from='N' to='W' use='oneWay'/> | 35",
                "<link from='W' to='N' use='oneWay'/> | 5",
                "<link from='W' to='N' cost='3'/> | 35",
                "<link from='W' to='E' cost='2'/> | 5"
            })
    void waypointRoutesMindBansWaysCostsAndObstacles(String link, double passes) {
        Compilation compiled = Compilation.of(Play.parse(
                "<obstacle><circle x='20' z='20' radius='4'/></obstacle><roadmap kind='waypoints' reach='25'><waypoint name='W' x='5' z='19'/><waypoint name='E' x='35' z='19'/>"
                        + "<waypoint name='N' x='20' z='5'/><waypoint name='S' x='20' z='35'/>"
                        + Objects.toString(link, "") + "</roadmap>"));
        assertEquals(
                passes,
                new Pathfinder(compiled.scene().orElseThrow().roadmaps().get(0))
                        .backbone(new Position(3, 19), new Position(37, 19))
                        .orElseThrow()
                        .get(2)
                        .z());
        assertEquals(
                Objects.toString(link).contains("'E'"),
                compiled.problems().toString().contains("is blocked"));
    }

    @ParameterizedTest
    @EnumSource(names = {"VISIBILITY", "VORONOI"})
    void aRoadmapTurnedIntoWaypointsIsSmallAndStillLeadsEverywhere(RoadmapKind kind) {
        sketch.add(3, SceneSketch.box(10, 0, 14, 18))
                .add(3, SceneSketch.box(24, 12, 28, 30))
                .add(3, new Shape.Circle(34, 6, 2));
        Waypoints points = Waypoints.from(build(kind, 0.3f).roadmap());
        Pathfinder paths = build(
                sketch.build(),
                new RoadmapPlan("", "", RoadmapKind.WAYPOINTS, 0.3f, Optional.empty(), false, points, List.of()));
        assertTrue(
                points.points().size() < 40
                        && points.islands(points.links(paths)).isEmpty(),
                points.toString());
        assertEquals(1, length(paths, 5, 5, 35, 25) / length(build(kind, 0.3f), 5, 5, 35, 25), 0.1);
    }
}
