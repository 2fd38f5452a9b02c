package org.flockwright.ui.world;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.ToolCanvas;

/** Moves the selection from anywhere, which helps where things lie on top of each other. */
final class MoveTool extends PickingTool {
    MoveTool(ToolCanvas canvas, Picker picker) {
        super(
                canvas,
                picker,
                new Card(
                        "Move",
                        "move",
                        'M',
                        SWT.CURSOR_SIZEALL,
                        "Drag anywhere to move the selection. Shift keeps to one axis, and the arrow keys nudge."));
    }

    @Override
    protected Optional<Drag> startDrag(Pointer from) {
        if (picker.movable().isEmpty()) {
            picker.selectUnlessSelected(from);
        }
        return moving(from);
    }
}
