package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.compiler.ModelGeometry;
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

    static double area(Path file, String... layers) throws BadInputException {
        return ModelGeometry.obstacleArea(scene(file, layers));
    }

    /** The corners of all polygons, each as x,z. */
    static Set<String> corners(SceneModel scene) {
        return shapes(scene).stream()
                .filter(shape -> shape.startsWith("<polygon"))
                .flatMap(shape -> Stream.of(shape.split("\"")[1].split(" ")))
                .collect(Collectors.toSet());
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
