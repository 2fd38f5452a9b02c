package org.flockwright.model.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.files.Decimals;

/** The heights along a line, in metres. They are spread evenly over its points, so any number of them suits any line. */
public record Heights(List<Double> values) {
    public Heights {
        values = List.copyOf(values);
        if (values.isEmpty()) {
            throw new IllegalArgumentException("give at least one height");
        }
    }

    /**
     * Reads numbers with spaces between them.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Heights valueOf(String text) {
        return new Heights(
                Stream.of(text.strip().split(",?\\s+")).map(Decimals::parse).toList());
    }

    /** The height of one of a line's points. */
    public double at(int point, int points) {
        double place = points < 2 ? 0 : (double) point * (values.size() - 1) / (points - 1);
        int before = (int) place;
        return values.get(before)
                + (place - before) * (values.get(Math.min(before + 1, values.size() - 1)) - values.get(before));
    }

    public Heights reversed() {
        List<Double> backwards = new ArrayList<>(values);
        Collections.reverse(backwards);
        return new Heights(backwards);
    }

    @Override
    public String toString() {
        return values.stream().map(Decimals::format).collect(Collectors.joining(" "));
    }
}
