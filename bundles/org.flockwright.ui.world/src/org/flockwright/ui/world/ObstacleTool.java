package org.flockwright.ui.world;

import org.eclipse.swt.SWT;
import org.flockwright.model.Element;
import org.flockwright.model.Shape;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.edit.Shapes;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;

/** Drags out a rectangular or round obstacle. */
final class ObstacleTool extends AreaTool {
    private ObstacleTool(ToolCanvas canvas, boolean round, Card card) {
        super(canvas, round, card);
    }

    static Tool rectangle(ToolCanvas canvas) {
        return new ObstacleTool(
                canvas,
                false,
                new Card(
                        "Rectangle",
                        "rectangle",
                        'B',
                        SWT.CURSOR_CROSS,
                        "Drag from corner to corner of an obstacle. Shift makes it square."));
    }

    static Tool circle(ToolCanvas canvas) {
        return new ObstacleTool(
                canvas,
                true,
                new Card(
                        "Circle",
                        "circle",
                        'C',
                        SWT.CURSOR_CROSS,
                        "Drag from the centre of a round obstacle to its rim."));
    }

    @Override
    Element add(SceneEdits edits, Shape shape) {
        return edits.add(Shapes.obstacle("Obstacle", shape));
    }
}
