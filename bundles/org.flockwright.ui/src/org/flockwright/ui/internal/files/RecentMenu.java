package org.flockwright.ui.internal.files;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.flockwright.examples.SceneSource;
import org.flockwright.ui.document.RecentFiles;

/** Lists the recent files. */
public final class RecentMenu extends SceneMenu {
    @Override
    protected IContributionItem[] getContributionItems() {
        if (RecentFiles.all().isEmpty()) {
            Action none = new Action("No recent scenes") {};
            none.setEnabled(false);
            return new IContributionItem[] {new ActionContributionItem(none)};
        }
        return RecentFiles.all().stream()
                .map(file -> item(file.getFileName() + "  (" + file.getParent() + ")", SceneSource.ofFile(file)))
                .toArray(IContributionItem[]::new);
    }
}
