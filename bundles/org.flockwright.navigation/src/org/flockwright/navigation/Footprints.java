package org.flockwright.navigation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Shapes as JTS geometry, whose y is the ground's z. Coordinates come as x and z of each point in turn. */
public final class Footprints {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final int CIRCLE_SIDES = 64;
    /** How thick a thin wall is made for drawing, in metres. */
    private static final double THINNEST_DRAWN_WALL = 0.06;

    private Footprints() {}

    /** A polygon as it was given, which may cross itself. */
    public static Polygon polygon(double[] outline, List<double[]> holes) {
        return GEOMETRY.createPolygon(
                ring(outline), holes.stream().map(Footprints::ring).toArray(LinearRing[]::new));
    }

    public static Polygon polygon(Shape.Polygon polygon) {
        return polygon(
                toArray(polygon.outline()),
                polygon.holes().stream().map(Footprints::toArray).toList());
    }

    public static Polygon circle(double x, double z, double radius) {
        return polygon(ellipse(x, z, radius, radius), List.of());
    }

    /** The corners of a polygon with the same area as an ellipse, so they lie a thousandth outside it. */
    public static double[] ellipse(double x, double z, double radiusX, double radiusZ) {
        double turn = 2 * Math.PI / CIRCLE_SIDES;
        double growth = Math.sqrt(turn / StrictMath.sin(turn));
        double[] corners = new double[2 * CIRCLE_SIDES];
        for (int corner = 0; corner < CIRCLE_SIDES; corner++) {
            corners[2 * corner] = x + growth * radiusX * StrictMath.cos(corner * turn);
            corners[2 * corner + 1] = z + growth * radiusZ * StrictMath.sin(corner * turn);
        }
        return corners;
    }

    /** The area of a wall, which is empty if it has no thickness. */
    public static Geometry wall(double[] points, double thickness) {
        return GEOMETRY.createLineString(coordinates(points, points.length / 2)).buffer(thickness / 2);
    }

    /** Any shape as valid polygons, for drawing and meshes. A wall always gets some thickness. */
    public static List<Shape.Polygon> solid(Shape shape) {
        return polygonsOf(of(shape)).stream().map(Footprints::toShape).toList();
    }

    /** Shapes as valid polygons, with those that touch or overlap made one. */
    public static List<Shape.Polygon> merged(List<Shape> shapes) {
        return polygonsOf(OverlayNGRobust.union(
                                shapes.stream().map(Footprints::of).toList(), GEOMETRY)
                        .norm())
                .stream()
                .map(Footprints::toShape)
                .toList();
    }

    /** The triangles that fill a shape, as x and z of three corners each. */
    public static List<Polyline> triangles(Shape shape) {
        return polygonsOf(of(shape)).stream()
                .flatMap(part -> polygonsOf(PolygonTriangulator.triangulate(part)).stream())
                .map(triangle -> toPolyline(triangle.getExteriorRing()))
                .toList();
    }

    /** The valid geometry that covers what agents take a polygon to cover: the points inside an odd number of rings. */
    public static Geometry repaired(Geometry geometry) {
        if (geometry.isValid()) {
            return geometry;
        }
        Polygonizer faces = new Polygonizer();
        faces.add(OverlayNGRobust.union(geometry.getBoundary()));
        IndexedPointInAreaLocator evenOdd = new IndexedPointInAreaLocator(geometry);
        List<Polygon> inside = polygonsOf(faces.getGeometry()).stream()
                .filter(face -> evenOdd.locate(face.getInteriorPoint().getCoordinate()) == Location.INTERIOR)
                .toList();
        // The faces come in an order that changes from run to run.
        return OverlayNGRobust.union(new ArrayList<Geometry>(inside), GEOMETRY).norm();
    }

    /** Where a polygon's rings cross or stray outside it, if they do. */
    public static Optional<Coordinate> flaw(Shape.Polygon polygon) {
        IsValidOp check = new IsValidOp(polygon(polygon));
        check.setSelfTouchingRingFormingHoleValid(true);
        return Optional.ofNullable(check.getValidationError()).map(TopologyValidationError::getCoordinate);
    }

    private static Geometry of(Shape shape) {
        if (shape instanceof Shape.Circle circle) {
            return circle(circle.x(), circle.z(), circle.radius());
        } else if (shape instanceof Shape.Wall wall) {
            return wall(toArray(wall.points()), Math.max(THINNEST_DRAWN_WALL, wall.thickness()));
        }
        return repaired(polygon((Shape.Polygon) shape));
    }

    static List<Polygon> polygonsOf(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    /** Outlines run clockwise seen from above and holes the other way, so the inside is always on the right. */
    private static Shape.Polygon toShape(Polygon polygon) {
        Polygon normal = (Polygon) polygon.norm().reverse();
        return new Shape.Polygon(
                toPolyline(normal.getExteriorRing()),
                IntStream.range(0, normal.getNumInteriorRing())
                        .mapToObj(hole -> toPolyline(normal.getInteriorRingN(hole)))
                        .toList());
    }

    private static Polyline toPolyline(LinearRing ring) {
        float[] coordinates = new float[2 * (ring.getNumPoints() - 1)];
        for (int point = 0; point < coordinates.length / 2; point++) {
            coordinates[2 * point] = (float) ring.getCoordinateN(point).x;
            coordinates[2 * point + 1] = (float) ring.getCoordinateN(point).y;
        }
        return new Polyline(coordinates);
    }

    private static double[] toArray(Polyline line) {
        return IntStream.range(0, 2 * line.size())
                .mapToDouble(line.coordinates()::get)
                .toArray();
    }

    private static LinearRing ring(double[] corners) {
        return GEOMETRY.createLinearRing(coordinates(corners, corners.length / 2 + 1));
    }

    private static Coordinate[] coordinates(double[] points, int count) {
        Coordinate[] coordinates = new Coordinate[count];
        Arrays.setAll(
                coordinates,
                index -> new Coordinate(points[2 * index % points.length], points[(2 * index + 1) % points.length]));
        return coordinates;
    }
}
