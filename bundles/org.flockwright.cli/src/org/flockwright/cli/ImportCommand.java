package org.flockwright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flockwright.compiler.Compilation;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.files.Spelling;
import org.flockwright.importer.LayerChoice;
import org.flockwright.importer.LevelFormats;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.LevelUpdate;
import org.flockwright.importer.format.Level;
import org.flockwright.model.LevelSource;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.value.Meta;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Makes a scene from a Tiled map, an LDtk project, a Moving AI map or a black-and-white PNG. If the scene was made from this level, its obstacles are updated and the rest stays.")
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "LEVEL", description = "The level file.")
    private Path levelFile;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SCENE",
            description = "The .flock file to write.")
    private Path output;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "A layer that is solid; may be repeated. Without it, the names of the layers decide.")
    private List<String> layerNames = new ArrayList<>();

    @Option(names = "--cell-size", paramLabel = "M", description = "The width of a cell in metres (default: 1).")
    private Double cellSize;

    @Option(names = "--flock", paramLabel = "N", description = "Adds N planar boids in free space.")
    private int flockSize;

    @Option(names = "--update", description = "Updates SCENE even if it was not made from this file.")
    private boolean update;

    @Option(names = "--replace", description = "Makes a new scene even if SCENE was made from this file.")
    private boolean replace;

    ImportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws BadInputException {
        checkUsage();
        Level level = LevelFormats.read(levelFile);
        Optional<SceneModel> existing = sceneToUpdate();
        Optional<LevelSource> earlier = existing.map(scene -> scene.getWorld().getLevel());
        List<Level.Layer> solid = !layerNames.isEmpty()
                ? LayerChoice.named(levelFile, level, layerNames)
                : earlier.isPresent()
                        ? LayerChoice.remembered(levelFile, level, earlier.get().getLayers())
                        : suggestion(level);
        LevelImport request = new LevelImport(
                levelFile,
                level,
                solid,
                cellSize != null
                        ? cellSize
                        : earlier.map(LevelSource::getCellSize).orElse(1.0),
                flockSize);
        LevelImport.Result result = existing.isPresent() ? request.runForUpdate() : request.run();
        Optional<LevelUpdate.Changes> changes = existing.map(scene -> LevelUpdate.apply(result, scene));
        SceneModel model = existing.orElse(result.scene());
        Compilation compilation = Compilation.of(model);
        if (existing.isEmpty()) {
            compilation.sceneOrFault(levelFile);
        }
        SceneFile.save(model, output);

        if (layerNames.isEmpty() && !solid.isEmpty()) {
            terminal.say("note: took " + Spelling.list(LayerChoice.namesOf(solid)) + " as solid"
                    + (solid.size() < level.layers().size() ? "; choose others with --layer" : ""));
        }
        result.notes().forEach(note -> terminal.say("note: " + note));
        compilation.problems().forEach(problem -> terminal.say("warning: " + problem.message()));
        terminal.say(changes.map(made ->
                        "Updated " + output + ": " + made.inWords() + ". The rest is as it was; --replace starts anew.")
                .orElse("Wrote " + output + " with "
                        + Counts.of(model.getObstacles().size(), "obstacle") + " and " + Counts.of(flockSize, "agent")
                        + "."));
        return ExitCode.OK;
    }

    private void checkUsage() {
        if (cellSize != null) {
            requireWithin(
                    "--cell-size",
                    cellSize,
                    Meta.range(ModelPackage.Literals.LEVEL_SOURCE__CELL_SIZE).orElseThrow());
        }
        requireWithin(
                "--flock",
                flockSize,
                Meta.range(ModelPackage.Literals.FLOCK__COUNT).orElseThrow());
        requireDifferent(levelFile, output);
        if (update && replace) {
            throw badUsage("give --update or --replace, not both");
        }
    }

    /** A scene that cannot be read may hold work on this level, so it is not overwritten unasked. */
    private Optional<SceneModel> sceneToUpdate() throws BadInputException {
        if (update) {
            return Optional.of(SceneFile.load(output));
        } else if (replace || !Files.isRegularFile(output) || output.toFile().length() == 0) {
            return Optional.empty();
        }
        try {
            return Optional.of(SceneFile.load(output))
                    .filter(scene -> LevelImport.fileOf(scene, output)
                            .filter(path -> identity(path).equals(identity(levelFile)))
                            .isPresent());
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + " (--replace overwrites the file)");
        }
    }

    private List<Level.Layer> suggestion(Level level) throws BadInputException {
        List<Level.Layer> suggested = LayerChoice.suggested(level);
        if (suggested.isEmpty() && !level.layers().isEmpty()) {
            throw new BadInputException(
                    levelFile,
                    "cannot tell which layers are solid; name them with --layer, from "
                            + Spelling.list(LayerChoice.namesOf(level.layers())));
        }
        return suggested;
    }
}
