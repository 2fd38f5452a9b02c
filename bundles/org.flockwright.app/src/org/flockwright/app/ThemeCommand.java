package org.flockwright.app;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Switches between the light and the dark theme, and remembers the choice. */
public final class ThemeCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        clearColors(window.getShell());
        window.getService(IThemeEngine.class).setTheme(event.getParameter("theme"), true);
        return null;
    }

    /** The light theme leaves most colours to the system, so it would not undo the pale text of the dark one. */
    private static void clearColors(Control control) {
        control.setForeground(null);
        control.setBackground(null);
        if (control instanceof ToolBar bar) {
            for (ToolItem item : bar.getItems()) {
                item.setForeground(null);
                item.setBackground(null);
            }
        }
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(ThemeCommand::clearColors);
        }
    }
}
