package org.flockwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flockwright.compiler.Compilation;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.files.Spelling;
import org.flockwright.importer.LayerChoice;
import org.flockwright.importer.LevelFormats;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.format.Level;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.value.Meta;
import org.flockwright.runtime.scene.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Makes a scene from a Moving AI map or an orthogonal Tiled map.")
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
    private double cellSize = 1;

    @Option(names = "--flock", paramLabel = "N", description = "Adds N planar boids in free space.")
    private int flockSize;

    ImportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws BadInputException {
        requireWithin(
                "--cell-size",
                cellSize,
                Meta.range(ModelPackage.Literals.LEVEL_SOURCE__CELL_SIZE).orElseThrow());
        requireWithin(
                "--flock",
                flockSize,
                Meta.range(ModelPackage.Literals.FLOCK__COUNT).orElseThrow());
        requireDifferent(levelFile, output);
        Level level = LevelFormats.read(levelFile);
        List<Level.Layer> solid =
                layerNames.isEmpty() ? suggestion(level) : LayerChoice.named(levelFile, level, layerNames);
        LevelImport.Result result = new LevelImport(levelFile, level, solid, cellSize, flockSize).run();
        Compilation compilation = Compilation.of(result.scene());
        Scene scene = compilation.sceneOrFault(levelFile);
        SceneFile.save(result.scene(), output);

        if (layerNames.isEmpty() && level.layers().size() > 1) {
            terminal.say("note: took " + Spelling.list(LayerChoice.namesOf(solid))
                    + " as solid; choose others with --layer");
        }
        result.notes().forEach(note -> terminal.say("note: " + note));
        compilation.problems().forEach(problem -> terminal.say("warning: " + problem.message()));
        terminal.say("Wrote " + output + " with " + Counts.of(scene.obstacles().size(), "obstacle") + " and "
                + Counts.of(scene.agentCount(), "agent") + ".");
        return ExitCode.OK;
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
