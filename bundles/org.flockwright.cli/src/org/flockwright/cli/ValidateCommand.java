package org.flockwright.cli;

import java.nio.file.Path;
import java.util.List;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.SceneSource;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.files.OneLine;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.validation.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Lists a scene's problems. Exits with 1 if any is an error.")
final class ValidateCommand extends Subcommand {
    @Parameters(paramLabel = "SCENE", description = Flockwright.SCENE_HELP)
    private Path scene;

    ValidateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws BadInputException {
        List<Problem> problems = Compilation.of(SceneSource.named(scene).load()).problems();
        for (Problem problem : problems) {
            terminal.results()
                    .println(OneLine.of(scene + ":" + SceneFile.lineOf(problem.subject()) + ": "
                            + (problem.isError() ? "error: " : "warning: ") + problem.message()));
        }
        long errors = problems.stream().filter(Problem::isError).count();
        terminal.say(scene + ": "
                + (problems.isEmpty()
                        ? "no problems"
                        : Counts.of(errors, "error") + ", " + Counts.of(problems.size() - errors, "warning")));
        return errors > 0 ? Flockwright.BAD_INPUT : ExitCode.OK;
    }
}
