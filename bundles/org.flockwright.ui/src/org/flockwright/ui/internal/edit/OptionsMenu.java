package org.flockwright.ui.internal.edit;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.flockwright.ui.document.Documents;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.document.ViewOption;
import org.flockwright.ui.document.ViewOptions;

/** The switches of the View menu. */
public final class OptionsMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        Optional<ViewOptions> options = Documents.active(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage())
                .map(SceneDocument::options);
        return Stream.of(ViewOption.values())
                .map(option -> {
                    Action action = new Action(option.label(), IAction.AS_CHECK_BOX) {
                        @Override
                        public void run() {
                            options.orElseThrow().toggle(option);
                        }
                    };
                    action.setChecked(
                            options.filter(shown -> shown.isOn(option)).isPresent());
                    action.setEnabled(options.isPresent());
                    return new ActionContributionItem(action);
                })
                .toArray(IContributionItem[]::new);
    }
}
