package org.flockwright.ui.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.files.StagedFiles;
import org.flockwright.render.Camera;
import org.flockwright.render.GifWriter;
import org.flockwright.render.SceneRenderer;
import org.flockwright.render.Sight;
import org.flockwright.render.Viewport;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Simulation;
import org.flockwright.ui.Messages;
import org.flockwright.ui.canvas.SceneCanvas;
import org.flockwright.ui.document.SaveDialog;
import org.flockwright.ui.document.ViewOption;
import org.flockwright.ui.play.AgentId;
import org.flockwright.ui.play.Status;

/** Saves what a canvas shows: as a picture, or as an animation of how the run goes on from there. */
final class Captures {
    private static final int GIF_HUNDREDTHS = 4;
    private static final int MOST_GIF_SECONDS = 60;

    /** Draws and writes, off the UI thread. */
    @FunctionalInterface
    private interface Work {
        void write(OutputStream out, IProgressMonitor monitor) throws IOException;
    }

    private Captures() {}

    static void savePicture(SceneCanvas canvas) {
        canvas.shownSight()
                .ifPresent(sight -> save(
                        canvas,
                        "Save Picture",
                        "png",
                        (out, monitor) ->
                                new SceneRenderer().render(sight, true).writePng(out)));
    }

    static void saveGif(SceneCanvas canvas) {
        Optional<Sight> sight = canvas.shownSight();
        if (sight.isEmpty()) {
            return;
        }
        // Taken now, since the run goes on behind the dialogs.
        CompletableFuture<Simulation> fork = canvas.document().player().fork();
        Optional<AgentId> followed = canvas.shownMoment()
                .flatMap(Status.Moment::watched)
                .map(Status.Watched::agent)
                .filter(agent -> canvas.document().options().isOn(ViewOption.FOLLOW));
        InputDialog length = new InputDialog(
                canvas.getShell(),
                "Animated GIF",
                "Seconds to record, from the step shown:",
                "5",
                Captures::complaintAbout);
        if (length.open() == Window.OK) {
            int frames = (int) Math.ceil(Decimals.parse(length.getValue()) * 100 / GIF_HUNDREDTHS);
            save(
                    canvas,
                    "Save Animated GIF",
                    "gif",
                    (out, monitor) -> record(fork.join(), sight.get(), followed, frames, out, monitor));
        }
        fork.thenAccept(Simulation::close);
    }

    private static String complaintAbout(String seconds) {
        try {
            return Decimals.parse(seconds) > 0 && Decimals.parse(seconds) <= MOST_GIF_SECONDS
                    ? null
                    : "Give up to " + MOST_GIF_SECONDS + " seconds.";
        } catch (IllegalArgumentException e) {
            return e.getMessage();
        }
    }

    private static void record(
            Simulation simulation,
            Sight start,
            Optional<AgentId> followed,
            int frames,
            OutputStream out,
            IProgressMonitor monitor)
            throws IOException {
        SubMonitor progress = SubMonitor.convert(monitor, "Recording", frames);
        SceneRenderer renderer = new SceneRenderer();
        Viewport viewport =
                new Viewport(start.viewport().width(), start.viewport().height(), 1);
        double startTime = simulation.time();
        try (GifWriter gif = new GifWriter(out, GIF_HUNDREDTHS)) {
            for (int index = 0; index < frames; index++) {
                progress.split(1).done();
                progress.checkCanceled();
                while (simulation.time() - startTime < index * GIF_HUNDREDTHS / 100.0) {
                    simulation.step();
                }
                Frame frame = simulation.frame();
                Camera camera = followed.flatMap(agent -> agent.positionIn(frame))
                        .map(start.camera()::centeredOn)
                        .orElse(start.camera());
                gif.add(renderer.render(
                        new Sight(
                                start.stage(),
                                frame.flocks(),
                                frame.spots(),
                                frame.groups(),
                                start.heatMap(),
                                camera,
                                viewport,
                                start.palette()),
                        true));
            }
        }
    }

    private static void save(SceneCanvas canvas, String title, String ending, Work work) {
        Shell shell = canvas.getShell();
        SaveDialog.ask(shell, title, canvas.document(), ending).ifPresent(file -> {
            try {
                new ProgressMonitorDialog(shell).run(true, true, monitor -> {
                    try {
                        StagedFiles.replace(file, out -> work.write(out, monitor));
                    } catch (BadInputException e) {
                        throw new InvocationTargetException(e);
                    }
                });
            } catch (InvocationTargetException e) {
                Messages.error(
                        shell,
                        title,
                        e.getCause() instanceof BadInputException fault
                                ? fault
                                : new BadInputException(file, e.getCause().toString()));
            } catch (InterruptedException cancelled) {
                // Nothing was written.
            }
        });
    }
}
