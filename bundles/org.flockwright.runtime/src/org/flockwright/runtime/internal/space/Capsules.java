package org.flockwright.runtime.internal.space;

import java.util.Arrays;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;

/**
 * A list of upright capsules: segments on the ground with a radius and a top. They are the one thing that agents
 * collide with. A polygon's edge has no radius, a circle has no length, and a piece of wall has both.
 */
final class Capsules {
    private static final int AX = 0;
    private static final int AZ = 1;
    private static final int BX = 2;
    private static final int BZ = 3;
    private static final int RADIUS = 4;
    private static final int TOP = 5;
    private static final int STRIDE = 6;

    private float[] values = new float[4 * STRIDE];
    private int[] owners = new int[4];
    private int size;

    int size() {
        return size;
    }

    void addOutline(Shape shape, float top, int owner) {
        if (shape instanceof Shape.Polygon polygon) {
            polygon.rings().forEach(ring -> addSegments(ring, ring.size(), 0, top, owner));
        } else if (shape instanceof Shape.Wall wall) {
            addSegments(wall.points(), wall.points().size() - 1, wall.thickness() / 2, top, owner);
        } else if (shape instanceof Shape.Circle circle) {
            addSegments(new Polyline(circle.x(), circle.z()), 1, circle.radius(), top, owner);
        }
    }

    private void addSegments(Polyline points, int segments, float radius, float top, int owner) {
        if (size + segments > owners.length) {
            owners = Arrays.copyOf(owners, 2 * (size + segments));
            values = Arrays.copyOf(values, owners.length * STRIDE);
        }
        for (int point = 0; point < segments; point++) {
            int next = (point + 1) % points.size();
            int at = size * STRIDE;
            values[at + AX] = points.x(point);
            values[at + AZ] = points.z(point);
            values[at + BX] = points.x(next);
            values[at + BZ] = points.z(next);
            values[at + RADIUS] = radius;
            values[at + TOP] = top;
            owners[size++] = owner;
        }
    }

    double startX(int capsule) {
        return values[capsule * STRIDE + AX];
    }

    double startZ(int capsule) {
        return values[capsule * STRIDE + AZ];
    }

    double endX(int capsule) {
        return values[capsule * STRIDE + BX];
    }

    double endZ(int capsule) {
        return values[capsule * STRIDE + BZ];
    }

    double radius(int capsule) {
        return values[capsule * STRIDE + RADIUS];
    }

    float top(int capsule) {
        return values[capsule * STRIDE + TOP];
    }

    /** The index of the obstacle that the capsule outlines. */
    int owner(int capsule) {
        return owners[capsule];
    }

    double minZ(int capsule) {
        return Math.min(startZ(capsule), endZ(capsule)) - radius(capsule);
    }

    double maxZ(int capsule) {
        return Math.max(startZ(capsule), endZ(capsule)) + radius(capsule);
    }

    /** How far along the segment its nearest point to the given one lies, from 0 to 1. */
    double nearestShare(int capsule, double x, double z) {
        double alongX = endX(capsule) - startX(capsule);
        double alongZ = endZ(capsule) - startZ(capsule);
        double projected = (x - startX(capsule)) * alongX + (z - startZ(capsule)) * alongZ;
        double lengthSquared = alongX * alongX + alongZ * alongZ;
        return projected <= 0 ? 0 : projected >= lengthSquared ? 1 : projected / lengthSquared;
    }

    double xAt(int capsule, double share) {
        return startX(capsule) + share * (endX(capsule) - startX(capsule));
    }

    double zAt(int capsule, double share) {
        return startZ(capsule) + share * (endZ(capsule) - startZ(capsule));
    }

    /** The distance from a point to the capsule's surface; negative inside. */
    double gap(int capsule, double x, double z) {
        double share = nearestShare(capsule, x, z);
        double dx = x - xAt(capsule, share);
        double dz = z - zAt(capsule, share);
        return Math.sqrt(dx * dx + dz * dz) - radius(capsule);
    }

    boolean crossesRayAlongX(int capsule, double x, double z) {
        return startZ(capsule) > z != endZ(capsule) > z
                && x < xAt(capsule, (z - startZ(capsule)) / (endZ(capsule) - startZ(capsule)));
    }

    /**
     * Sweeps a disc along a unit direction.
     *
     * @return the distance until it touches the capsule: 0 if it overlaps and heads farther in, infinite if never
     */
    double sweep(int capsule, double x, double z, double dirX, double dirZ, double discRadius) {
        double reach = discRadius + radius(capsule);
        double share = nearestShare(capsule, x, z);
        double awayX = x - xAt(capsule, share);
        double awayZ = z - zAt(capsule, share);
        // The distance to a convex shape is convex along a line: once it stops falling, it never falls again.
        if (awayX * dirX + awayZ * dirZ >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (awayX * awayX + awayZ * awayZ <= reach * reach) {
            return 0;
        }
        double toStart = sweepToPoint(x - startX(capsule), z - startZ(capsule), dirX, dirZ, reach);
        double toEnd = sweepToPoint(x - endX(capsule), z - endZ(capsule), dirX, dirZ, reach);
        return Math.min(
                sweepToSide(capsule, x - startX(capsule), z - startZ(capsule), dirX, dirZ, reach),
                Math.min(toStart, toEnd));
    }

    private static double sweepToPoint(double awayX, double awayZ, double dirX, double dirZ, double reach) {
        double approach = -(awayX * dirX + awayZ * dirZ);
        double miss = awayX * dirZ - awayZ * dirX;
        double halfChordSquared = reach * reach - miss * miss;
        return approach > 0 && halfChordSquared > 0
                ? Math.max(0, approach - Math.sqrt(halfChordSquared))
                : Double.POSITIVE_INFINITY;
    }

    private double sweepToSide(
            int capsule, double fromStartX, double fromStartZ, double dirX, double dirZ, double reach) {
        double alongX = endX(capsule) - startX(capsule);
        double alongZ = endZ(capsule) - startZ(capsule);
        double side = fromStartX * alongZ - fromStartZ * alongX;
        double drift = dirX * alongZ - dirZ * alongX;
        if (side * drift >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double lengthSquared = alongX * alongX + alongZ * alongZ;
        double distance = Math.max(0, (Math.abs(side) - reach * Math.sqrt(lengthSquared)) / Math.abs(drift));
        double projected = (fromStartX + distance * dirX) * alongX + (fromStartZ + distance * dirZ) * alongZ;
        return projected >= 0 && projected <= lengthSquared ? distance : Double.POSITIVE_INFINITY;
    }
}
