package org.flockwright.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flockwright.files.BadInputException;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.validation.Validation;
import org.flockwright.runtime.SpawnRoom;
import org.flockwright.runtime.scene.Scene;

/**
 * A model checked in full and, unless it has errors, compiled.
 *
 * @param problems the errors, then the warnings
 */
public record Compilation(Optional<Scene> scene, List<Problem> problems) {
    public static Compilation of(SceneModel model) {
        List<Problem> problems = new ArrayList<>(Validation.problemsOf(model));
        Scene scene = null;
        if (problems.stream().noneMatch(Problem::isError)) {
            scene = SceneCompiler.compile(model);
            problems.addAll(flocksWithoutRoom(model, scene));
            problems.addAll(ModelGeometry.crossedOutlines(model));
        }
        problems.sort(Comparator.comparing(Problem::severity));
        return new Compilation(
                Optional.ofNullable(problems.stream().anyMatch(Problem::isError) ? null : scene),
                List.copyOf(problems));
    }

    /** The scene, or the first error as a fault of the file that the model came from. */
    public Scene sceneOrFault(Path file) throws BadInputException {
        requireNoErrors(file, problems);
        return scene.orElseThrow();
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

    private static List<Problem> flocksWithoutRoom(SceneModel model, Scene scene) {
        return SpawnRoom.flocksWithout(scene).stream()
                .map(flock -> model.getFlocks().get(scene.flocks().indexOf(flock)))
                .map(flock -> Problem.error(
                        flock,
                        "it has no room to spawn in "
                                + (flock.getSpawnZone() == null
                                        ? "the world"
                                        : Elements.describe(flock.getSpawnZone())),
                        "clear some ground there inside the world, or make its radius smaller"))
                .toList();
    }
}
