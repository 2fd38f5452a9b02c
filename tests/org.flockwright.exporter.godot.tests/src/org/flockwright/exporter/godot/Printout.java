package org.flockwright.exporter.godot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.render.Point3;

/** What the engine printed. A driver tells of each thing that it saw on a line: {@code saw SUBJECT: BASE64}. */
record Printout(String text) {
    /** The web build says this on leaving any game that has a 3D physics body. */
    private static final String ENGINES_OWN_LEAK =
            "ERROR: Pages in use exist at exit in PagedAllocator: N16WorkerThreadPool5GroupE";

    /** The engine's errors and warnings, without the lines that say where they arose. */
    List<String> complaints() {
        return text.lines()
                .filter(line ->
                        line.matches("(USER )?(SCRIPT |SHADER )?(ERROR|WARNING):.*") && !line.equals(ENGINES_OWN_LEAK))
                .toList();
    }

    Printout withoutComplaints() {
        assertEquals(List.of(), complaints());
        return this;
    }

    /** Each value comes after one more character, since Godot refuses to encode an empty text. */
    List<String> all(String subject) {
        String start = "saw " + subject + ": ";
        return text.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> Base64.getDecoder().decode(line.substring(start.length())))
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8).substring(1))
                .toList();
    }

    String saw(String subject) {
        List<String> values = all(subject);
        assertEquals(
                1,
                values.size(),
                () -> "how often the driver told of " + subject + ", with these complaints: " + complaints());
        return values.get(0);
    }

    /** Those of a vector, or of a list of them. */
    double[] numbers(String subject) {
        return numbersIn(saw(subject));
    }

    List<Point3> points(String subject) {
        double[] numbers = numbers(subject);
        return IntStream.range(0, numbers.length / 3)
                .mapToObj(at -> new Point3(numbers[3 * at], numbers[3 * at + 1], numbers[3 * at + 2]))
                .toList();
    }

    static double[] numbersIn(String value) {
        return Stream.of(value.split("[\\[\\](), ]+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
