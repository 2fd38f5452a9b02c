package org.flockwright.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.SceneSource;
import org.flockwright.exporter.Export;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;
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

    @Option(names = "--seconds", paramLabel = "S", description = "The length of a bake (default: 10).")
    private double seconds = Export.DEFAULT_SECONDS;

    ExportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws BadInputException {
        requireWithin("--seconds", seconds, new Meta.Range(0, Export.MOST_SECONDS));
        ExportTargets.Entry target = ExportTargets.find(targetId)
                .orElseThrow(() -> badUsage("there is no target " + OneLine.quoted(targetId) + "; "
                        + Spelling.advice(targetId, TargetIds.all())));
        SceneSource source = SceneSource.named(scene);
        Export export =
                new Export(Compilation.of(source.load()).sceneOrFault(scene), source.name(), target, folder, seconds);
        List<Path> written;
        try (ConsoleProgress progress = new ConsoleProgress(terminal)) {
            written = export.run(progress);
        }
        written.forEach(terminal.results()::println);
        return ExitCode.OK;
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
