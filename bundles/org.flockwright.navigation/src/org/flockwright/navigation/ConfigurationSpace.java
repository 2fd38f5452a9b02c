package org.flockwright.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Ints;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Roadmap;
import org.flockwright.runtime.scene.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/**
 * Where the centre of one character can be: the world less the obstacles, each grown by the character's shape.
 *
 * @param radius of a disc, in metres; it may be 0
 * @param outline of a convex character that does not turn, round its centre; it takes the place of the disc
 * @param hulls whether each obstacle counts as its convex hull
 */
public record ConfigurationSpace(
        Bounds world, List<Shape> obstacles, float radius, Optional<Polyline> outline, boolean hulls) {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final int PIECES_IN_A_RIGHT_ANGLE = 5;

    /** Arcs are sampled from outside, so that no chord cuts into the real one. It is about 1.25%. */
    private static final double OUTSIDE = 1 / StrictMath.cos(Math.PI / 4 / PIECES_IN_A_RIGHT_ANGLE);

    /** With this many bits, coordinates fit a float, and the products of their differences fit a double. */
    private static final int BITS = 23;

    public float grid() {
        float farthest = Math.max(Math.max(-world.minX(), world.maxX()), Math.max(-world.minZ(), world.maxZ()));
        return Math.scalb(1f, Math.getExponent(farthest) + 1 - BITS);
    }

    /** The closed outlines of the space, with their corners on the grid. */
    List<Coordinate[]> rings(Stages stages) {
        List<Geometry> grown = new ArrayList<>();
        for (Shape obstacle : obstacles) {
            stages.reach("Growing the obstacles", 0.3 * grown.size() / obstacles.size());
            grown.add(grow(footprint(obstacle)));
        }
        stages.reach("Merging the obstacles", 0.3);
        Envelope body = outline.map(Polyline::bounds)
                .map(box -> new Envelope(box.minX(), box.maxX(), box.minZ(), box.maxZ()))
                .orElse(new Envelope(-radius, radius, -radius, radius));
        if (body.getWidth() >= world.width() || body.getHeight() >= world.depth()) {
            return List.of();
        }
        Geometry room = GEOMETRY.toGeometry(new Envelope(
                world.minX() - body.getMinX(),
                world.maxX() - body.getMaxX(),
                world.minZ() - body.getMinY(),
                world.maxZ() - body.getMaxY()));
        Geometry blocked = GEOMETRY.buildGeometry(polygonsOf(OverlayNGRobust.union(grown, GEOMETRY)));
        stages.reach("Cutting out the free space", 0.5);
        PrecisionModel precision = new PrecisionModel(1 / grid());
        Geometry free = blocked.isEmpty()
                ? GeometryPrecisionReducer.reduce(room, precision)
                : OverlayNG.overlay(room, blocked, OverlayNG.DIFFERENCE, precision);
        return polygonsOf(free.norm()).stream()
                .flatMap(part -> ringsOf(part).stream())
                .toList();
    }

    /** The space as a roadmap with no graph. */
    public Roadmap triangulate(String id, String name, Stages stages) {
        List<Coordinate[]> rings = rings(stages);
        stages.reach("Triangulating", 0.65);
        Mesher mesh = new Mesher(rings);
        List<Position> corners = new ArrayList<>();
        int[] cornerOfEdge = new int[mesh.start.length];
        for (int first = 0; first < cornerOfEdge.length; first++) {
            if (mesh.inside[first / 3] && mesh.fixed[first]) {
                int edge = first;
                for (cornerOfEdge[edge] = corners.size();
                        !mesh.fixed[Mesher.previous(edge)];
                        cornerOfEdge[edge] = corners.size()) {
                    edge = mesh.twin[Mesher.previous(edge)];
                }
                corners.add(new Position(mesh.points[mesh.start[first]].x, mesh.points[mesh.start[first]].y));
            }
        }
        return new Roadmap(
                id,
                name,
                grid(),
                Position.lineOf(corners),
                new Ints(IntStream.range(0, cornerOfEdge.length)
                        .filter(edge -> mesh.inside[edge / 3])
                        .map(edge -> cornerOfEdge[edge])
                        .toArray()),
                Optional.empty());
    }

    private Geometry footprint(Shape shape) {
        // A wall with no thickness must still have two sides.
        Geometry exact = shape instanceof Shape.Wall wall
                ? buffer(
                        GEOMETRY.createLineString(coordinatesOf(wall.points())),
                        Math.max(4 * grid(), wall.thickness() / 2))
                : shape instanceof Shape.Circle circle
                        ? Footprints.circle(circle.x(), circle.z(), circle.radius() * 1.0005)
                        : Footprints.repaired(Footprints.polygon((Shape.Polygon) shape));
        return hulls ? exact.convexHull() : exact;
    }

    private Geometry grow(Geometry footprint) {
        if (outline.isEmpty()) {
            return radius == 0 ? footprint : buffer(footprint, radius);
        }
        // The Minkowski sum with the mirrored character: the obstacle shifted by any of its points, and that swept
        // along each edge.
        Coordinate[] body = coordinatesOf(outline.get());
        List<Geometry> parts = new ArrayList<>(List.of(
                AffineTransformation.translationInstance(-body[0].x, -body[0].y).transform(footprint)));
        for (Coordinate[] ring : polygonsOf(footprint).stream()
                .flatMap(part -> ringsOf(part).stream())
                .toList()) {
            for (int index = 1; index < ring.length; index++) {
                parts.add(GEOMETRY.createMultiPointFromCoords(Stream.of(ring[index - 1], ring[index])
                                .flatMap(end -> Stream.of(body)
                                        .map(corner -> new Coordinate(end.x - corner.x, end.y - corner.y)))
                                .toArray(Coordinate[]::new))
                        .convexHull());
            }
        }
        return GEOMETRY.buildGeometry(polygonsOf(OverlayNGRobust.union(parts, GEOMETRY)));
    }

    private static Geometry buffer(Geometry geometry, double distance) {
        BufferParameters parameters = new BufferParameters(PIECES_IN_A_RIGHT_ANGLE);
        parameters.setSimplifyFactor(0);
        return BufferOp.bufferOp(geometry, distance * OUTSIDE, parameters);
    }

    private static Coordinate[] coordinatesOf(Polyline line) {
        return Position.listOf(line).stream()
                .map(point -> new Coordinate(point.x(), point.z()))
                .toArray(Coordinate[]::new);
    }

    private static List<Polygon> polygonsOf(Geometry geometry) {
        List<Polygon> found = new ArrayList<>();
        geometry.apply(new PolygonExtracter(found));
        found.removeIf(Polygon::isEmpty);
        return found;
    }

    private static List<Coordinate[]> ringsOf(Polygon polygon) {
        return Stream.concat(
                        Stream.of(polygon.getExteriorRing()),
                        IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                .map(Geometry::getCoordinates)
                .toList();
    }
}
