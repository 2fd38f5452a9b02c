package org.flockwright.ui.world;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.flockwright.model.Element;
import org.flockwright.model.edit.Placement;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.tools.Drag;
import org.flockwright.ui.tools.Pointer;
import org.flockwright.ui.tools.Tool;
import org.flockwright.ui.tools.ToolCanvas;

/** A tool that works on the selection. With any of them a click selects, and the arrow keys nudge. */
abstract class PickingTool extends Tool {
    private static final int LONG_NUDGE = 10;

    final Picker picker;

    PickingTool(ToolCanvas canvas, Picker picker, Card card) {
        super(canvas, card);
        this.picker = picker;
    }

    @Override
    protected void click(Pointer at) {
        Optional<Element> element = picker.at(at);
        if (at.shift()) {
            element.ifPresent(document.selection()::toggle);
        } else {
            document.selection().set(element.stream().toList());
        }
    }

    @Override
    protected boolean key(int keyCode, boolean shift) {
        int right = keyCode == SWT.ARROW_RIGHT ? 1 : keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int down = keyCode == SWT.ARROW_DOWN ? 1 : keyCode == SWT.ARROW_UP ? -1 : 0;
        if (right == 0 && down == 0) {
            return false;
        }
        double step = canvas.pointerAt(0, 0, 0).grid() * (shift ? LONG_NUDGE : 1);
        document.edits()
                .apply(
                        "Move",
                        () -> picker.movable()
                                .forEach(placement -> placement.applyTransformed(
                                        AffineTransform.getTranslateInstance(right * step, down * step))));
        return true;
    }

    final Optional<Rectangle2D> selectionBounds() {
        return Placement.boundsOf(picker.movable());
    }

    /** A drag that transforms the selection from where it is now. The function also gets the selection's bounds. */
    final Optional<Drag> transforming(String label, BiFunction<Pointer, Rectangle2D, AffineTransform> transform) {
        List<Placement> start = picker.movable();
        return Placement.boundsOf(start)
                .map(bounds -> Drag.editing(document, label, at -> {
                    AffineTransform change = transform.apply(at, bounds);
                    start.forEach(placement -> placement.applyTransformed(change));
                }));
    }

    /** Snapping puts the top-left corner on the grid. Shift keeps to one axis. */
    final Optional<Drag> moving(Pointer from) {
        return transforming("Move", (at, bounds) -> {
            double dx = at.x() - from.x();
            double dz = at.z() - from.z();
            double left = at.snapping() ? bounds.getMinX() : 0;
            double top = at.snapping() ? bounds.getMinY() : 0;
            boolean alongX = Math.abs(dx) >= Math.abs(dz);
            return AffineTransform.getTranslateInstance(
                    at.shift() && !alongX ? 0 : at.snap(left + dx) - left,
                    at.shift() && alongX ? 0 : at.snap(top + dz) - top);
        });
    }

    /** Selects what a rectangle covers. Shift adds to the selection. */
    final Optional<Drag> marquee(Pointer from) {
        Rectangle2D area = new Rectangle2D.Double();
        return Optional.of(new Drag() {
            @Override
            public void moveTo(Pointer at) {
                area.setFrameFromDiagonal(from.x(), from.z(), at.x(), at.z());
            }

            @Override
            public void finish(Pointer at) {
                document.selection()
                        .set(Stream.concat(
                                        from.shift() ? document.selection().elements().stream() : Stream.empty(),
                                        picker.within(area).stream())
                                .toList());
            }

            @Override
            public void paint(Overlay overlay) {
                overlay.pen(Themes.ACCENT, 1);
                overlay.rectangle(area);
            }
        });
    }
}
