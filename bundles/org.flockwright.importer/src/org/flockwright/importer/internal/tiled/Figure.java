package org.flockwright.importer.internal.tiled;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flockwright.importer.format.LevelSink;
import org.flockwright.navigation.Footprints;

/**
 * The shape of an object: an area, or all that is within a radius of a line or a point.
 *
 * @param points x and y of each, with no repeats
 */
record Figure(double[] points, boolean closed, double radius) {
    /** With too few different corners to have an area, it is a line or a point. */
    static Figure area(double... corners) {
        double[] distinct = withoutRepeats(corners, true);
        return new Figure(distinct, distinct.length >= 6, 0);
    }

    static Figure line(double radius, double... points) {
        return new Figure(withoutRepeats(points, false), false, radius);
    }

    private static double[] withoutRepeats(double[] points, boolean closed) {
        double[] kept = new double[Math.max(2, points.length)];
        int size = 0;
        for (int index = 0; index < points.length; index += 2) {
            if (size == 0 || points[index] != kept[size - 2] || points[index + 1] != kept[size - 1]) {
                kept[size++] = points[index];
                kept[size++] = points[index + 1];
            }
        }
        boolean returnsToStart = closed && size > 2 && kept[0] == kept[size - 2] && kept[1] == kept[size - 1];
        return Arrays.copyOf(kept, returnsToStart ? size - 2 : Math.max(2, size));
    }

    boolean isPoint() {
        return points.length == 2 && radius == 0;
    }

    /** Whether it is just this box. */
    boolean fills(Rectangle2D box) {
        Set<List<Double>> corners = new HashSet<>();
        for (int index = 0; index < points.length; index += 2) {
            corners.add(List.of(
                    (points[index] - box.getX()) / box.getWidth() + 0.0,
                    (points[index + 1] - box.getY()) / box.getHeight() + 0.0));
        }
        return closed
                && points.length == 8
                && corners.equals(Set.of(List.of(0.0, 0.0), List.of(1.0, 0.0), List.of(1.0, 1.0), List.of(0.0, 1.0)));
    }

    Figure transformed(AffineTransform transform) {
        double alongX = Math.hypot(transform.getScaleX(), transform.getShearY());
        double alongY = Math.hypot(transform.getShearX(), transform.getScaleY());
        boolean keepsCircles = Math.abs(alongX * alongX + alongY * alongY - 2 * Math.abs(transform.getDeterminant()))
                <= 1e-12 * alongX * alongY;
        if (radius > 0 && !keepsCircles) {
            return outline().transformed(transform);
        }
        double[] moved = new double[points.length];
        transform.transform(points, 0, moved, 0, points.length / 2);
        return new Figure(moved, closed, radius * alongX);
    }

    /** A circle or a capsule as a polygon. */
    private Figure outline() {
        double[] corners = Footprints.ellipse(0, 0, radius, radius);
        int last = points.length - 2;
        for (int index = 0; index < corners.length; index += 2) {
            int end = corners[index] * (points[last] - points[0]) + corners[index + 1] * (points[last + 1] - points[1])
                            > 0
                    ? last
                    : 0;
            corners[index] += points[end];
            corners[index + 1] += points[end + 1];
        }
        return area(corners);
    }

    void addTo(LevelSink sink, String name) {
        if (closed) {
            sink.polygon(name, points);
        } else if (points.length > 2) {
            sink.wall(name, 2 * radius, points);
        } else if (radius > 0) {
            sink.circle(name, points[0], points[1], radius);
        } else {
            sink.marker(name, points[0], points[1]);
        }
    }

    /** Adds it with no name, to merge with its neighbours where it can. */
    void addPieceTo(LevelSink sink) {
        if (closed) {
            sink.piece(points);
        } else if (!isPoint()) {
            addTo(sink, "");
        }
    }
}
