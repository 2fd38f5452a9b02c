package org.flockwright.cli;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.flockwright.examples.Example;
import org.flockwright.examples.SceneSource;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;
import org.flockwright.runtime.SceneException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Exit codes are 0 for done, 1 for bad input and 2 for bad usage. */
@Command(
        name = "flockwright",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Flockwright.Release.class,
        sortOptions = false,
        sortSynopsis = false,
        description = "Puts flocks and crowds into games. With no command, opens the editor.")
public final class Flockwright implements Callable<Integer> {
    static final int BAD_INPUT = 1;
    static final String SCENE_HELP = "A .flock file, or the name of an example, such as boids.";

    /** A checkout's script does these itself, so they come here only in an installed product. */
    private static final Set<String> CHECKOUT_COMMANDS = Set.of("test", "bench", "package", "format");

    private final Terminal terminal;
    private final Editor editor;

    @Parameters(arity = "0..1", paramLabel = "SCENE", description = SCENE_HELP)
    private Path scene;

    private Flockwright(Terminal terminal, Editor editor) {
        this.terminal = terminal;
        this.editor = editor;
    }

    /** Runs a command, and returns its exit code. */
    public static int run(String[] arguments, Terminal terminal, Editor editor) {
        if (arguments.length > 0 && CHECKOUT_COMMANDS.contains(arguments[0])) {
            terminal.say("error: '" + arguments[0] + "' needs a checkout of Flockwright's source; run it there");
            return ExitCode.USAGE;
        }
        CommandLine line = new CommandLine(new Flockwright(terminal, editor))
                .addSubcommand(new ImportCommand(terminal))
                .addSubcommand(new InfoCommand(terminal))
                .addSubcommand(new ValidateCommand(terminal))
                .addSubcommand(new RunCommand(terminal))
                .addSubcommand(new RouteCommand(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .setOut(terminal.results())
                .setErr(terminal.messages())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, given) -> reportUsage(fault, terminal))
                .setExecutionExceptionHandler((fault, command, parsed) -> reportFailure(fault, terminal));
        line.getCommandSpec()
                .usageMessage()
                .footer("%nIn a checkout, 'flockwright test' runs all checks and tests, 'flockwright bench' runs the"
                        + " benchmarks, and 'flockwright package' makes the archives for users.");
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            terminal.say("error: out of memory; give Java more, as in JAVA_OPTS=-Xmx8g, or use fewer agents");
            return BAD_INPUT;
        } finally {
            terminal.results().flush();
            terminal.messages().flush();
        }
    }

    @Override
    public Integer call() throws BadInputException {
        SceneSource source = scene == null ? SceneSource.of(Example.FIRST) : SceneSource.named(scene);
        if (scene != null) {
            // A file that cannot be read is better refused here than behind an empty window.
            source.load();
        }
        if (!editor.open(source)) {
            new Preview(terminal).write(source, Path.of(Preview.FOLDER));
        }
        return ExitCode.OK;
    }

    private static int reportUsage(ParameterException fault, Terminal terminal) {
        CommandLine command = fault.getCommandLine();
        String message = fault.getMessage();
        if (fault instanceof UnmatchedArgumentException unmatched
                && command.getParent() == null
                && !unmatched.isUnknownOption()) {
            String word = command.getParseResult().originalArgs().get(0);
            message = OneLine.quoted(word) + " is not a command; "
                    + Spelling.advice(word, command.getSubcommands().keySet());
        }
        terminal.say("error: " + message + " (see '" + command.getCommandSpec().qualifiedName() + " --help')");
        return ExitCode.USAGE;
    }

    private static int reportFailure(Exception fault, Terminal terminal) {
        boolean foreseen = fault instanceof BadInputException || fault instanceof SceneException;
        terminal.say("error: "
                + (foreseen
                        ? fault.getMessage()
                        : "a fault in Flockwright itself: " + fault + " in "
                                + Stream.of(fault.getStackTrace()).limit(1).toList()));
        return BAD_INPUT;
    }

    /** Gives the version of this bundle. */
    static final class Release implements IVersionProvider {
        @Override
        public String[] getVersion() {
            Version version = FrameworkUtil.getBundle(Flockwright.class).getVersion();
            return new String[] {
                "Flockwright " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro()
            };
        }
    }
}
