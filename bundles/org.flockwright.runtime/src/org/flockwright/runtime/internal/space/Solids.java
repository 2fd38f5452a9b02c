package org.flockwright.runtime.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;

/**
 * The obstacles of a world, and its edges where they contain, indexed on a square grid. It is immutable; each worker
 * asks through a {@link Probe} of its own. What lies outside the world is filed under the nearest cell.
 */
public final class Solids {
    private static final int FEWEST_CELLS = 16_384;
    private static final int MOST_CELLS_ALONG_A_SIDE = 4096;

    final World world;
    final Capsules capsules = new Capsules();
    final Buckets capsulesOfCell;
    final int columns;

    final int rows;
    final double cellSize;
    private final double cellsPerMetre;
    /** The area of each polygon, by obstacle index; null for other shapes, which their capsules fill. */
    private final Region[] regions;
    /** For each cell, the height of the tallest polygon that covers it whole. */
    final float[] cover;
    /** For each cell, how many cells away the nearest one with a capsule is, diagonals counting as 1. */
    private final int[] cellsToCapsule;

    private final Skyline skyline;

    public Solids(World world, List<Obstacle> obstacles) {
        this.world = world;
        Bounds bounds = world.bounds();
        regions = new Region[obstacles.size() + 1];
        for (int index = 0; index < obstacles.size(); index++) {
            Shape shape = obstacles.get(index).shape();
            capsules.addOutline(shape, obstacles.get(index).height(), index);
            regions[index] = shape instanceof Shape.Polygon ? new Region(shape) : null;
        }
        if (world.edges() == World.EdgeRule.CONTAIN) {
            capsules.addOutline(fence(bounds), Float.POSITIVE_INFINITY, obstacles.size());
        }
        cellSize = Math.max(
                Math.sqrt((double) bounds.width() * bounds.depth() / Math.max(FEWEST_CELLS, capsules.size())),
                Math.max(bounds.width(), bounds.depth()) / MOST_CELLS_ALONG_A_SIDE);
        cellsPerMetre = 1 / cellSize;
        columns = (int) Math.ceil(bounds.width() / cellSize);
        rows = (int) Math.ceil(bounds.depth() / cellSize);
        capsulesOfCell = new Buckets(columns * rows, capsules.size(), this::place);
        cover = new float[columns * rows];
        for (int index = 0; index < obstacles.size(); index++) {
            if (regions[index] != null) {
                markCover(index, obstacles.get(index).height());
            }
        }
        cellsToCapsule = measureCellsToCapsule();
        skyline = new Skyline(this);
    }

    private static Shape fence(Bounds b) {
        return new Shape.Polygon(
                new Polyline(b.minX(), b.minZ(), b.maxX(), b.minZ(), b.maxX(), b.maxZ(), b.minX(), b.maxZ()),
                List.of());
    }

