package org.flockwright.ui;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.flockwright.files.BadInputException;

/** Tells the designer of a result or a fault. */
public final class Messages {
    private Messages() {}

    public static void error(Shell parent, String title, BadInputException fault) {
        MessageDialog.openError(parent, title, plain(fault.getMessage()));
    }

    /** Text for a label, where an ampersand would otherwise vanish and underline the next letter. */
    public static String plain(String text) {
        return text.replace("&", "&&");
    }

    /** Shows a line in the status bar until the next one replaces it. */
    public static void status(IWorkbenchPage page, String text) {
        IWorkbenchPart part = page.getActivePart();
        if (part != null) {
            IActionBars bars = part.getSite() instanceof IEditorSite editor
                    ? editor.getActionBars()
                    : ((IViewSite) part.getSite()).getActionBars();
            bars.getStatusLineManager().setMessage(text);
        }
    }
}
