package org.flockwright.runtime.scene;

/** A rectangle on the ground with sides along the axes, in metres. */
public record Bounds(float minX, float minZ, float maxX, float maxZ) {
    public float width() {
        return maxX - minX;
    }

    public float depth() {
        return maxZ - minZ;
    }

    public boolean contains(float x, float z) {
        return x >= minX && x <= maxX && z >= minZ && z <= maxZ;
    }

    public boolean overlaps(Bounds other) {
        return other.minX <= maxX && other.maxX >= minX && other.minZ <= maxZ && other.maxZ >= minZ;
    }

    public Bounds grownBy(float margin) {
        return new Bounds(minX - margin, minZ - margin, maxX + margin, maxZ + margin);
    }

    /** The part shared with another rectangle; its width or depth is negative when there is none. */
    public Bounds intersection(Bounds other) {
        return new Bounds(
                Math.max(minX, other.minX),
                Math.max(minZ, other.minZ),
                Math.min(maxX, other.maxX),
                Math.min(maxZ, other.maxZ));
    }
}
