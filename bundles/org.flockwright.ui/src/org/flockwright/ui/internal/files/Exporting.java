package org.flockwright.ui.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.exporter.Export;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.model.SceneModel;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.SceneDocument;

/** The exports of one document: the last one, which can be repeated, and what the designer has been told about it. */
public final class Exporting implements SceneDocument.Attachment {
    private static final int MOST_LINES = 12;

    /** Exports run one after another, since two scenes may share a project. */
    private static final ISchedulingRule IN_TURN = new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule other) {
            return other == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule other) {
            return other == this;
        }
    };

    private final SceneDocument document;
    private Optional<ExportChoice> last;
    private List<String> reported = List.of();

    private Exporting(SceneDocument document) {
        this.document = document;
        last = document.file().flatMap(ExportChoice::of);
    }

    public static Exporting of(SceneDocument document) {
        return document.attachment(Exporting.class, Exporting::new);
    }

    Optional<ExportChoice> last() {
        return last;
    }

    /** Keeps the choice under the scene's file, and exports if it asks for that. */
    public void afterSaving(IWorkbenchPage page) {
        last.ifPresent(choice -> {
            choice.remember(document.file());
            if (choice.onSave()) {
                repeat(page, choice);
            }
        });
    }

    /** Exports in the background, while editing goes on. */
    void repeat(IWorkbenchPage page, ExportChoice choice) {
        Shell shell = page.getWorkbenchWindow().getShell();
        FormPage.Work<Export.Result> work = work(shell, choice);
        Messages.status(page, "Exporting " + document.name() + "...");
        Job job = Job.create("Exporting " + document.name(), (ICoreRunnable) monitor -> {
            try {
                Export.Result result = work.run(monitor);
                later(shell, () -> finish(page, choice, result));
            } catch (BadInputException e) {
                later(shell, () -> {
                    Messages.status(page, "Not exported");
                    Messages.error(shell, "Cannot Export", e);
                });
            } catch (OperationCanceledException declined) {
                later(shell, () -> Messages.status(page, "Not exported. Nothing was changed."));
            }
        });
        job.setRule(IN_TURN);
        job.schedule();
    }

    /** The export of the scene as it is now, for another thread to run. */
    FormPage.Work<Export.Result> work(Shell shell, ExportChoice choice) {
        SceneModel model = EcoreUtil.copy(document.model());
        String name = document.name();
        Display display = shell.getDisplay();
        return monitor -> new Export(
                        Compilation.of(model).sceneOrFault(Path.of(Export.fileStem(name))),
                        name,
                        ModelGeometry.pixelsPerMetre(model),
                        choice.target(),
                        choice.folder(),
                        choice.bake())
                .run(monitor, files -> {
                    if (!display.syncCall(() -> mayReplace(shell, choice.folder(), files))) {
                        throw new OperationCanceledException();
                    }
                });
    }

    /** What the target cannot play is shown when it is news, and only counted after that. */
    void finish(IWorkbenchPage page, ExportChoice choice, Export.Result result) {
        last = Optional.of(choice);
        choice.remember(document.file());
        Messages.status(
                page,
                "Exported " + document.name() + " to " + choice.target().name() + " in " + choice.folder()
                        + (result.reports().isEmpty()
                                ? ""
                                : ", with " + Counts.of(result.reports().size(), "warning")));
        boolean news = !reported.containsAll(result.reports());
        reported = result.reports();
        if (news) {
            MessageDialog.openWarning(
                    page.getWorkbenchWindow().getShell(),
                    "Exported with Warnings",
                    "Not all of the scene plays there as it does here.\n\n" + listOf(reported));
        }
    }

    private static boolean mayReplace(Shell shell, Path folder, List<Path> files) {
        String question =
                "These files were edited since the last export, or are not from one. Replacing them loses what is in them.\n\n"
                        + listOf(files.stream()
                                .map(file -> folder.relativize(file).toString())
                                .toList());
        return new MessageDialog(
                                shell,
                                "Replace Edited Files?",
                                null,
                                question,
                                MessageDialog.WARNING,
                                0,
                                "Cancel Export",
                                "Replace")
                        .open()
                == 1;
    }

    private static String listOf(List<String> lines) {
        return Messages.plain(lines.stream()
                        .limit(MOST_LINES)
                        .map(line -> "• " + line)
                        .collect(Collectors.joining("\n")))
                + (lines.size() > MOST_LINES ? "\nand " + (lines.size() - MOST_LINES) + " more" : "");
    }

    private static void later(Shell shell, Runnable action) {
        if (!shell.isDisposed()) {
            shell.getDisplay().asyncExec(() -> {
                if (!shell.isDisposed()) {
                    action.run();
                }
            });
        }
    }

    @Override
    public void close() {
        // An export that is running has its own copy of the scene, and goes on to its end.
    }
}
