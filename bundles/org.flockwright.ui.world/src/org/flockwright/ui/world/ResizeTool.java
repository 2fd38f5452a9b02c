package org.flockwright.ui.world;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.flockwright.model.edit.Placement;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.ToolCanvas;

/** Stretches the selection by the eight handles of the box round it. */
final class ResizeTool extends PickingTool {
    /** Each way it is -1 at the low side, 0 in the middle, and 1 at the high side. */
    private record Handle(int across, int down) {
        double x(Rectangle2D box) {
            return box.getCenterX() + across * box.getWidth() / 2;
        }

        double z(Rectangle2D box) {
            return box.getCenterY() + down * box.getHeight() / 2;
        }
    }

    private static final List<Handle> HANDLES = IntStream.range(0, 9)
            .filter(index -> index != 4)
            .mapToObj(index -> new Handle(index % 3 - 1, index / 3 - 1))
            .toList();
    private static final double LEAST_FACTOR = 0.01;

    ResizeTool(ToolCanvas canvas, Picker picker) {
        super(
                canvas,
                picker,
                new Card(
                        "Resize",
                        "resize",
                        'S',
                        SWT.CURSOR_ARROW,
                        "Drag a handle to resize the selection. Shift keeps its proportions."));
    }

    @Override
    protected Optional<Drag> startDrag(Pointer from) {
        Optional<Handle> grabbed = selectionBounds()
                .flatMap(box -> HANDLES.stream()
                        .filter(handle -> from.isOn(handle.x(box), handle.z(box)))
                        .findFirst());
        boolean round = picker.movable().stream().noneMatch(Placement::hasEdges);
        return grabbed.isEmpty()
                ? marquee(from)
                : transforming("Resize", (at, box) -> stretch(grabbed.get(), box, at, round || at.shift()));
    }

    private static AffineTransform stretch(Handle handle, Rectangle2D box, Pointer at, boolean proportional) {
        Handle fixed = new Handle(-handle.across(), -handle.down());
        double alongX = factor(fixed.x(box), handle.x(box), at.placeX());
        double alongZ = factor(fixed.z(box), handle.z(box), at.placeZ());
        if (proportional) {
            alongX = handle.across() == 0 ? alongZ : handle.down() == 0 ? alongX : Math.max(alongX, alongZ);
            alongZ = alongX;
        }
        return new AffineTransform(alongX, 0, 0, alongZ, fixed.x(box) * (1 - alongX), fixed.z(box) * (1 - alongZ));
    }

    private static double factor(double fixed, double from, double to) {
        return Math.abs(from - fixed) < 1e-9 ? 1 : Math.max(LEAST_FACTOR, (to - fixed) / (from - fixed));
    }

    @Override
    protected void paint(Overlay overlay) {
        selectionBounds().ifPresent(box -> {
            overlay.pen(Themes.ACCENT, 1);
            overlay.rectangle(box);
            HANDLES.forEach(handle -> overlay.handle(handle.x(box), handle.z(box), false));
        });
    }
}
