package org.flockwright.ui.internal.properties;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.files.Decimals;
import org.flockwright.model.edit.EditStack;
import org.flockwright.model.value.Meta;
import org.flockwright.ui.Themes;
import org.flockwright.ui.canvas.Overlay;

/** A slim slider for a number. A drag is one step of the history, and Escape takes it back. */
public final class ValueSlider extends Canvas {
    private static final int KNOB = 6;
    private static final double KEY_STEP = 0.02;

    private final Property property;
    private final Meta.Range range;
    /** Most values are tuned near their low end, which a square gives more room. */
    private final int power;

    private final Consumer<Optional<String>> report;
    private EditStack.Gesture gesture;

    ValueSlider(Composite parent, Property property, Meta.Range range, Consumer<Optional<String>> report) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.property = property;
        this.range = range;
        this.report = report;
        power = range.most() <= 1 || Meta.unit(property.feature()).equals(Optional.of("°")) ? 1 : 2;
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> {
            if (event.button == 1) {
                setFocus();
                gesture = property.begin();
                slideTo(event.x);
            }
        });
        addListener(SWT.MouseMove, event -> slideTo(event.x));
        addListener(SWT.MouseUp, event -> end(EditStack.Gesture::commit));
        addListener(SWT.Dispose, event -> end(EditStack.Gesture::commit));
        addListener(SWT.KeyDown, event -> key(event.keyCode));
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
    }

    private void slideTo(int x) {
        if (gesture != null) {
            report.accept(property.set(gesture, valueAt((x - KNOB) / (double) trackLength())));
        }
    }

    private void key(int keyCode) {
        if (keyCode == SWT.ESC) {
            end(EditStack.Gesture::cancel);
        } else if (gesture == null && (keyCode == SWT.ARROW_LEFT || keyCode == SWT.ARROW_RIGHT)) {
            report.accept(property.set(valueAt(share() + (keyCode == SWT.ARROW_LEFT ? -KEY_STEP : KEY_STEP))));
        }
    }

    private void end(Consumer<EditStack.Gesture> ending) {
        Optional<EditStack.Gesture> ended = Optional.ofNullable(gesture);
        gesture = null;
        ended.ifPresent(ending);
    }

    private Object valueAt(double share) {
        double exact =
                range.least() + (range.most() - range.least()) * Math.pow(Math.max(0, Math.min(1, share)), power);
        double rounded = Decimals.round(exact, exact < 1 ? 2 : exact < 20 ? 1 : 0);
        return property.value() instanceof Integer ? (Object) (int) Math.round(rounded) : (Object) rounded;
    }

    private double share() {
        double linear = (((Number) property.value()).doubleValue() - range.least()) / (range.most() - range.least());
        return Math.pow(Math.max(0, Math.min(1, linear)), 1.0 / power);
    }

    private int trackLength() {
        return Math.max(1, getClientArea().width - 2 * KNOB - 1);
    }

    private void paint(GC gc) {
        int y = getClientArea().height / 2;
        int knob = KNOB + (int) Math.round(share() * trackLength());
        gc.setAntialias(SWT.ON);
        gc.setBackground(Overlay.color(Themes.paletteOf(getParent()).border()));
        gc.fillRoundRectangle(KNOB, y - 1, trackLength(), 3, 3, 3);
        if (property.isUniform()) {
            int radius = isFocusControl() ? KNOB : KNOB - 1;
            gc.setBackground(Overlay.color(Themes.ACCENT));
            gc.fillRoundRectangle(KNOB, y - 1, knob - KNOB, 3, 3, 3);
            gc.fillOval(knob - radius, y - radius, 2 * radius + 1, 2 * radius + 1);
        }
    }
}
