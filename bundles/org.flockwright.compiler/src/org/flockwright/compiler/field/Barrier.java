package org.flockwright.compiler.field;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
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

    /** In metres; it covers the thickness that a thin wall is given. */
    private static final float TOUCHING = 0.1f;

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
    static List<Barrier> of(List<Shape> cluster) {
        return Footprints.merged(cluster).stream().map(Barrier::new).toList();
    }

    /** Splits shapes into groups that cannot touch each other, so that an edit of one leaves the others as they were. */
    static List<List<Shape>> clusters(List<Shape> shapes) {
        List<Bounds> bounds = shapes.stream().map(Shape::bounds).toList();
        BitSet small = new BitSet();
        List<List<Shape>> clusters = new ArrayList<>();
        for (int index = 0; index < shapes.size(); index++) {
            if (shapes.get(index) instanceof Shape.Polygon large
                    && large.rings().stream().mapToInt(Polyline::size).sum() > MOST_CORNERS_TO_MERGE) {
                clusters.add(List.of(large));
            } else {
                small.set(index);
            }
        }
        while (!small.isEmpty()) {
            List<Integer> members = new ArrayList<>(List.of(small.nextSetBit(0)));
            small.clear(members.get(0));
            for (int visited = 0; visited < members.size(); visited++) {
                Bounds reached = bounds.get(members.get(visited)).grownBy(TOUCHING);
                int[] near = small.stream()
                        .filter(other -> reached.overlaps(bounds.get(other)))
                        .toArray();
                IntStream.of(near).forEach(small::clear);
                IntStream.of(near).forEach(members::add);
            }
            clusters.add(members.stream().map(shapes::get).toList());
        }
        return clusters;
    }

    List<Pocket> pockets() {
        return pockets;
    }
}
