package org.flockwright.app;

import java.util.Optional;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.flockwright.ui.UiSignal;
import org.flockwright.ui.document.DocumentEditor;
import org.flockwright.ui.document.Documents;
import org.flockwright.ui.document.SceneDocument;

/** Keeps the diagram under the plan while the scene in front has a state machine, and gives the plan the room otherwise. */
final class MachinePane implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Runnable update;
    private Runnable unsubscribe = () -> {};

    MachinePane(IWorkbenchPage page) {
        this.page = page;
        update = new UiSignal(page.getWorkbenchWindow().getShell(), this::update);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update.run();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        update.run();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        update.run();
    }

    private void update() {
        if (PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        Optional<SceneDocument> document =
                Documents.active(page).filter(front -> page.getActiveEditor() instanceof DocumentEditor);
        unsubscribe.run();
        unsubscribe = document.map(front -> front.changes().add(update)).orElse(() -> {});
        boolean wanted =
                document.filter(front -> !front.model().getMachines().isEmpty()).isPresent();
        IViewReference view = page.findViewReference(Perspective.MACHINE);
        try {
            if (wanted && view == null) {
                page.showView(Perspective.MACHINE, null, IWorkbenchPage.VIEW_VISIBLE);
            } else if (!wanted && view != null) {
                page.hideView(view);
            }
        } catch (PartInitException e) {
            throw new IllegalStateException("The diagram editor is part of the product", e);
        }
    }
}
