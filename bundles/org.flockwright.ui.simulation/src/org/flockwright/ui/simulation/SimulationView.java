package org.flockwright.ui.simulation;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.ui.canvas.AgentOverlay;
import org.flockwright.ui.canvas.CameraMouse;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.canvas.SceneCanvas;
import org.flockwright.ui.document.DocumentView;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.play.AgentId;

/** Shows the scene in front as it runs, from above or in 3D, with the controls to play it. */
public final class SimulationView extends DocumentView {
    private static final int CLICK_POINTS = 4;

    /** Whether each document was last looked at in 3D. */
    private final Map<SceneDocument, Boolean> in3d = new WeakHashMap<>();

    public SimulationView() {
        super("No scene is open.\n\nTry File > Examples, or bring in your own map with File > Import Level.");
    }

    @Override
    protected void build(Composite parent, SceneDocument document) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite controls = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(controls);
        SceneCanvas canvas = new SceneCanvas(parent, document);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.setIn3d(in3d.getOrDefault(document, true));
        canvas.cameraListeners().add(() -> in3d.put(document, canvas.isIn3d()));
        canvas.addOverlay(Overlay::scaleBar);
        canvas.addOverlay(new Figures(document.player()));
        canvas.addOverlay(new AgentOverlay(canvas));
        CameraMouse.attach(canvas, button -> true);
        inspectOnClick(canvas);
        new Transport(canvas).fill(controls);
        GridDataFactory.fillDefaults().applyTo(new TimelineBar(parent, document.player()));
    }

    /** The agent is picked as the button goes down, since it will have moved on by the time that it comes up. */
    private static void inspectOnClick(SceneCanvas canvas) {
        Point pressed = new Point(0, 0);
        AtomicReference<Optional<AgentId>> picked = new AtomicReference<>(Optional.empty());
        canvas.addListener(SWT.MouseDown, event -> {
            pressed.x = event.x;
            pressed.y = event.y;
            picked.set(canvas.agentAt(event.x, event.y));
        });
        canvas.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && Math.hypot(event.x - pressed.x, event.y - pressed.y) < CLICK_POINTS) {
                picked.get()
                        .ifPresentOrElse(
                                canvas.document()::inspect,
                                () -> canvas.document().player().watch(Optional.empty()));
            }
        });
    }
}
