package org.flockwright.ui.simulation;

import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.ui.canvas.CameraMouse;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.canvas.SceneCanvas;
import org.flockwright.ui.document.DocumentView;
import org.flockwright.ui.document.SceneDocument;

/** Shows the scene in front as it runs, from above or in 3D, with the controls to play it. */
public final class SimulationView extends DocumentView {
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
        CameraMouse.attach(canvas, button -> true);
        new Transport(canvas).fill(controls);
    }
}
