package org.flockwright.runtime.paths;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.flockwright.runtime.internal.space.Buckets;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Roadmap;

/** A roadmap's triangles, with what joins them. Edge {@code e} belongs to triangle {@code e / 3}. It is immutable. */
public final class FreeSpace {
    public static final int NONE = -1;

    final double[] x;
    final double[] z;

    /** The corner that each edge starts at. */
    final int[] start;

    /** The same edge in the triangle across it, or {@link #NONE} on the outline. */
    final int[] twin;

    /** For each corner, the edge of the outline that starts there, and the corner before it on the outline. */
    final int[] outgoing;

    final int[] before;
    final Buckets trianglesOfCell;

    /** Triangles with the same number can be walked between. */
    final int[] island;

    private final double grid;
    private final Bounds bounds;
    private final double cellSize;
    private final int columns;
    private final int rows;

    /** For each corner, the width of the obstacle that it belongs to; infinite on an outer outline. */
    private final float[] obstacleWidth;

    public FreeSpace(Roadmap roadmap) {
        Polyline corners = roadmap.corners();
        grid = roadmap.grid();
        x = IntStream.range(0, corners.size()).mapToDouble(corners::x).toArray();
        z = IntStream.range(0, corners.size()).mapToDouble(corners::z).toArray();
        start = roadmap.triangles().stream().toArray();
        twin = findTwins();
        outgoing = new int[x.length];
        before = new int[x.length];
        IntStream.range(0, start.length).filter(edge -> twin[edge] == NONE).forEach(edge -> {
            outgoing[start[edge]] = edge;
            before[start[next(edge)]] = start[edge];
        });
        island = findIslands();
        obstacleWidth = measureObstacles();
        bounds = x.length == 0 ? new Bounds(0, 0, 1, 1) : corners.bounds();
        cellSize = Math.max(
                        Math.sqrt(bounds.width() * (double) bounds.depth() / (1 + x.length / 2)),
                        Math.max(bounds.width(), bounds.depth()) / 1024)
                + grid;
        columns = (int) (bounds.width() / cellSize) + 1;
        rows = (int) (bounds.depth() / cellSize) + 1;
        trianglesOfCell = new Buckets(columns * rows, start.length / 3, this::file);
    }

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    /** Above 0 if the way from a point to the second turns from +X to +Z against that to the first. */
    static double turn(double fromX, double fromZ, double firstX, double firstZ, double secondX, double secondZ) {
        return (firstX - fromX) * (secondZ - fromZ) - (firstZ - fromZ) * (secondX - fromX);
    }

    double turn(double fromX, double fromZ, int first, int second) {
        return turn(fromX, fromZ, x[first], z[first], x[second], z[second]);
    }

    /** Above 0 on the side of an edge that its triangle is on. */
    double side(int edge, double atX, double atZ) {
        return turn(atX, atZ, start[edge], start[next(edge)]);
    }

    boolean contains(int triangle, double atX, double atZ) {
        return side(3 * triangle, atX, atZ) >= 0
                && side(3 * triangle + 1, atX, atZ) >= 0
                && side(3 * triangle + 2, atX, atZ) >= 0;
    }

    /** Whether a point is inside a triangle, and not on its border. */
    public boolean holds(int triangle, double atX, double atZ) {
        return triangle < island.length
                && side(3 * triangle, atX, atZ) > 0
                && side(3 * triangle + 1, atX, atZ) > 0
                && side(3 * triangle + 2, atX, atZ) > 0;
    }

    public Position snap(Position point) {
        return new Position(Math.rint(point.x() / grid) * grid, Math.rint(point.z() / grid) * grid);
    }

    /** A triangle that a point is in or on, or {@link #NONE}. */
    public int locate(double atX, double atZ) {
        int cell = cellOf(atX, atZ);
        for (int entry = trianglesOfCell.start(cell); entry < trianglesOfCell.end(cell); entry++) {
            if (contains(trianglesOfCell.item(entry), atX, atZ)) {
                return trianglesOfCell.item(entry);
            }
        }
        return NONE;
    }

