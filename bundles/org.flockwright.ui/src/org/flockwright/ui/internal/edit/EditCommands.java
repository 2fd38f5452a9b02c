package org.flockwright.ui.internal.edit;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.flockwright.ui.document.Documents;

/** Runs an {@link EditAction} for its keys. */
public final class EditCommands extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        EditAction action = Stream.of(EditAction.values())
                .filter(candidate ->
                        candidate.commandId().equals(event.getCommand().getId()))
                .findFirst()
                .orElseThrow();
        // Undo also takes back a drag that is under way, which is in no history yet.
        Documents.active(window.getActivePage())
                .filter(document -> action == EditAction.UNDO || action.appliesTo(document))
                .ifPresent(document -> action.run(document, window.getShell()));
        return null;
    }
}
