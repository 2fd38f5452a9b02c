package org.flockwright.compiler.field;

import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The published repulsion: a cell that touches an obstacle's scaled bounding circle adds the unit vector from its centre. */
final class CircleRepulsion {
    private CircleRepulsion() {}

    static void add(Shape shape, float scale, Lattice lattice, float[] flow, int start) {
        Shape.Circle bounding = shape instanceof Shape.Circle circle ? circle : boundingCircle(shape);
        float radius = bounding.radius() * scale;
        double half = lattice.cellSize() / 2.0;
        lattice.forEachCellIn(new Shape.Circle(bounding.x(), bounding.z(), radius).bounds(), cell -> {
            Coordinate centre = lattice.centreOf(cell);
            double dx = centre.x - bounding.x();
            double dz = centre.y - bounding.z();
            double outsideX = Math.max(0, Math.abs(dx) - half);
            double outsideZ = Math.max(0, Math.abs(dz) - half);
            double distance = Math.sqrt(dx * dx + dz * dz);
            if (distance > 0 && outsideX * outsideX + outsideZ * outsideZ <= radius * radius) {
                flow[start + 3 * cell] += (float) (dx / distance);
                flow[start + 3 * cell + 2] += (float) (dz / distance);
            }
        });
    }

    private static Shape.Circle boundingCircle(Shape shape) {
        Polyline points = shape instanceof Shape.Wall wall ? wall.points() : ((Shape.Polygon) shape).outline();
        Coordinate[] corners = IntStream.range(0, points.size())
                .mapToObj(point -> new Coordinate(points.x(point), points.z(point)))
                .toArray(Coordinate[]::new);
        MinimumBoundingCircle circle =
                new MinimumBoundingCircle(new GeometryFactory().createMultiPointFromCoords(corners));
        double radius = circle.getRadius() + (shape instanceof Shape.Wall wall ? wall.thickness() / 2 : 0);
        return new Shape.Circle(
                (float) circle.getCentre().x, (float) circle.getCentre().y, (float) Math.max(1e-6, radius));
    }
}
