package org.flockwright.runtime.paths;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The tangent links of the visibility graph. Each corner's are found when a search first needs them, by widening a view from triangle to triangle (Bungiu and others, 2014). One thread uses it.
 *
 * <p>A view with no width is closed. What lies straight behind a corner is reached by way of that corner, and so nothing passes where two obstacles touch.
 */
public final class Visibility {
    private final FreeSpace space;
    private final int[][] links;

    /** The views still to widen: an edge, and the corners that bound the view on the right and on the left. */
    private int[] views = new int[96];

    private int viewCount;
    private int[] found = new int[64];
    private int foundCount;
    private double eyeX;
    private double eyeZ;

    public Visibility(FreeSpace space) {
        this.space = space;
        links = new int[space.x.length][];
    }

    /** The corners that a taut path can go on to from a corner. */
    public int[] linksOf(int corner) {
        if (links[corner] == null) {
            begin(space.x[corner], space.z[corner]);
            for (int edge = space.outgoing[corner];
                    edge != FreeSpace.NONE && space.juts(corner);
                    edge = space.twin[FreeSpace.next(FreeSpace.next(edge))]) {
                lookOutOf(edge / 3);
            }
            links[corner] = IntStream.of(finish())
                    .filter(other -> space.grazes(space.x[other], space.z[other], corner))
                    .toArray();
        }
        return links[corner];
    }

    /** The corners that a taut path can go to from any point. */
    int[] linksOf(Position point) {
        begin(point.x(), point.z());
        int cell = space.cellOf(eyeX, eyeZ);
        for (int entry = space.trianglesOfCell.start(cell); entry < space.trianglesOfCell.end(cell); entry++) {
            if (space.contains(space.trianglesOfCell.item(entry), eyeX, eyeZ)) {
                lookOutOf(space.trianglesOfCell.item(entry));
            }
        }
        return finish();
    }

    private void begin(double x, double z) {
        eyeX = x;
        eyeZ = z;
        foundCount = 0;
    }

    private void lookOutOf(int triangle) {
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            see(space.start[edge]);
            if (space.side(edge, eyeX, eyeZ) > 0) {
                push(edge, space.start[edge], space.start[FreeSpace.next(edge)]);
            }
        }
    }

    private int[] finish() {
        while (viewCount > 0) {
            int left = views[--viewCount];
            int right = views[--viewCount];
            int rightEdge = FreeSpace.next(views[--viewCount]);
            int leftEdge = FreeSpace.next(rightEdge);
            int apex = space.start[leftEdge];
            boolean pastRight = space.turn(eyeX, eyeZ, right, apex) > 0;
            boolean beforeLeft = space.turn(eyeX, eyeZ, left, apex) < 0;
            if (pastRight && beforeLeft) {
                see(apex);
            }
            if (pastRight) {
                push(rightEdge, right, beforeLeft ? apex : left);
            }
            if (beforeLeft) {
                push(leftEdge, pastRight ? apex : right, left);
            }
        }
        return Arrays.copyOf(found, foundCount);
    }

    private void push(int edge, int right, int left) {
        if (space.twin[edge] != FreeSpace.NONE) {
            views = viewCount < views.length ? views : Arrays.copyOf(views, 2 * viewCount);
            views[viewCount++] = space.twin[edge];
            views[viewCount++] = right;
            views[viewCount++] = left;
        }
    }

    private void see(int corner) {
        if (space.grazes(eyeX, eyeZ, corner) && (space.x[corner] != eyeX || space.z[corner] != eyeZ)) {
            found = foundCount < found.length ? found : Arrays.copyOf(found, 2 * foundCount);
            found[foundCount++] = corner;
        }
    }
}
