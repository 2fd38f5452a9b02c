package org.flockwright.runtime.paths;

import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Polyline;

/** A point on the ground, or a way from one to another. */
public record Position(double x, double z) {
    public Position plus(Position other) {
        return new Position(x + other.x, z + other.z);
    }

    public Position minus(Position other) {
        return new Position(x - other.x, z - other.z);
    }

    public Position times(double factor) {
        return new Position(x * factor, z * factor);
    }

    public Position toward(Position other, double share) {
        return plus(other.minus(this).times(share));
    }

    public Position unit() {
        return times(1 / Math.max(1e-12, length()));
    }

    public double dot(Position other) {
        return x * other.x + z * other.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Position other) {
        return minus(other).length();
    }

    public static double lengthOf(List<Position> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(index -> path.get(index).distanceTo(path.get(index - 1)))
                .sum();
    }

    public static List<Position> listOf(Polyline line) {
        return IntStream.range(0, line.size())
                .mapToObj(point -> new Position(line.x(point), line.z(point)))
                .toList();
    }

    public static Polyline lineOf(List<Position> path) {
        float[] coordinates = new float[2 * path.size()];
        for (int point = 0; point < path.size(); point++) {
            coordinates[2 * point] = (float) path.get(point).x;
            coordinates[2 * point + 1] = (float) path.get(point).z;
        }
        return new Polyline(coordinates);
    }
}
