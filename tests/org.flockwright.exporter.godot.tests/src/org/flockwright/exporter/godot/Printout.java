package org.flockwright.exporter.godot;

import java.util.List;
import java.util.stream.Stream;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Base64;
import java.nio.charset.StandardCharsets;

/** What the engine printed. A driver tells of each thing that it saw on a line: {@code saw NAME VALUE}. */
record Printout(String text) {
    /** The engine's errors and warnings, without the lines that say where they arose. */
    List<String> complaints() {
        return text.lines().filter(line -> line.matches("(USER )?(SCRIPT |SHADER )?(ERROR|WARNING):.*")).toList();
    }

    Printout withoutComplaints() {
        assertEquals(List.of(), complaints());
        return this;
    }

    /** Values come in Base64, so that they may hold any character. */
    List<String> all(String name) {
        String start = "saw " + name + " ";
        return text.lines().filter(line -> line.startsWith(start))
                .map(line -> new String(Base64.getDecoder().decode(line.substring(start.length() + 1)), StandardCharsets.UTF_8))
                .toList();
    }

    String saw(String name) {
        List<String> values = all(name);
        assertEquals(1, values.size(), () -> "how often the driver told of " + name + ", with these complaints: " + complaints());
        return values.get(0);
    }

    double number(String name) {
        return Double.parseDouble(saw(name));
    }

    /** Those of a vector, or of a list of them. */
    double[] numbers(String name) {
        return Stream.of(saw(name).split("[\\[\\](), ]+")).filter(word -> !word.isEmpty()).mapToDouble(Double::parseDouble).toArray();
    }
}
