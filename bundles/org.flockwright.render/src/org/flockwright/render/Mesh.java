package org.flockwright.render;

import java.util.Arrays;
import java.util.List;

/** Flat-shaded triangles that run anticlockwise seen from outside. Each array has x, y and z for three corners of each. */
public record Mesh(float[] positions, float[] normals) {
    public static final int FLOATS_PER_TRIANGLE = 9;

    public int triangles() {
        return positions.length / FLOATS_PER_TRIANGLE;
    }

    /** Collects triangles, and drops those with no area. */
    public static final class Builder {
        private float[] positions = new float[FLOATS_PER_TRIANGLE];
        private float[] normals = new float[FLOATS_PER_TRIANGLE];
        private int size;

        public void triangle(Point3 first, Point3 second, Point3 third) {
            Point3 normal = second.minus(first).cross(third.minus(first));
            if (normal.length() > 0) {
                if (size == positions.length) {
                    positions = Arrays.copyOf(positions, 2 * size);
                    normals = Arrays.copyOf(normals, 2 * size);
                }
                for (Point3 corner : List.of(first, second, third)) {
                    put(positions, corner);
                    put(normals, normal.unit());
                    size += 3;
                }
            }
        }

        public void quad(Point3 first, Point3 second, Point3 third, Point3 fourth) {
            triangle(first, second, third);
            triangle(first, third, fourth);
        }

        public Mesh build() {
            return new Mesh(Arrays.copyOf(positions, size), Arrays.copyOf(normals, size));
        }

        private void put(float[] values, Point3 point) {
            values[size] = (float) point.x();
            values[size + 1] = (float) point.y();
            values[size + 2] = (float) point.z();
        }
    }
}
