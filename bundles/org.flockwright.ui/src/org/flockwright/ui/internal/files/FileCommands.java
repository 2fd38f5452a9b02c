package org.flockwright.ui.internal.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.flockwright.examples.SceneSource;
import org.flockwright.model.file.SceneFile;
import org.flockwright.ui.document.Documents;
import org.flockwright.ui.document.RecentFiles;
import org.flockwright.ui.document.SceneDocument;

/** The commands of the File menu that the workbench does not have. */
public final class FileCommands extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Shell shell = page.getWorkbenchWindow().getShell();
        switch (event.getCommand().getId()) {
            case "org.flockwright.new" -> Documents.show(page, SceneDocument.blank());
            case "org.flockwright.open" -> open(page, shell);
            // The workbench's own Close is off while the focus is in a view.
            case "org.flockwright.close" ->
                Optional.ofNullable(page.getActiveEditor()).ifPresent(editor -> page.closeEditor(editor, true));
            case "org.flockwright.import" -> new WizardDialog(shell, new ImportWizard(page, Optional.empty())).open();
            case "org.flockwright.reimport" ->
                new WizardDialog(shell, new ImportWizard(page, Documents.active(page))).open();
            case "org.flockwright.export" ->
                Documents.active(page).ifPresent(document -> ExportWizard.open(page, document));
            case "org.flockwright.exportAgain" ->
                Documents.active(page).ifPresent(document -> exportAgain(page, document));
            default ->
                throw new ExecutionException(
                        "Not a file command: " + event.getCommand().getId());
        }
        return null;
    }

    private static void open(IWorkbenchPage page, Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Open Scene");
        dialog.setFilterExtensions("*." + SceneFile.EXTENSION, "*");
        dialog.setFilterNames("Flockwright scenes", "All files");
        dialog.setFilterPath(RecentFiles.folder());
        Optional.ofNullable(dialog.open()).ifPresent(file -> Documents.open(page, SceneSource.ofFile(Path.of(file))));
    }

    private static void exportAgain(IWorkbenchPage page, SceneDocument document) {
        Exporting exporting = Exporting.of(document);
        exporting
                .last()
                .ifPresentOrElse(choice -> exporting.repeat(page, choice), () -> ExportWizard.open(page, document));
    }
}
