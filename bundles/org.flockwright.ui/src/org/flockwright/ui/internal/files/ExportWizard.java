package org.flockwright.ui.internal.files;

import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.flockwright.exporter.Export;
import org.flockwright.files.BadInputException;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.validation.Validation;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.SceneDocument;

/** Exports the scene in front. */
final class ExportWizard extends Wizard {
    private final ExportPage page;
    private final Exporting exporting;
    private Optional<Export.Result> result = Optional.empty();
    private ExportChoice choice;

    private ExportWizard(SceneDocument document) {
        exporting = Exporting.of(document);
        page = new ExportPage(document);
        setWindowTitle("Export");
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    static void open(IWorkbenchPage workbenchPage, SceneDocument document) {
        Shell shell = workbenchPage.getWorkbenchWindow().getShell();
        Optional<Problem> error = Validation.problemsOf(document.model()).stream()
                .filter(Problem::isError)
                .findFirst();
        if (error.isPresent()) {
            Messages.error(
                    shell,
                    "Mend the Scene Before Exporting It",
                    new BadInputException(error.get().message()));
            return;
        }
        ExportWizard wizard = new ExportWizard(document);
        new WizardDialog(shell, wizard).open();
        wizard.result.ifPresent(done -> wizard.exporting.finish(workbenchPage, wizard.choice, done));
    }

    @Override
    public boolean performFinish() {
        choice = page.choice();
        result = page.runInBackground(exporting.work(getShell(), choice));
        return result.isPresent();
    }
}