    int columnOf(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - world.bounds().minX()) * cellsPerMetre)));
    }

    int rowOf(double z) {
        return Math.max(0, Math.min(rows - 1, (int) ((z - world.bounds().minZ()) * cellsPerMetre)));
    }

    /** A distance within which there is surely no outline. */
    double clearance(double x, double z) {
        return (cellsToCapsule[rowOf(z) * columns + columnOf(x)] - 1) * cellSize;
    }

    public boolean isEmpty() {
        return capsules.size() == 0;
    }

    /** A height that nothing within a distance of a point exceeds. It is 0 only where there is no obstacle, and may be infinite. */
    public float skyline(double x, double z, double distance) {
        return isEmpty() ? 0 : skyline.within(rowOf(z) * columns + columnOf(x), distance * cellsPerMetre);
    }

    /** The height of the tallest obstacle at a point of the world, or 0 where there is none. */
    public float heightAt(float x, float z) {
        int cell = rowOf(z) * columns + columnOf(x);
        float height = cover[cell];
        int asked = -1;
        for (int entry = capsulesOfCell.start(cell); entry < capsulesOfCell.end(cell); entry++) {
            int capsule = capsulesOfCell.item(entry);
            int owner = capsules.owner(capsule);
            if (capsules.top(capsule) > height && owner != asked) {
                Region region = regions[owner];
                asked = region == null ? -1 : owner;
                if (region == null ? capsules.gap(capsule, x, z) < 0 : region.contains(x, z)) {
                    height = capsules.top(capsule);
                }
            }
        }
        return height;
    }

    private void place(int capsule, IntConsumer into) {
        // The slack files an edge that lies on a cell border under both cells, whichever way rounding goes.
        double pad = capsules.radius(capsule) + cellSize * 1e-6;
        double rise = capsules.endZ(capsule) - capsules.startZ(capsule);
        int lastRow = rowOf(capsules.maxZ(capsule) + cellSize * 1e-6);
        for (int row = rowOf(capsules.minZ(capsule) - cellSize * 1e-6); row <= lastRow; row++) {
            double near = row == 0 ? Double.NEGATIVE_INFINITY : world.bounds().minZ() + row * cellSize - pad;
            double far =
                    row == rows - 1 ? Double.POSITIVE_INFINITY : world.bounds().minZ() + (row + 1) * cellSize + pad;
            double oneX = capsules.xAt(capsule, rise == 0 ? 0 : clampShare((near - capsules.startZ(capsule)) / rise));
            double otherX = capsules.xAt(capsule, rise == 0 ? 1 : clampShare((far - capsules.startZ(capsule)) / rise));
            int lastColumn = columnOf(Math.max(oneX, otherX) + pad);
            for (int column = columnOf(Math.min(oneX, otherX) - pad); column <= lastColumn; column++) {
                into.accept(row * columns + column);
            }
        }
    }

    private static double clampShare(double share) {
        return Math.max(0, Math.min(1, share));
    }

    private void markCover(int owner, float height) {
        Bounds box = regions[owner].bounds();
        for (int row = rowOf(box.minZ()); row <= rowOf(box.maxZ()); row++) {
            float z = (float) (world.bounds().minZ() + (row + 0.5) * cellSize);
            // Cells side by side with no edge of the polygon in them are all inside it, or all outside.
            boolean known = false;
            boolean inside = false;
            for (int column = columnOf(box.minX()); column <= columnOf(box.maxX()); column++) {
                int cell = row * columns + column;
                if (holdsEdgeOf(cell, owner)) {
                    known = false;
                    continue;
                }
                inside = known
                        ? inside
                        : regions[owner].contains((float) (world.bounds().minX() + (column + 0.5) * cellSize), z);
                known = true;
                cover[cell] = inside ? Math.max(cover[cell], height) : cover[cell];
            }
        }
    }

    private boolean holdsEdgeOf(int cell, int owner) {
        for (int entry = capsulesOfCell.start(cell); entry < capsulesOfCell.end(cell); entry++) {
            if (capsules.owner(capsulesOfCell.item(entry)) == owner) {
                return true;
            }
        }
        return false;
    }

    private int[] measureCellsToCapsule() {
        int[] distance = new int[columns * rows];
        Arrays.setAll(
                distance, cell -> capsulesOfCell.start(cell) < capsulesOfCell.end(cell) ? 0 : Integer.MAX_VALUE / 2);
        for (int cell = 0; cell < distance.length; cell++) {
            relax(distance, cell, -1);
        }
        for (int cell = distance.length - 1; cell >= 0; cell--) {
            relax(distance, cell, 1);
        }
        return distance;
    }

    /** Lowers a cell's distance from the four neighbours that a scan has already passed. */
    private void relax(int[] distance, int cell, int behind) {
        int column = cell % columns;
        int row = cell / columns;
        int nearest = distanceAt(distance, column + behind, row);
        for (int across = -1; across <= 1; across++) {
            nearest = Math.min(nearest, distanceAt(distance, column + across, row + behind));
        }
        distance[cell] = Math.min(distance[cell], nearest + 1);
    }

    private int distanceAt(int[] distance, int column, int row) {
        return column < 0 || column >= columns || row < 0 || row >= rows
                ? Integer.MAX_VALUE / 2
                : distance[row * columns + column];
    }
}
