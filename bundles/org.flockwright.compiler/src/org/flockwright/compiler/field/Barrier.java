package org.flockwright.compiler.field;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.navigation.Footprints;
import org.flockwright.navigation.Pockets;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** An obstacle as the flow meets it: a valid polygon with its inside to the right of its rings, and its dents. */
final class Barrier {
    /** A dent, whose mouth is the edge from its last point to its first. */
    record Pocket(Barrier barrier, Polyline ring, Area area) {
        boolean holdsAPointOf(Polyline line) {
            return IntStream.range(0, line.size())
                    .anyMatch(point -> area.contains(new Coordinate(line.x(point), line.z(point))));
        }
    }

    /** A polygon that is quick to ask about points. */
    record Area(Bounds bounds, IndexedPointInAreaLocator locator) {
        Area(Shape.Polygon polygon) {
            this(polygon.bounds(), new IndexedPointInAreaLocator(Footprints.polygon(polygon)));
        }

        boolean contains(Coordinate point) {
            return bounds.contains((float) point.x, (float) point.y) && locator.locate(point) == Location.INTERIOR;
        }
    }

    /** Larger outlines come merged from a level, and joining them again would be slow. */
    private static final int MOST_CORNERS_TO_MERGE = 256;

    final Shape.Polygon polygon;
    final Area area;
    private final List<Pocket> pockets;

    private Barrier(Shape.Polygon polygon) {
        this.polygon = polygon;
        area = new Area(polygon);
        pockets = Pockets.of(polygon.outline()).stream()
                .map(ring -> new Pocket(this, ring, new Area(new Shape.Polygon(ring, List.of()))))
                .toList();
    }

    /** Shapes that touch become one barrier, since together they can form a dent that neither has alone. */
    static List<Barrier> of(List<Shape> shapes) {
        Map<Boolean, List<Shape>> byLargeness = shapes.stream()
                .collect(Collectors.partitioningBy(shape -> shape instanceof Shape.Polygon large
                        && large.rings().stream().mapToInt(Polyline::size).sum() > MOST_CORNERS_TO_MERGE));
        return Stream.concat(
                        Footprints.merged(byLargeness.get(false)).stream(),
                        byLargeness.get(true).stream().flatMap(shape -> Footprints.solid(shape).stream()))
                .map(Barrier::new)
                .toList();
    }

    List<Pocket> pockets() {
        return pockets;
    }
}
