package org.flockwright.conformance;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.model.SceneModel;

/** The examples, for as long as each takes to show what it is about. */
final class ExampleCases {
    /** A larger flock is cut down, since the ports are slower by far. */
    private static final int MOST_AGENTS = 120;

    private ExampleCases() {}

    static List<Case> all() {
        return Stream.of(Example.values()).map(ExampleCases::caseOf).toList();
    }

    private static Case caseOf(Example example) {
        int seconds = switch (example) {
            case DOVES, MARCH -> 64;
            case HAWK -> 60;
            case STARLINGS -> 20;
            default -> 6;
        };
        try {
            SceneModel model = example.load();
            model.getFlocks().forEach(flock -> flock.setCount(Math.min(MOST_AGENTS, flock.getCount())));
            return new Case(
                    example.id(),
                    Compilation.of(model).sceneOrFault(Path.of(example.id())),
                    60 * seconds,
                    20,
                    false,
                    List.of());
        } catch (BadInputException e) {
            throw new AssertionError(e);
        }
    }
}
