package org.flockwright.ui.world;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.flockwright.model.Shape;
import org.flockwright.model.edit.Shapes;
import org.flockwright.model.value.Points;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;

/** Draws a polygon or a wall, a click for each corner. */
final class PathTool extends Tool {
    private static final double WALL_THICKNESS = 0.3;

    private final boolean closed;
    private Points corners = new Points();

    private PathTool(ToolCanvas canvas, boolean closed, Card card) {
        super(canvas, card);
        this.closed = closed;
    }

    static Tool polygon(ToolCanvas canvas) {
        return new PathTool(
                canvas,
                true,
                new Card(
                        "Polygon",
                        "polygon",
                        'P',
                        SWT.CURSOR_CROSS,
                        "Click the corners of an obstacle. Click the first again, double-click or press Enter to finish; Backspace takes one back."));
    }

    static Tool wall(ToolCanvas canvas) {
        return new PathTool(
                canvas,
                false,
                new Card(
                        "Wall",
                        "wall",
                        'W',
                        SWT.CURSOR_CROSS,
                        "Click along the wall. Double-click or press Enter to finish; Backspace takes a point back."));
    }

    @Override
    protected void click(Pointer at) {
        int size = corners.size();
        if (closed && size >= 3 && at.isOn(corners.x(0), corners.z(0))) {
            finish();
        } else if (size == 0 || at.placeX() != corners.x(size - 1) || at.placeZ() != corners.z(size - 1)) {
            corners = corners.spliced(size, 0, at.placeX(), at.placeZ());
        }
    }

    @Override
    protected void doubleClick(Pointer at) {
        finish();
    }

    @Override
    protected boolean key(int keyCode, boolean shift) {
        if (keyCode == SWT.CR || keyCode == SWT.KEYPAD_CR) {
            finish();
            return true;
        }
        return keyCode == SWT.BS && deletePart();
    }

    @Override
    public boolean deletePart() {
        boolean any = corners.size() > 0;
        corners = any ? corners.spliced(corners.size() - 1, 1) : corners;
        return any;
    }

    @Override
    protected boolean cancel() {
        boolean any = corners.size() > 0;
        corners = new Points();
        return any;
    }

    @Override
    protected void paint(Overlay overlay) {
        overlay.pen(Themes.ACCENT, 2);
        canvas.pointer()
                .ifPresent(at -> overlay.polyline(corners.spliced(corners.size(), 0, at.placeX(), at.placeZ())
                        .toArray()));
        IntStream.range(0, corners.size())
                .forEach(corner -> overlay.handle(corners.x(corner), corners.z(corner), corner == 0));
    }

    private void finish() {
        if (corners.size() >= (closed ? 3 : 2)) {
            Shape shape = closed ? Shapes.polygon(corners, List.of()) : Shapes.wall(corners, WALL_THICKNESS);
            cancel();
            document.create(
                    "Add " + card().name(), edits -> edits.add(Shapes.obstacle(closed ? "Obstacle" : "Wall", shape)));
        }
    }
}
