package org.flockwright.ui.simulation;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.flockwright.files.Counts;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.play.Player;
import org.flockwright.ui.play.Status;

/** Writes the agent count, the step time and the clock in a corner of the view. */
final class Figures implements Consumer<Overlay> {
    private static final long STEADY_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

    private final Player player;
    private double stepMillis;
    private long takenAt = System.nanoTime() - STEADY_NANOS;

    Figures(Player player) {
        this.player = player;
    }

    @Override
    public void accept(Overlay overlay) {
        Status status = player.status();
        // A figure that changes sixty times a second cannot be read.
        if (!status.playing() || System.nanoTime() - takenAt >= STEADY_NANOS) {
            takenAt = System.nanoTime();
            stepMillis = status.stepMillis();
        }
        status.frame()
                .ifPresent(frame -> overlay.label(
                        String.format(
                                Locale.ROOT,
                                "%s   %.2f ms a step   %.1f s",
                                Counts.of(frame.scene().agentCount(), "agent"),
                                stepMillis,
                                frame.time()),
                        8,
                        8,
                        overlay.palette().text()));
    }
}