    public boolean contains(Position point) {
        return locate(point.x(), point.z()) != NONE;
    }

    /** Points with the same number can be walked between. It is {@link #NONE} outside. */
    public int islandOf(Position point) {
        int triangle = locate(point.x(), point.z());
        return triangle == NONE ? NONE : island[triangle];
    }

    /** Writes the nearest point within a distance that is just inside, and returns its triangle or {@link #NONE}. */
    public int enter(double atX, double atZ, double reach, double[] entry) {
        int best = locate(atX, atZ);
        entry[0] = atX;
        entry[1] = atZ;
        double least = best == NONE ? reach * reach : 0;
        for (int row = rowOf(atZ - reach); row <= rowOf(atZ + reach) && least > 0; row++) {
            int end = trianglesOfCell.end(row * columns + columnOf(atX + reach));
            for (int at = 3 * trianglesOfCell.start(row * columns + columnOf(atX - reach)); at < 3 * end; at++) {
                int edge = 3 * trianglesOfCell.item(at / 3) + at % 3;
                double squared = twin[edge] == NONE ? approach(edge, atX, atZ, least, entry) : least;
                best = squared < least ? edge / 3 : best;
                least = Math.min(least, squared);
            }
        }
        return best;
    }

    /** Returns the squared distance to an edge, and writes the way in over it if that is less than a limit. */
    private double approach(int edge, double atX, double atZ, double limit, double[] entry) {
        int from = start[edge];
        double alongX = x[start[next(edge)]] - x[from];
        double alongZ = z[start[next(edge)]] - z[from];
        double share = Math.max(
                0,
                Math.min(
                        1,
                        ((atX - x[from]) * alongX + (atZ - z[from]) * alongZ) / (alongX * alongX + alongZ * alongZ)));
        double onX = x[from] + share * alongX;
        double onZ = z[from] + share * alongZ;
        double squared = (onX - atX) * (onX - atX) + (onZ - atZ) * (onZ - atZ);
        if (squared < limit) {
            int apex = start[next(next(edge))];
            double inX = (x[from] + alongX / 2 + x[apex]) / 2 - onX;
            double inZ = (z[from] + alongZ / 2 + z[apex]) / 2 - onZ;
            double nudge = Math.min(1, 8 * grid / Math.sqrt(inX * inX + inZ * inZ));
            entry[0] = onX + nudge * inX;
            entry[1] = onZ + nudge * inZ;
        }
        return squared;
    }

    public double cornerX(int corner) {
        return x[corner];
    }

    public double cornerZ(int corner) {
        return z[corner];
    }

    /** The next corner along the outline, which has the free space on the side that +Z is of +X. */
    public int after(int corner) {
        return start[next(outgoing[corner])];
    }

    /** Whether a corner, which may be {@link #NONE}, belongs to an obstacle that is no wider than this once it is grown. */
    public boolean isSmall(int corner, double width) {
        return corner != NONE && obstacleWidth[corner] <= width;
    }

    /** The corner at a point, or {@link #NONE}. */
    int cornerAt(Position point) {
        int triangle = locate(point.x(), point.z());
        return IntStream.range(3 * triangle, triangle == NONE ? 3 * triangle : 3 * triangle + 3)
                .map(edge -> start[edge])
                .filter(corner -> x[corner] == point.x() && z[corner] == point.z())
                .findFirst()
                .orElse(NONE);
    }

    /** Whether a taut path can bend round a corner, or run past it. */
    boolean juts(int corner) {
        return turn(x[before[corner]], z[before[corner]], corner, after(corner)) <= 0;
    }

    /** Whether the line from a point touches a jutting corner without running into its obstacle. */
    boolean grazes(double fromX, double fromZ, int corner) {
        return juts(corner)
                && turn(fromX, fromZ, corner, before[corner]) * turn(fromX, fromZ, corner, after(corner)) >= 0;
    }

    int cellOf(double atX, double atZ) {
        return rowOf(atZ) * columns + columnOf(atX);
    }

