package org.flockwright.benchmarks;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.Kernel;

/** Prints the tables of docs/performance.md. */
public final class Benchmarks {
    private Benchmarks() {}

    /** Takes Moving AI maps to measure routes and editing on. */
    public static void main(String[] maps) throws BadInputException {
        System.out.printf(
                "Java %s, %d cores, %s kernel%n%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                Kernel.fastest().name().toLowerCase(Locale.ROOT));
        FieldBenchmark.print();
        System.out.println();
        FeelerBenchmark.print();
        System.out.println();
        RouteBenchmark.print(Stream.of(maps).map(Path::of).toList());
        System.out.println();
        EditBenchmark.print(Stream.of(maps).map(Path::of).toList());
    }
}
