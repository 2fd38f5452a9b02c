package org.flockwright.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.examples.SceneSource;
import org.flockwright.exporter.Bake;
import org.flockwright.exporter.Export;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;
import org.flockwright.model.SceneModel;
import org.flockwright.model.value.Meta;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Exports a scene, and lists the files written.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "SCENE", description = Flockwright.SCENE_HELP)
    private Path scene;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "TARGET",
            completionCandidates = TargetIds.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private String targetId;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder to write into; it is made if missing.")
    private Path folder;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description =
                    "The length of a bake. An engine gets one beside the live scene only if this is given; for gltf it is 10 by default.")
    private Optional<Double> seconds = Optional.empty();

    @Option(names = "--loop", description = "Bakes a seamless loop.")
    private boolean loop;

    @Option(
            names = "--force",
            description = "Replaces files that were edited since the last export, or that no export wrote.")
    private boolean force;

    ExportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws BadInputException {
        seconds.ifPresent(length -> requireWithin("--seconds", length, new Meta.Range(0, Bake.MOST_SECONDS)));
        ExportTargets.Entry target = ExportTargets.find(targetId)
                .orElseThrow(() -> badUsage("there is no target " + OneLine.quoted(targetId) + "; "
                        + Spelling.advice(targetId, TargetIds.all())));
        SceneSource source = SceneSource.named(scene);
        SceneModel model = source.load();
        Optional<Bake> bake = seconds.isPresent() || loop
                ? Optional.of(new Bake(seconds.orElse(Bake.DEFAULT_SECONDS), loop))
                : Optional.empty();
        Export export = new Export(
                Compilation.of(model).sceneOrFault(scene),
                source.name(),
                ModelGeometry.pixelsPerMetre(model),
                target,
                folder,
                bake);
        Export.Result result;
        try (ConsoleProgress progress = new ConsoleProgress(terminal)) {
            result = export.run(progress, this::allowOverwriting);
        }
        result.reports().forEach(report -> terminal.say("warning: " + report));
        result.files().forEach(terminal.results()::println);
        return ExitCode.OK;
    }

    private void allowOverwriting(List<Path> files) throws BadInputException {
        files.forEach(file ->
                terminal.say("warning: " + OneLine.of(file.toString()) + " was edited, or is not from an export"));
        if (!force) {
            throw new BadInputException(
                    folder, "nothing was changed; give --force to replace " + Counts.of(files.size(), "edited file"));
        }
    }

    /** The words that --to takes, for the help. */
    static final class TargetIds implements Iterable<String> {
        static List<String> all() {
            return ExportTargets.all().stream().map(ExportTargets.Entry::id).toList();
        }

        @Override
        public Iterator<String> iterator() {
            return all().iterator();
        }
    }
}
