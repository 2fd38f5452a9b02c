package org.flockwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.SceneSource;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.files.StagedFiles;
import org.flockwright.model.SceneModel;
import org.flockwright.model.value.Meta;
import org.flockwright.render.SceneRenderer;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Simulates a scene, and prints the result as JSON.")
final class RunCommand extends Subcommand {
    private static final int MOST_THREADS = 256;

    @Parameters(paramLabel = "SCENE", description = Flockwright.SCENE_HELP)
    private Path scene;

    @Option(names = "--steps", required = true, paramLabel = "N", description = "How many steps to take.")
    private int steps;

    @Option(names = "--seed", paramLabel = "S", description = "Replaces the scene's seed.")
    private Long seed;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "How many threads to use (default: one for each core).")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(names = "--scalar", description = "Uses the scalar kernel, which gives the same result more slowly.")
    private boolean scalar;

    @Option(
            names = "--set",
            paramLabel = "NAME.ATTRIBUTE=VALUE",
            description =
                    "Changes a value for this run, as in Boids.count=50, Boids.cohesion.weight=2 or world.edges=wrap; may be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private Recording recording = new Recording();

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws BadInputException, IOException {
        checkOptions();
        StepTimes times = new StepTimes();
        try (Simulation simulation = new Simulation(compile(), threads, scalar ? Kernel.SCALAR : Kernel.VECTOR);
                StagedFiles files = new StagedFiles()) {
            Playback playback = new Playback(simulation, steps, times, terminal);
            if (recording.png != null) {
                // The picture's file is opened first, so that a bad path is found before a long run and not after it.
                files.write(recording.png, out -> {
                    play(playback, files);
                    SceneRenderer.still(simulation.frame()).writePng(out);
                });
            } else {
                play(playback, files);
            }
            files.commit();
            if (simulation.machines().lostMessages() > 0) {
                terminal.say(
                        "warning: " + simulation.machines().lostMessages()
                                + " messages were dropped, since over a million were on their way; send fewer, or shorten their delays");
            }
            JsonReport.print(terminal, json -> {
                json.writeNumberField("agents", simulation.scene().agentCount());
                json.writeNumberField("steps", simulation.steps());
                json.writeStringField("hash", simulation.hash());
                json.writeStringField("kernel", simulation.kernel().name().toLowerCase(Locale.ROOT));
                JsonReport.number(json, "medianStepMillis", times.medianMillis(), 4);
                JsonReport.number(json, "meanNeighbors", simulation.meanNeighbors(), 3);
            });
        }
        return ExitCode.OK;
    }

    private void checkOptions() {
        requireWithin("--steps", steps, new Meta.Range(0, Integer.MAX_VALUE));
        requireWithin("--threads", threads, new Meta.Range(1, MOST_THREADS));
        recording.check(this, scene);
        for (String assignment : assignments) {
            if (!Assignment.hasForm(assignment)) {
                throw badUsage("--set takes NAME.ATTRIBUTE=VALUE, not " + OneLine.quoted(assignment));
            }
        }
    }

    private Scene compile() throws BadInputException {
        SceneModel model = SceneSource.named(scene).load();
        for (String assignment : assignments) {
            try {
                Assignment.apply(assignment, model);
            } catch (IllegalArgumentException e) {
                throw new BadInputException(scene, "--set " + assignment + ": " + e.getMessage());
            }
        }
        if (seed != null) {
            model.getWorld().setSeed(seed);
        }
        return Compilation.of(model).sceneOrFault(scene);
    }

    private void play(Playback playback, StagedFiles files) throws BadInputException {
        if (recording.trace == null) {
            playback.run();
        } else {
            files.write(recording.trace, out -> playback.runTraced(new TraceWriter(out), recording.stride()));
        }
    }
}
