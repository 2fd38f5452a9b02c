package org.flockwright.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.Kernel;

/** Prints the tables of docs/performance.md. */
public final class Benchmarks {
    private static final List<String> PARTS = List.of("flocks", "representatives", "view", "fields", "routes", "edits");

    private Benchmarks() {}

    /** Takes the names of the parts to run, or none for all, and Moving AI maps to measure groups, routes and editing on. */
    public static void main(String[] arguments) throws IOException {
        List<String> chosen =
                PARTS.stream().filter(List.of(arguments)::contains).toList();
        List<Path> maps = Stream.of(arguments)
                .filter(word -> !PARTS.contains(word))
                .map(Path::of)
                .toList();
        try {
            for (Path map : maps) {
                if (!Files.isRegularFile(map)) {
                    throw new BadInputException(
                            map, "this is no map, and none of the parts " + String.join(", ", PARTS));
                }
            }
            System.out.printf(
                    "Java %s, %d cores, %s kernel%n",
                    Runtime.version(),
                    Runtime.getRuntime().availableProcessors(),
                    Kernel.fastest().name().toLowerCase(Locale.ROOT));
            for (String part : chosen.isEmpty() ? PARTS : chosen) {
                System.out.println();
                print(part, maps);
            }
        } catch (BadInputException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(1);
        }
    }

    private static void print(String part, List<Path> maps) throws BadInputException, IOException {
        switch (part) {
            case "flocks" ->
                FlockBenchmark.print(maps.stream()
                        .filter(map -> map.endsWith("Berlin_0_256.map"))
                        .findFirst());
            case "representatives" ->
                RepresentativeBenchmark.print(Path.of("flockwright-output", "representatives.svg"));
            case "view" -> ViewBenchmark.print();
            case "fields" -> FieldBenchmark.print();
            case "routes" -> {
                RouteBenchmark.print(maps);
                System.out.println();
                FeelerBenchmark.print();
            }
            default -> EditBenchmark.print(maps);
        }
    }
}
