package org.flockwright.ui.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.flockwright.ui.document.Documents;
import org.flockwright.ui.document.SceneDocument;

/** The Edit menu, whose words follow the selection and the history. */
public final class EditMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        List<List<EditAction>> groups = Stream.concat(
                        Stream.of(List.of(EditAction.UNDO, EditAction.REDO)), EditAction.ON_ELEMENTS.stream())
                .toList();
        return items(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), groups)
                .toArray(IContributionItem[]::new);
    }

    public static List<IContributionItem> items(IWorkbenchWindow window, List<List<EditAction>> groups) {
        List<IContributionItem> items = new ArrayList<>();
        Optional<SceneDocument> document = Documents.active(window.getActivePage());
        for (List<EditAction> group : groups) {
            if (!items.isEmpty()) {
                items.add(new Separator());
            }
            group.forEach(edit -> items.add(new ActionContributionItem(action(window, document, edit))));
        }
        return items;
    }

    private static Action action(IWorkbenchWindow window, Optional<SceneDocument> document, EditAction edit) {
        Action action = new Action(document.map(edit::label).orElse(edit.usualLabel())) {
            @Override
            public void run() {
                edit.run(document.orElseThrow(), window.getShell());
            }
        };
        action.setActionDefinitionId(edit.commandId());
        action.setEnabled(document.filter(edit::appliesTo).isPresent());
        return action;
    }
}
