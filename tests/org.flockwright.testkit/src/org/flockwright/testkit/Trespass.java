package org.flockwright.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** Checks that agents keep out of obstacles, with JTS and none of the runtime's geometry. */
public final class Trespass {
    private Trespass() {}

    /** Asserts that no body overlaps an obstacle. */
    public static void assertClear(Scene scene, FlockFrame flock) {
        assertClear(
                scene,
                flock.flock().radius(),
                IntStream.range(0, flock.count())
                        .mapToObj(agent -> new float[] {flock.x(agent), flock.y(agent), flock.z(agent)})
                        .toList());
    }

    /** The same for bodies whose arrays start with x, y and z. */
    public static void assertClear(Scene scene, float radius, List<float[]> bodies) {
        for (Obstacle obstacle : scene.obstacles()) {
            List<Coordinate[]> lines = linesOf(obstacle.shape());
            for (int agent = 0; agent < bodies.size(); agent++) {
                float[] body = bodies.get(agent);
                Coordinate at = new Coordinate(body[0], body[2]);
                if (body[1] - radius < obstacle.height() - 1e-5 && gap(obstacle.shape(), lines, at) < radius - 1e-5) {
                    fail("agent " + agent + " at " + at + ", height " + body[1] + ", is in " + obstacle);
                }
            }
        }
    }

    private static double gap(Shape shape, List<Coordinate[]> lines, Coordinate at) {
        if (shape instanceof Shape.Circle circle) {
            return at.distance(new Coordinate(circle.x(), circle.z())) - circle.radius();
        }
        double distance = lines.stream()
                .mapToDouble(line -> Distance.pointToSegmentString(at, line))
                .min()
                .orElseThrow();
        if (shape instanceof Shape.Wall wall) {
            return distance - wall.thickness() / 2;
        }
        long ringsAround = lines.stream()
                .filter(ring -> RayCrossingCounter.locatePointInRing(at, ring) == Location.INTERIOR)
                .count();
        return ringsAround % 2 == 1 ? -distance : distance;
    }

    private static List<Coordinate[]> linesOf(Shape shape) {
        if (shape instanceof Shape.Polygon polygon) {
            return polygon.rings().stream()
                    .map(ring -> coordinates(ring, ring.size() + 1))
                    .toList();
        }
        return shape instanceof Shape.Wall wall
                ? Collections.singletonList(
                        coordinates(wall.points(), wall.points().size()))
                : List.of();
    }

    private static Coordinate[] coordinates(Polyline line, int count) {
        return IntStream.range(0, count)
                .mapToObj(point -> new Coordinate(line.x(point % line.size()), line.z(point % line.size())))
                .toArray(Coordinate[]::new);
    }
}
