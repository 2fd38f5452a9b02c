package org.flockwright.ui.internal.files;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.flockwright.examples.SceneSource;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.Documents;

/** The items of a menu that each open a scene. */
abstract class SceneMenu extends CompoundContributionItem {
    static IContributionItem item(String label, SceneSource source) {
        // A trailing @ keeps JFace from reading an earlier one as the start of a shortcut.
        return new ActionContributionItem(new Action(Messages.plain(label) + (label.contains("@") ? "@" : "")) {
            @Override
            public void run() {
                Documents.open(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), source);
            }
        });
    }
}
