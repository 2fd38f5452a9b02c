package org.flockwright.ui.fsm.diagram;

import java.util.Optional;
import org.flockwright.runtime.Reading;

/**
 * One line of text in a box or a label.
 *
 * @param value what stands at its right end, such as a weight
 * @param gauge what stands there while the scene runs
 */
public record Row(String text, String value, Tone tone, Optional<Gauge> gauge) {
    public static final int HEIGHT = 16;
    public static final int LONGEST = 36;

    /** How a row is coloured. */
    public enum Tone {
        PLAIN,
        QUIET,
        WRONG
    }

    /** Reads a row's value from a running machine. */
    @FunctionalInterface
    public interface Gauge {
        Optional<Value> read(Reading reading);
    }

    /** A current value, and whether it lets the transition through. */
    public record Value(String text, boolean holds) {}

    public Row {
        text = shortened(text);
    }

    static Row of(String text, Tone tone) {
        return new Row(text, "", tone, Optional.empty());
    }

    static String shortened(String text) {
        String line = text.replaceAll("[\\p{Cc}\\h\\v]+", " ");
        return line.codePointCount(0, line.length()) <= LONGEST
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + "…";
    }

    /** A gauge gets a fixed width, so that nothing moves as values change. */
    double width(Ruler ruler) {
        String right = gauge.isPresent() ? "100%" : value;
        return ruler.widthOf(text, false) + (right.isEmpty() ? 0 : 8 + ruler.widthOf(right, false));
    }
}