    private int columnOf(double atX) {
        return (int) Math.max(0, Math.min(columns - 1, (atX - bounds.minX()) / cellSize));
    }

    private int rowOf(double atZ) {
        return (int) Math.max(0, Math.min(rows - 1, (atZ - bounds.minZ()) / cellSize));
    }

    private void file(int triangle, IntConsumer into) {
        int a = start[3 * triangle];
        int b = start[3 * triangle + 1];
        int c = start[3 * triangle + 2];
        int lastColumn = columnOf(Math.max(x[a], Math.max(x[b], x[c])));
        for (int row = rowOf(Math.min(z[a], Math.min(z[b], z[c])));
                row <= rowOf(Math.max(z[a], Math.max(z[b], z[c])));
                row++) {
            for (int column = columnOf(Math.min(x[a], Math.min(x[b], x[c]))); column <= lastColumn; column++) {
                if (touches(3 * triangle, column, row)
                        && touches(3 * triangle + 1, column, row)
                        && touches(3 * triangle + 2, column, row)) {
                    into.accept(row * columns + column);
                }
            }
        }
    }

    /** Whether any of a cell is on the inner side of an edge. */
    private boolean touches(int edge, int column, int row) {
        double width =
                Math.abs(x[start[edge]] - x[start[next(edge)]]) + Math.abs(z[start[edge]] - z[start[next(edge)]]);
        return side(edge, bounds.minX() + (column + 0.5) * cellSize, bounds.minZ() + (row + 0.5) * cellSize)
                >= -0.51 * cellSize * width;
    }

    private int[] findTwins() {
        Buckets edgesOfCorner = new Buckets(x.length, start.length, (edge, into) -> into.accept(start[edge]));
        int[] twins = new int[start.length];
        Arrays.fill(twins, NONE);
        for (int edge = 0; edge < start.length; edge++) {
            int end = start[next(edge)];
            for (int entry = edgesOfCorner.start(end); entry < edgesOfCorner.end(end); entry++) {
                twins[edge] =
                        start[next(edgesOfCorner.item(entry))] == start[edge] ? edgesOfCorner.item(entry) : twins[edge];
            }
        }
        return twins;
    }

    private int[] findIslands() {
        int[] islands = new int[start.length / 3];
        int[] open = new int[islands.length];
        Arrays.fill(islands, NONE);
        for (int first = 0; first < islands.length; first++) {
            int count = islands[first] == NONE ? 1 : 0;
            open[0] = first;
            islands[first] = count == 1 ? first : islands[first];
            while (count > 0) {
                int triangle = open[--count];
                for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                    if (twin[edge] != NONE && islands[twin[edge] / 3] == NONE) {
                        islands[twin[edge] / 3] = first;
                        open[count++] = twin[edge] / 3;
                    }
                }
            }
        }
        return islands;
    }

    private float[] measureObstacles() {
        float[] widths = new float[x.length];
        for (int first = 0; first < widths.length && start.length > 0; first++) {
            if (widths[first] == 0) {
                int origin = first;
                int[] ring = IntStream.concat(
                                IntStream.of(origin),
                                IntStream.iterate(after(origin), corner -> corner != origin, this::after)
                                        .limit(x.length))
                        .toArray();
                DoubleSummaryStatistics xs =
                        IntStream.of(ring).mapToDouble(this::cornerX).summaryStatistics();
                DoubleSummaryStatistics zs =
                        IntStream.of(ring).mapToDouble(this::cornerZ).summaryStatistics();
                boolean hole = IntStream.of(ring)
                                .mapToDouble(corner -> turn(x[origin], z[origin], corner, after(corner)))
                                .sum()
                        < 0;
                float width = hole
                        ? (float) Math.max(xs.getMax() - xs.getMin(), zs.getMax() - zs.getMin())
                        : Float.POSITIVE_INFINITY;
                IntStream.of(ring).forEach(corner -> widths[corner] = width);
            }
        }
        return widths;
    }
}
