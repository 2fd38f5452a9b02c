package org.flockwright.ui.canvas;

import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.flockwright.render.OrbitCamera;

/** Moves a canvas's camera with the mouse: the wheel zooms at the pointer, and a drag pans or orbits. */
public final class CameraMouse {
    private static final double ZOOM_PER_NOTCH = 1.2;
    /** SWT reports a notch of the wheel as this many lines. */
    private static final double LINES_PER_NOTCH = 3;

    private final SceneCanvas canvas;
    private final IntPredicate movesCamera;
    private Point last;
    private int button;

    private CameraMouse(SceneCanvas canvas, IntPredicate movesCamera) {
        this.canvas = canvas;
        this.movesCamera = movesCamera;
    }

    /** Takes a test of which buttons, counted from 1, drag the camera now. In 3D, the first one orbits. */
    public static void attach(SceneCanvas canvas, IntPredicate movesCamera) {
        new CameraMouse(canvas, movesCamera).listen();
    }

    private void listen() {
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> last = event.button == button ? null : last);
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> canvas.setCamera(canvas.camera()
                        .zoomed(
                                Math.pow(ZOOM_PER_NOTCH, event.count / LINES_PER_NOTCH),
                                event.x,
                                event.y,
                                canvas.viewport())));
    }

    private void press(Event event) {
        if (movesCamera.test(event.button)) {
            button = event.button;
            last = new Point(event.x, event.y);
        }
    }

    private void move(Event event) {
        if (last != null) {
            int dx = event.x - last.x;
            int dy = event.y - last.y;
            last = new Point(event.x, event.y);
            boolean orbits = button == 1 && (event.stateMask & SWT.SHIFT) == 0;
            canvas.setCamera(
                    orbits && canvas.camera() instanceof OrbitCamera orbit
                            ? orbit.orbited(dx, dy)
                            : canvas.camera().panned(dx, dy, canvas.viewport()));
        }
    }
}
