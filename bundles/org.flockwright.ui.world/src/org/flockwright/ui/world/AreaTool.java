package org.flockwright.ui.world;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.files.Decimals;
import org.flockwright.model.Element;
import org.flockwright.model.Shape;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.edit.Shapes;
import org.flockwright.model.value.Points;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;
import org.flockwright.ui.tools.ToolFrame;

/** A tool that makes something of a dragged rectangle or circle. */
abstract class AreaTool extends Tool {
    private boolean round;

    AreaTool(ToolCanvas canvas, boolean round, Card card) {
        super(canvas, card);
        this.round = round;
    }

    abstract Element add(SceneEdits edits, Shape shape);

    final void create(Shape shape) {
        document.create("Add " + card().name(), edits -> add(edits, shape));
    }

    final void offerShapes(Composite row) {
        ToolFrame.choice(row, canvas, List.of("Rectangle", "Circle"), round ? 1 : 0, index -> round = index == 1);
    }

    @Override
    protected final Optional<Drag> startDrag(Pointer from) {
        Rectangle2D area = new Rectangle2D.Double();
        return Optional.of(new Drag() {
            @Override
            public void moveTo(Pointer at) {
                double dx = at.placeX() - from.placeX();
                double dz = at.placeZ() - from.placeZ();
                if (round) {
                    double radius = at.snap(Math.hypot(dx, dz));
                    area.setFrame(from.placeX() - radius, from.placeZ() - radius, 2 * radius, 2 * radius);
                } else {
                    double side = Math.max(Math.abs(dx), Math.abs(dz));
                    area.setFrameFromDiagonal(
                            from.placeX(),
                            from.placeZ(),
                            from.placeX() + (at.shift() ? Math.copySign(side, dx) : dx),
                            from.placeZ() + (at.shift() ? Math.copySign(side, dz) : dz));
                }
            }

            @Override
            public void finish(Pointer at) {
                if (!area.isEmpty()) {
                    double[] corners = Points.rectangle(area.getX(), area.getY(), area.getWidth(), area.getHeight())
                            .toArray();
                    create(
                            round
                                    ? Shapes.circle(from.placeX(), from.placeZ(), tidy(area.getWidth() / 2))
                                    : Shapes.polygon(
                                            new Points(DoubleStream.of(corners)
                                                    .map(AreaTool::tidy)
                                                    .toArray()),
                                            List.of()));
                }
            }

            @Override
            public void paint(Overlay overlay) {
                paintArea(overlay, area);
            }
        });
    }

    private void paintArea(Overlay overlay, Rectangle2D area) {
        overlay.pen(Themes.ACCENT, 2);
        if (round) {
            overlay.oval(area);
        } else {
            overlay.rectangle(area);
        }
        Point corner = overlay.toScreen(area.getMaxX(), area.getMaxY());
        String size = round
                ? "radius " + Decimals.format(tidy(area.getWidth() / 2))
                : Decimals.format(tidy(area.getWidth())) + " × " + Decimals.format(tidy(area.getHeight()));
        overlay.label(size + " m", corner.x + 8, corner.y + 8, overlay.palette().text());
    }

    private static double tidy(double metres) {
        return Decimals.round(metres, 4);
    }
}
