package org.flockwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.SceneSource;
import org.flockwright.exporter.Bake;
import org.flockwright.exporter.Export;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.files.BadInputException;
import org.flockwright.files.StagedFiles;
import org.flockwright.render.SceneRenderer;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;

/** Stands in for the editor where there is no display: runs a scene, and writes a picture and a glTF of it. */
record Preview(Terminal terminal) {
    static final String FOLDER = "flockwright-output";

    private static final double PICTURE_SECONDS = 20;
    /** Keeps the bake of a huge flock to a size that a viewer opens. */
    private static final double MOST_AGENT_SECONDS = 100_000;

    void write(SceneSource source, Path folder) throws BadInputException {
        Scene scene = Compilation.of(source.load()).sceneOrFault(source.path());
        terminal.say("There is no display to open the editor on, so " + source.name() + " runs without one.");
        Path picture = folder.resolve(Export.fileStem(source.name()) + ".png");
        try (Simulation simulation =
                new Simulation(scene, Runtime.getRuntime().availableProcessors(), Kernel.fastest())) {
            new Playback(simulation, (int) (PICTURE_SECONDS / scene.world().timeStep()), new StepTimes(), terminal)
                    .run();
            StagedFiles.replace(picture, SceneRenderer.still(simulation.frame())::writePng);
        }
        terminal.results().println(picture);
        double seconds = Math.min(Bake.DEFAULT_SECONDS, MOST_AGENT_SECONDS / Math.max(1, scene.agentCount()));
        List<Path> written;
        try (ConsoleProgress progress = new ConsoleProgress(terminal)) {
            written = new Export(
                            scene,
                            source.name(),
                            0,
                            ExportTargets.find("gltf").orElseThrow(),
                            folder,
                            Optional.of(new Bake(seconds, false)))
                    .run(progress, Export.Overwriting.ALWAYS)
                    .files();
        }
        written.forEach(terminal.results()::println);
    }
}
