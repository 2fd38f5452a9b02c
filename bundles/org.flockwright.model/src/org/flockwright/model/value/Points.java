package org.flockwright.model.value;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.files.Counts;
import org.flockwright.files.Decimals;
import org.flockwright.files.OneLine;

/** Points on the ground, in order. They are immutable, so an edit is one value in place of another. */
public final class Points {
    /** The most that a scene may have in all. */
    public static final int MOST_POINTS = 1_000_000;

    private final double[] coordinates;
    private int hash;

    /** Takes x and z of the first point, then of the second, and so on. */
    public Points(double... coordinates) {
        if (coordinates.length % 2 != 0) {
            throw new IllegalArgumentException("points need an x and a z each");
        }
        this.coordinates = coordinates.clone();
    }

    /** The corners of a rectangle with sides along the axes. */
    public static Points rectangle(double x, double z, double width, double depth) {
        return new Points(x, z, x + width, z, x + width, z + depth, x, z + depth);
    }

    /**
     * Reads text such as {@code 0,0 4,0 4,2.5}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Points valueOf(String text) {
        String[] points =
                text.isBlank() ? new String[0] : text.strip().replace(", ", ",").split("\\s+", MOST_POINTS + 1);
        if (points.length > MOST_POINTS) {
            throw new IllegalArgumentException("it has more than the limit of " + Counts.of(MOST_POINTS, "point"));
        }
        double[] coordinates = new double[2 * points.length];
        for (int index = 0; index < points.length; index++) {
            String[] pair = points[index].split(",", -1);
            if (pair.length != 2) {
                throw new IllegalArgumentException("point " + (index + 1) + " is " + OneLine.quoted(points[index])
                        + "; write each as x,z with decimal points, and put spaces between them");
            }
            coordinates[2 * index] = Decimals.parse(pair[0]);
            coordinates[2 * index + 1] = Decimals.parse(pair[1]);
        }
        return new Points(coordinates);
    }

    public int size() {
        return coordinates.length / 2;
    }

    public double x(int point) {
        return coordinates[2 * point];
    }

    public double z(int point) {
        return coordinates[2 * point + 1];
    }

    /** The box round them. There must be at least one. */
    public Rectangle2D bounds() {
        Rectangle2D box = new Rectangle2D.Double(x(0), z(0), 0, 0);
        for (int point = 1; point < size(); point++) {
            box.add(x(point), z(point));
        }
        return box;
    }

    public Points reversed() {
        return new Points(IntStream.range(0, coordinates.length)
                .mapToDouble(index -> coordinates[coordinates.length - 1 - (index ^ 1)])
                .toArray());
    }

    /** These points with a number of them, from one on, replaced by others. */
    public Points spliced(int from, int removed, double... inserted) {
        return new Points(Stream.of(
                        Arrays.copyOf(coordinates, 2 * from),
                        inserted,
                        Arrays.copyOfRange(coordinates, 2 * (from + removed), coordinates.length))
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }

    /** A copy of the coordinates, as the constructor takes them. */
    public double[] toArray() {
        return coordinates.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Points points && Arrays.equals(coordinates, points.coordinates);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = Arrays.hashCode(coordinates);
        }
        return hash;
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(point -> Decimals.format(x(point)) + "," + Decimals.format(z(point)))
                .collect(Collectors.joining(" "));
    }
}
