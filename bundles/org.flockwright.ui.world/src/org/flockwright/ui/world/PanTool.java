package org.flockwright.ui.world;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.flockwright.render.TopCamera;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;

/** Moves the view, for those with no middle button. */
final class PanTool extends Tool {
    PanTool(ToolCanvas canvas) {
        super(
                canvas,
                new Card(
                        "Pan",
                        "pan",
                        'H',
                        SWT.CURSOR_HAND,
                        "Drag to move the view. With any tool, the middle button or Space does the same, and the wheel zooms."));
    }

    @Override
    protected Optional<Drag> startDrag(Pointer from) {
        TopCamera start = canvas.topCamera();
        return Optional.of(at -> canvas.setCamera(
                start.panned(at.screen().x - from.screen().x, at.screen().y - from.screen().y, canvas.viewport())));
    }
}
