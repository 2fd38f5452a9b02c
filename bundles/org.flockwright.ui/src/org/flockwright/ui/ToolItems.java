package org.flockwright.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flockwright.ui.document.ViewOption;
import org.flockwright.ui.document.ViewOptions;

/** Creates the buttons of tool bars. */
public final class ToolItems {
    private ToolItems() {}

    public static ToolItem push(ToolBar bar, Image icon, String tip, Runnable action) {
        return add(bar, SWT.PUSH, icon, tip, action);
    }

    /** The action of a radio button runs only when it goes down. */
    public static ToolItem add(ToolBar bar, int style, Image icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, style);
        item.setImage(icon);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> {
            if (style != SWT.RADIO || item.getSelection()) {
                action.run();
            }
        });
        return item;
    }

    /** A switch that stays in step with an option. */
    public static void option(ToolBar bar, ViewOptions options, ViewOption option) {
        ToolItem item = add(
                bar,
                SWT.CHECK,
                Icons.image(ToolItems.class, option.icon()),
                option.label(),
                () -> options.toggle(option));
        item.setSelection(options.isOn(option));
        options.changes().follow(item, () -> item.setSelection(options.isOn(option)));
    }
}
