package org.flockwright.ui.world;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Fits the world into the plan. */
public final class FitCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof WorldEditor editor) {
            editor.fit();
        }
        return null;
    }
}
