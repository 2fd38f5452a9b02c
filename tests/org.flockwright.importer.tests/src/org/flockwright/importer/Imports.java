package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Level;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;

/** Imports levels as the wizard and the command line do. */
final class Imports {
    private Imports() {}

    static LevelImport.Result run(Path file, double cellSize, int flock, String... layers) throws BadInputException {
        Level level = LevelFormats.read(file);
        return new LevelImport(
                        file,
                        level,
                        layers.length == 0
                                ? LayerChoice.suggested(level)
                                : LayerChoice.named(file, level, List.of(layers)),
                        cellSize,
                        flock)
                .run();
    }

    static SceneModel scene(Path file, String... layers) throws BadInputException {
        return run(file, 1, 0, layers).scene();
    }

    static String fault(Path file, String... layers) {
        return assertThrows(BadInputException.class, () -> scene(file, layers))
                .getMessage()
                .substring(file.toString().length());
    }

    /** The shapes of the obstacles, as the scene file has them. */
    static List<String> shapes(SceneModel scene) {
        return SceneFile.toText(scene, Path.of("a.flock"))
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("<(polygon|hole|circle|wall).*"))
                .toList();
    }
}
