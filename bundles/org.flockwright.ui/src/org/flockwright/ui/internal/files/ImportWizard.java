package org.flockwright.ui.internal.files;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbenchPage;
import org.flockwright.examples.SceneSource;
import org.flockwright.importer.LevelImport;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.Documents;
import org.flockwright.ui.document.SceneDocument;

/** Makes a new scene from a level, or brings the obstacles of an open one up to date. */
final class ImportWizard extends Wizard {
    private static final int MOST_NOTES = 12;

    private final IWorkbenchPage workbenchPage;
    private final Optional<SceneDocument> updated;
    private final ImportPage page;

    ImportWizard(IWorkbenchPage workbenchPage, Optional<SceneDocument> updated) {
        this.workbenchPage = workbenchPage;
        this.updated = updated;
        page = new ImportPage(updated);
        setWindowTitle(updated.isPresent() ? "Re-import Level" : "Import Level");
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        LevelImport request = page.request();
        Optional<LevelImport.Result> result =
                page.runInBackground(monitor -> updated.isPresent() ? request.runForUpdate() : request.run());
        result.ifPresent(imported -> {
            if (!imported.notes().isEmpty()) {
                MessageDialog.openInformation(
                        getShell(),
                        "Notes on the Import",
                        Messages.plain(imported.notes().stream()
                                .limit(MOST_NOTES)
                                .collect(Collectors.joining("\n• ", "• ", ""))));
            }
            updated.ifPresentOrElse(
                    document -> Documents.updateLevel(workbenchPage, document, imported),
                    () -> Documents.show(
                            workbenchPage,
                            SceneDocument.unsaved(
                                    imported.scene(),
                                    SceneSource.ofFile(request.file()).name())));
        });
        return result.isPresent();
    }
}
