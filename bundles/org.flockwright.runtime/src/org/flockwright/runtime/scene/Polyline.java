package org.flockwright.runtime.scene;

/** Points on the ground, in order. As a ring of a polygon it closes by itself: the first point is not repeated. */
public final class Polyline {
    private final Floats coordinates;

    /** Takes x and z of the first point, then of the second, and so on. */
    public Polyline(float... coordinates) {
        Require.that(coordinates.length % 2 == 0, "points need an x and a z each");
        this.coordinates = new Floats(coordinates);
    }

    /** The x and z of each point in turn. */
    public Floats coordinates() {
        return coordinates;
    }

    public int size() {
        return coordinates.size() / 2;
    }

    public float x(int point) {
        return coordinates.get(2 * point);
    }

    public float z(int point) {
        return coordinates.get(2 * point + 1);
    }

    public Bounds bounds() {
        float minX = Float.POSITIVE_INFINITY;
        float minZ = Float.POSITIVE_INFINITY;
        float maxX = Float.NEGATIVE_INFINITY;
        float maxZ = Float.NEGATIVE_INFINITY;
        for (int point = 0; point < size(); point++) {
            minX = Math.min(minX, x(point));
            minZ = Math.min(minZ, z(point));
            maxX = Math.max(maxX, x(point));
            maxZ = Math.max(maxZ, z(point));
        }
        return new Bounds(minX, minZ, maxX, maxZ);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Polyline line && coordinates.equals(line.coordinates);
    }

    @Override
    public int hashCode() {
        return coordinates.hashCode();
    }

    @Override
    public String toString() {
        return coordinates.toString();
    }
}
