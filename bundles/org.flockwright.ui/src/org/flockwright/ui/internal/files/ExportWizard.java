package org.flockwright.ui.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbenchPage;
import org.flockwright.exporter.Export;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.SceneDocument;

/** Exports the scene in front. */
final class ExportWizard extends Wizard {
    private final IWorkbenchPage workbenchPage;
    private final ExportPage page;

    ExportWizard(IWorkbenchPage workbenchPage, SceneDocument document, Scene scene) {
        this.workbenchPage = workbenchPage;
        page = new ExportPage(document, scene);
        setWindowTitle("Export");
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Export export = page.request();
        Optional<List<Path>> written = page.runInBackground(export::run);
        written.ifPresent(files -> {
            ExportPage.remember(export);
            Messages.status(
                    workbenchPage,
                    "Exported "
                            + files.stream()
                                    .map(file -> file.getFileName().toString())
                                    .collect(Collectors.joining(" and "))
                            + " to " + export.folder());
        });
        return written.isPresent();
    }
}
