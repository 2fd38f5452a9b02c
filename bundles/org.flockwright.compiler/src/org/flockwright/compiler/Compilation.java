package org.flockwright.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flockwright.files.BadInputException;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.validation.Problem;
import org.flockwright.runtime.scene.Scene;

/**
 * A model checked in full, and compiled.
 *
 * @param playable the scene less whatever has an error, for the editor to go on with
 * @param problems the errors, then the warnings
 */
public record Compilation(Optional<Edition> playable, List<Problem> problems) {
    public static Compilation of(SceneModel model) {
        return new SceneBuilder().finish(new SceneCompiler().draft(model));
    }

    /** The whole scene; empty if there is any error. */
    public Optional<Scene> scene() {
        return playable.map(Edition::scene).filter(whole -> problems.stream().noneMatch(Problem::isError));
    }

    /** The scene, or the first error as a fault of the file that the model came from. */
    public Scene sceneOrFault(Path file) throws BadInputException {
        requireNoErrors(file, problems);
        return scene().orElseThrow();
    }

    /** Throws the first error among the problems, with its line in the file. */
    public static void requireNoErrors(Path file, List<Problem> problems) throws BadInputException {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            Problem first = errors.get(0);
            throw new BadInputException(
                    file,
                    SceneFile.lineOf(first.subject()),
                    first.message() + (errors.size() > 1 ? " (the first of " + errors.size() + " errors)" : ""));
        }
    }
}
