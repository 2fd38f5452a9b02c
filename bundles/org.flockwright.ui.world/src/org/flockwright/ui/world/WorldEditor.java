package org.flockwright.ui.world;

import org.eclipse.swt.widgets.Composite;
import org.flockwright.ui.canvas.CameraMouse;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.canvas.SceneCanvas;
import org.flockwright.ui.document.DocumentEditor;

/** The plan of a scene, with its agents running on it. */
public final class WorldEditor extends DocumentEditor {
    private SceneCanvas canvas;

    @Override
    public void createPartControl(Composite parent) {
        canvas = new SceneCanvas(parent, document());
        canvas.addOverlay(Overlay::scaleBar);
        CameraMouse.attach(canvas, button -> true);
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
