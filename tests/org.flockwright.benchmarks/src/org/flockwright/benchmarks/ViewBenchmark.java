package org.flockwright.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.ui.canvas.SceneCanvas;
import org.flockwright.ui.document.SceneDocument;

/** Plays {@code swarm} on the Simulation view's canvas, in a window of its own, and watches the pictures and the UI thread. */
final class ViewBenchmark {
    private static final Duration WARM_UP = Duration.ofSeconds(15);
    private static final Duration MEASURED = Duration.ofSeconds(15);

    private ViewBenchmark() {}

    static void print() throws BadInputException {
        System.out.println(
                "| `swarm` at 1280 x 800 | Frames a second | Steps a second | Longest spell of the UI thread, ms |\n|---|---|---|---|");
        Display display = new Display();
        SceneDocument document = SceneDocument.unsaved(Example.SWARM.load(), "swarm");
        try {
            Shell shell = new Shell(display, SWT.NO_TRIM);
            shell.setLayout(new FillLayout());
            SceneCanvas canvas = new SceneCanvas(shell, document);
            shell.setSize(1280, 800);
            shell.open();
            for (boolean in3d : List.of(true, false)) {
                canvas.setIn3d(in3d);
                watch(canvas, WARM_UP);
                System.out.println("| " + (in3d ? "In 3D" : "From above") + " | " + watch(canvas, MEASURED) + " |");
            }
        } finally {
            document.close();
            display.dispose();
        }
    }

    /** A frame counts if it shows another step than the one before. */
    private static String watch(SceneCanvas canvas, Duration length) {
        TreeSet<Long> shown = new TreeSet<>();
        Listener counter = event -> canvas.shownMoment()
                .ifPresent(moment -> shown.add(moment.frame().step()));
        canvas.addListener(SWT.Paint, counter);
        Display display = canvas.getDisplay();
        display.timerExec((int) length.toMillis(), () -> {});
        long longest = 0;
        for (long end = System.nanoTime() + length.toNanos(); System.nanoTime() < end; ) {
            long start = System.nanoTime();
            boolean worked = display.readAndDispatch();
            longest = Math.max(longest, System.nanoTime() - start);
            if (!worked) {
                display.sleep();
            }
        }
        canvas.removeListener(SWT.Paint, counter);
        double seconds = length.toSeconds();
        return String.format(
                Locale.ROOT,
                "%.0f | %.0f | %.0f",
                shown.size() / seconds,
                shown.isEmpty() ? 0 : (shown.last() - shown.first()) / seconds,
                longest / 1e6);
    }
}
