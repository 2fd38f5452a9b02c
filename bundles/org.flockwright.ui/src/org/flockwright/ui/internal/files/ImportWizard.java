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

/** Makes a new scene from a level. */
final class ImportWizard extends Wizard {
    private final IWorkbenchPage workbenchPage;
    private final ImportPage page = new ImportPage();

    ImportWizard(IWorkbenchPage workbenchPage) {
        this.workbenchPage = workbenchPage;
        setWindowTitle("Import Level");
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        LevelImport request = page.request();
        Optional<LevelImport.Result> result = page.runInBackground(monitor -> request.run());
        result.ifPresent(imported -> {
            if (!imported.notes().isEmpty()) {
                MessageDialog.openInformation(
                        getShell(),
                        "Notes on the Import",
                        Messages.plain(
                                imported.notes().stream().limit(12).collect(Collectors.joining("\n• ", "• ", ""))));
            }
            Documents.show(
                    workbenchPage,
                    SceneDocument.unsaved(
                            imported.scene(), SceneSource.ofFile(request.file()).name()));
        });
        return result.isPresent();
    }
}
