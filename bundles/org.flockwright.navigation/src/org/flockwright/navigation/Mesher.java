package org.flockwright.navigation;

import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The constrained Delaunay triangulation of rings, by flipping edges (Lawson; Sloan, 1993). JTS's own first joins the holes and clips ears, which is too slow for a level with thousands of them.
 *
 * <p>Edge {@code e} belongs to triangle {@code e / 3}, whose corners turn from +X to +Z.
 */
final class Mesher {
    static final int NONE = -1;
    private static final int FRAME = 4;

    /** Points go in coarse to fine, which keeps both the walks and the flips short. */
    private static final int COARSEST_STRIDE = 1 << 12;

    final Coordinate[] points;
    final int[] start;
    final int[] twin;
    final boolean[] fixed;

    /** For each triangle, whether an odd number of rings is round it. */
    final boolean[] inside;

    private final int[] edgeOf;
    private final Deque<Integer> suspects = new ArrayDeque<>();
    private int edges;
    private int lastEdge;

    /** The rings are closed, and may touch but not cross. */
    Mesher(List<Coordinate[]> rings) {
        Envelope box = new Envelope(0, 1, 0, 1);
        rings.forEach(ring -> Stream.of(ring).forEach(box::expandToInclude));
        box.expandBy(1 + box.getDiameter() / 8);
        Map<Coordinate, Integer> numbers = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                new Coordinate(box.getMinX(), box.getMinY()),
                                new Coordinate(box.getMaxX(), box.getMinY()),
                                new Coordinate(box.getMaxX(), box.getMaxY()),
                                new Coordinate(box.getMinX(), box.getMaxY())),
                        rings.stream().flatMap(Stream::of))
                .forEach(point -> numbers.putIfAbsent(plain(point), numbers.size()));
        points = numbers.keySet().toArray(Coordinate[]::new);
        start = new int[3 * (2 * points.length - 6)];
        twin = new int[start.length];
        fixed = new boolean[start.length];
        inside = new boolean[start.length / 3];
        edgeOf = new int[points.length];
        edges = 6;
        set(0, 0, 1, 2, NONE, NONE, 3);
        set(3, 0, 2, 3, 2, NONE, NONE);
        for (int stride = COARSEST_STRIDE; stride > 0; stride /= 2) {
            for (int point = stride; point < points.length; point += stride == COARSEST_STRIDE ? stride : 2 * stride) {
                if (point >= FRAME) {
                    insert(point);
                }
            }
        }
        for (Coordinate[] ring : rings) {
            for (int index = 1; index < ring.length; index++) {
                constrain(numbers.get(plain(ring[index - 1])), numbers.get(plain(ring[index])));
            }
        }
        IntStream.range(0, edges).forEach(suspects::push);
        legalize();
        markInside();
    }

    /** Adding 0 makes -0 hash as 0 does. */
    private static Coordinate plain(Coordinate point) {
        return new Coordinate(point.x + 0.0, point.y + 0.0);
    }

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    static int previous(int edge) {
        return next(next(edge));
    }

    int end(int edge) {
        return start[next(edge)];
    }

    private int turn(int from, int to, int point) {
        return Orientation.index(points[from], points[to], points[point]);
    }

    private void set(int edge, int a, int b, int c, int acrossAb, int acrossBc, int acrossCa) {
        link(edge, a, acrossAb);
        link(edge + 1, b, acrossBc);
        link(edge + 2, c, acrossCa);
    }

    private void link(int edge, int from, int across) {
        start[edge] = from;
        edgeOf[from] = edge;
        twin[edge] = across;
        fixed[edge] = across != NONE && fixed[across];
        if (across != NONE) {
            twin[across] = edge;
        }
    }

    /** A point on an edge makes a triangle with no area, which a flip of that edge then removes. */
    private void insert(int point) {
        int edge = locate(point);
        int a = start[edge];
        int b = start[edge + 1];
        int c = start[edge + 2];
        int acrossBc = twin[edge + 1];
        int acrossCa = twin[edge + 2];
        int second = edges;
        int third = edges + 3;
        edges += 6;
        set(edge, a, b, point, twin[edge], NONE, NONE);
        set(second, b, c, point, acrossBc, NONE, edge + 1);
        set(third, c, a, point, acrossCa, edge + 2, second + 1);
        for (int outer : new int[] {edge, second, third}) {
            if (start[previous(outer)] == point && turn(start[outer], end(outer), point) == 0) {
                flip(outer);
            } else {
                suspects.push(outer);
            }
        }
        legalize();
        lastEdge = edgeOf[point];
    }

    private int locate(int point) {
        int edge = lastEdge;
        for (int sides = 0; sides < 3; ) {
            if (turn(start[edge], end(edge), point) < 0) {
                edge = next(twin[edge]);
                sides = 1;
            } else {
                edge = next(edge);
                sides++;
            }
        }
        return edge - edge % 3;
    }

    private void legalize() {
        while (!suspects.isEmpty()) {
            int edge = suspects.pop();
            if (twin[edge] != NONE && !fixed[edge] && isInCircle(edge) && canFlip(edge)) {
                flip(edge);
            }
        }
    }

    /** Four points on one circle, as all over a grid, must count as outside whichever way rounding goes. */
    private boolean isInCircle(int edge) {
        Coordinate far = points[start[previous(twin[edge])]];
        double sum = 0;
        double size = 0;
        for (int side = edge, count = 0; count < 3; side = next(side), count++) {
            Coordinate one = points[end(side)];
            Coordinate other = points[start[previous(side)]];
            double lift = Point2D.distanceSq(points[start[side]].x, points[start[side]].y, far.x, far.y);
            double first = (one.x - far.x) * (other.y - far.y);
            double second = (one.y - far.y) * (other.x - far.x);
            sum += lift * (first - second);
            size += lift * (Math.abs(first) + Math.abs(second));
        }
        return sum > 1e-13 * size;
    }

    private boolean canFlip(int edge) {
        int near = start[previous(edge)];
        int far = start[previous(twin[edge])];
        return turn(near, start[edge], far) > 0 && turn(far, end(edge), near) > 0;
    }

    private void flip(int edge) {
        int other = twin[edge];
        int a = start[edge];
        int b = start[other];
        int near = start[previous(edge)];
        int far = start[previous(other)];
        int[] outer = {twin[previous(edge)], twin[next(other)], twin[previous(other)], twin[next(edge)]};
        int first = edge - edge % 3;
        int second = other - other % 3;
        set(first, near, a, far, outer[0], outer[1], NONE);
        set(second, far, b, near, outer[2], outer[3], first + 2);
        IntStream.of(first, first + 1, second, second + 1).forEach(suspects::push);
    }

    private void constrain(int from, int to) {
        for (int at = from; at != to; ) {
            int edge = edgeOf[at];
            while (turn(at, end(edge), to) < 0 || turn(at, start[previous(edge)], to) >= 0) {
                edge = twin[previous(edge)];
            }
            int reached = turn(at, end(edge), to) == 0 ? end(edge) : clearWay(at, to, next(edge));
            int made = find(at, reached);
            fixed[made] = !fixed[made];
            fixed[twin[made]] = fixed[made];
            at = reached;
        }
    }

    /** Flips away the edges that a line crosses, up to the first point that lies on it, and returns that point. */
    private int clearWay(int from, int to, int firstCrossed) {
        Deque<int[]> crossed = new ArrayDeque<>();
        int edge = firstCrossed;
        int apex;
        int side;
        do {
            crossed.add(new int[] {start[edge], end(edge)});
            apex = start[previous(twin[edge])];
            side = turn(from, to, apex);
            edge = side > 0 ? next(twin[edge]) : previous(twin[edge]);
        } while (side != 0);
        while (!crossed.isEmpty()) {
            int[] ends = crossed.remove();
            int found = find(ends[0], ends[1]);
            int[] turned = {start[previous(found)], start[previous(twin[found])]};
            if (!canFlip(found)) {
                crossed.add(ends);
                continue;
            }
            flip(found);
            if (turn(from, to, turned[0]) * turn(from, to, turned[1]) < 0) {
                crossed.add(turned);
            }
        }
        suspects.clear();
        return apex;
    }

    /** An edge between two points, one way or the other. Only those off the frame have triangles all round. */
    private int find(int one, int other) {
        int edge = edgeOf[Math.max(one, other)];
        while (end(edge) != Math.min(one, other)) {
            edge = twin[previous(edge)];
        }
        return edge;
    }

    private void markInside() {
        boolean[] seen = new boolean[inside.length];
        Deque<Integer> open = new ArrayDeque<>(List.of(edgeOf[0] / 3));
        seen[edgeOf[0] / 3] = true;
        while (!open.isEmpty()) {
            int triangle = open.pop();
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                if (twin[edge] != NONE && !seen[twin[edge] / 3]) {
                    seen[twin[edge] / 3] = true;
                    inside[twin[edge] / 3] = inside[triangle] ^ fixed[edge];
                    open.push(twin[edge] / 3);
                }
            }
        }
    }
}
