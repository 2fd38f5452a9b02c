package org.flockwright.ui.fsm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Control;
import org.flockwright.ui.fsm.diagram.Ruler;

/** The diagram's fonts, 12 points of the screen high, and their ruler. They live as long as a control. */
final class Fonts implements Ruler {
    private static final int MOST_REMEMBERED = 2000;

    /** Text is not quite as wide at every zoom. */
    private static final double SLACK = 1.03;

    private final Font plain;
    private final Font heavy;
    private final TextLayout layout;
    private final Map<List<Object>, Double> widths = new HashMap<>();

    Fonts(Control owner) {
        int size = SWT.getPlatform().equals("cocoa") ? 12 : 9;
        String name = owner.getFont().getFontData()[0].getName();
        plain = new Font(owner.getDisplay(), name, size, SWT.NORMAL);
        heavy = new Font(owner.getDisplay(), name, size, SWT.BOLD);
        layout = new TextLayout(owner.getDisplay());
        owner.addListener(SWT.Dispose, event -> Stream.of(layout, plain, heavy).forEach(Resource::dispose));
    }

    Font font(boolean bold) {
        return bold ? heavy : plain;
    }

    @Override
    public double widthOf(String text, boolean bold) {
        if (widths.size() > MOST_REMEMBERED) {
            widths.clear();
        }
        return widths.computeIfAbsent(List.of(text, bold), unmeasured -> {
            layout.setFont(font(bold));
            layout.setText(text);
            return SLACK * layout.getBounds().width;
        });
    }
}
