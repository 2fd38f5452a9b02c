package org.flockwright.ui.world;

import java.awt.geom.AffineTransform;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.ToolCanvas;

/** Turns the selection about its middle. */
final class RotateTool extends PickingTool {
    private static final int COARSE_DEGREES = 15;

    RotateTool(ToolCanvas canvas, Picker picker) {
        super(
                canvas,
                picker,
                new Card(
                        "Rotate",
                        "rotate",
                        'R',
                        SWT.CURSOR_CROSS,
                        "Drag round the selection to turn it. Shift turns in steps of 15°."));
    }

    @Override
    protected Optional<Drag> startDrag(Pointer from) {
        if (picker.movable().isEmpty()) {
            picker.selectUnlessSelected(from);
        }
        return transforming("Rotate", (at, bounds) -> {
            double x = bounds.getCenterX();
            double z = bounds.getCenterY();
            double degrees =
                    Math.toDegrees(Math.atan2(at.z() - z, at.x() - x) - Math.atan2(from.z() - z, from.x() - x));
            int step = at.shift() || at.snapping() ? COARSE_DEGREES : 1;
            return AffineTransform.getRotateInstance(Math.toRadians(Math.rint(degrees / step) * step), x, z);
        });
    }

    @Override
    protected void paint(Overlay overlay) {
        selectionBounds().ifPresent(bounds -> {
            overlay.pen(Themes.ACCENT, 1);
            canvas.pointer()
                    .ifPresent(at -> overlay.polyline(bounds.getCenterX(), bounds.getCenterY(), at.x(), at.z()));
            overlay.handle(bounds.getCenterX(), bounds.getCenterY(), true);
        });
    }
}
