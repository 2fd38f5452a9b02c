package org.flockwright.ui.tools;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.flockwright.ui.internal.edit.EditAction;
import org.flockwright.ui.internal.edit.EditMenu;

/** Gives a control that shows elements the Edit menu's keys and a context menu. */
public final class ElementControl {
    /** Delete, Ctrl+C and the like act on elements only in this context, so that text fields keep their own. */
    private static final String KEY_CONTEXT = "org.flockwright.elements";

    private ElementControl() {}

    public static void attach(Control control, IWorkbenchPartSite site) {
        attach(control, site, menu -> {});
    }

    /** Takes what adds the control's own items to the top of the menu. */
    public static void attach(Control control, IWorkbenchPartSite site, Consumer<IMenuManager> ownItems) {
        IContextService contexts = site.getWorkbenchWindow().getService(IContextService.class);
        Deque<IContextActivation> active = new ArrayDeque<>();
        control.addListener(SWT.FocusIn, event -> active.add(contexts.activateContext(KEY_CONTEXT)));
        for (int ending : new int[] {SWT.FocusOut, SWT.Dispose}) {
            control.addListener(ending, event -> {
                active.forEach(contexts::deactivateContext);
                active.clear();
            });
        }
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(ownItems::accept);
        menu.addMenuListener(shown -> EditMenu.items(
                        site.getWorkbenchWindow(),
                        control instanceof ElementHost ? EditAction.ON_DIAGRAMS : EditAction.ON_ELEMENTS)
                .forEach(shown::add));
        control.setMenu(menu.createContextMenu(control));
        control.addListener(SWT.Dispose, event -> menu.dispose());
    }
}
