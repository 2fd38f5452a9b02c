package org.flockwright.runtime.internal.space;

import java.util.Arrays;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.World;

/** Collects the outlines round a point once, and then answers many questions about them. One thread uses it. */
public final class Probe {
    private final Solids solids;
    private final Capsules capsules;
    private final World world;
    /** Tells a capsule that spans several cells from a new one. */
    private final long[] metInRound;

    private long round;

    private int[] found = new int[64];
    /** What to take off a point to compare it with each capsule that was found across a wrapping edge. */
    private double[] shiftX = new double[64];

    private double[] shiftZ = new double[64];
    private int count;
    private int hit;
    private double normalX;
    private double normalZ;

    public Probe(Solids solids) {
        this.solids = solids;
        capsules = solids.capsules;
        world = solids.world;
        metInRound = new long[capsules.size()];
    }

    /**
     * Collects the outlines within a distance whose tops are above a height.
     *
     * @param slope how much higher a top must be for each metre of its distance; 0 unless the asker can climb
     * @return whether there are any
     */
    public boolean collect(double x, double z, double distance, double height, double slope) {
        count = 0;
        collectShifted(x, z, distance, height, slope, 0, 0);
        return count > 0;
    }

    /** Like {@link #collect}, but also sees what is beyond a wrapping edge. */
    public boolean collectAcrossEdges(double x, double z, double distance, double height, double slope) {
        collect(x, z, distance, height, slope);
        if (world.edges() == World.EdgeRule.WRAP && capsules.size() > 0) {
            Bounds bounds = world.bounds();
            double acrossX =
                    x - distance < bounds.minX() ? -bounds.width() : x + distance > bounds.maxX() ? bounds.width() : 0;
            double acrossZ =
                    z - distance < bounds.minZ() ? -bounds.depth() : z + distance > bounds.maxZ() ? bounds.depth() : 0;
            if (acrossX != 0) {
                collectShifted(x - acrossX, z, distance, height, slope, acrossX, 0);
            }
            if (acrossZ != 0) {
                collectShifted(x, z - acrossZ, distance, height, slope, 0, acrossZ);
            }
        }
        return count > 0;
    }

    private void collectShifted(
            double x, double z, double distance, double height, double slope, double acrossX, double acrossZ) {
        if (solids.skyline(x, z, distance) <= height || solids.clearance(x, z) > distance) {
            return;
        }
        round++;
        Buckets cells = solids.capsulesOfCell;
        int firstColumn = solids.columnOf(x - distance);
        int lastColumn = solids.columnOf(x + distance);
        int lastRow = solids.rowOf(z + distance);
        for (int row = solids.rowOf(z - distance); row <= lastRow; row++) {
            int end = cells.end(row * solids.columns + lastColumn);
            for (int entry = cells.start(row * solids.columns + firstColumn); entry < end; entry++) {
                int capsule = cells.item(entry);
                if (metInRound[capsule] != round) {
                    metInRound[capsule] = round;
                    double gap = capsules.gap(capsule, x, z);
                    if (gap < distance && capsules.top(capsule) > height + slope * gap) {
                        add(capsule, acrossX, acrossZ);
                    }
                }
            }
        }
    }

    private void add(int capsule, double acrossX, double acrossZ) {
        if (count == found.length) {
            found = Arrays.copyOf(found, 2 * count);
            shiftX = Arrays.copyOf(shiftX, 2 * count);
            shiftZ = Arrays.copyOf(shiftZ, 2 * count);
        }
        found[count] = capsule;
        shiftX[count] = acrossX;
        shiftZ[count++] = acrossZ;
    }

    /** The distance from a point to the nearest collected outline. */
    public double gap(double x, double z) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            nearest = Math.min(nearest, capsules.gap(found[index], x - shiftX[index], z - shiftZ[index]));
        }
        return nearest;
    }

    /** How far a disc can go along a unit direction before it touches a collected outline, up to a limit. */
    public double sweep(double x, double z, double dirX, double dirZ, double radius, double limit) {
        double nearest = limit;
        for (int index = 0; index < count; index++) {
            double distance = capsules.sweep(found[index], x - shiftX[index], z - shiftZ[index], dirX, dirZ, radius);
            if (distance < nearest) {
                nearest = distance;
                hit = index;
            }
        }
        return nearest;
    }

    /**
     * Works out the normal from the outline that the last sweep hit to a point.
     *
     * @return the distance between them
     */
    public double faceHit(double x, double z) {
        int capsule = found[hit];
        double share = capsules.nearestShare(capsule, x - shiftX[hit], z - shiftZ[hit]);
        double awayX = x - shiftX[hit] - capsules.xAt(capsule, share);
        double awayZ = z - shiftZ[hit] - capsules.zAt(capsule, share);
        double distance = Math.max(Double.MIN_NORMAL, Math.sqrt(awayX * awayX + awayZ * awayZ));
        normalX = awayX / distance;
        normalZ = awayZ / distance;
        return distance - capsules.radius(capsule);
    }

    public double normalX() {
        return normalX;
    }

    public double normalZ() {
        return normalZ;
    }

    /** The height of the tallest obstacle under a disc, or 0. It replaces what was collected. */
    public float floorUnder(float x, float z, float radius) {
        float floor = solids.heightAt(x, z);
        collect(x, z, radius, floor, 0);
        for (int index = 0; index < count; index++) {
            floor = Math.max(floor, capsules.top(found[index]));
        }
        return floor;
    }
}
