package org.flockwright.ui.document;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.flockwright.files.BadInputException;
import org.flockwright.files.TextFile;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;
import org.flockwright.ui.Messages;

/** Notices when something else changes a document's file, and reloads it or asks; and has its level watched. It looks only while its editor is in sight. */
final class DiskWatch {
    private static final int PERIOD_MILLIS = 500;

    private final SceneDocument document;
    private final IWorkbenchPage page;
    private final Shell shell;
    private final BooleanSupplier inFront;
    private final Runnable look = this::look;
    private final LevelWatch level;
    private String lastStamp = "";

    DiskWatch(SceneDocument document, IWorkbenchPage page, BooleanSupplier inFront) {
        this.document = document;
        this.page = page;
        this.inFront = inFront;
        level = new LevelWatch(document, page);
        shell = page.getWorkbenchWindow().getShell();
        shell.getDisplay().timerExec(PERIOD_MILLIS, look);
    }

    void stop() {
        Display.getCurrent().timerExec(-1, look);
        level.stop();
    }

    private void look() {
        shell.getDisplay().timerExec(PERIOD_MILLIS, look);
        Shell active = shell.getDisplay().getActiveShell();
        boolean inADialog = Stream.of(shell.getShells()).anyMatch(Shell::isVisible);
        if (!inFront.getAsBoolean() || inADialog || document.edits().isInGesture()) {
            return;
        }
        level.look(active == shell);
        if (document.file().isPresent()) {
            // A file that is being written, as in a pull, is left alone until it holds still.
            String stamp = DiskCopy.stampOf(document.file().get());
            boolean still = stamp.equals(lastStamp);
            lastStamp = stamp;
            if (still && (active == shell || !document.isDirty())) {
                catchUp();
            }
        }
    }

    /** Deals with any change to the file, and returns false if the scene was reloaded or the designer has been told of a fault. */
    boolean catchUp() {
        Path file = document.file().orElseThrow();
        String stamp = DiskCopy.stampOf(file);
        DiskCopy known = document.diskCopy();
        if (stamp.equals(known.stamp())) {
            return true;
        }
        if (stamp.isEmpty()) {
            document.partFrom(DiskCopy.NONE);
            Messages.status(page, file + " is gone from the disk. Saving writes it again.");
            return true;
        }
        try {
            String text = TextFile.read(file);
            DiskCopy found = DiskCopy.of(stamp, text);
            if (found.digest().equals(known.digest())) {
                document.rememberDiskCopy(found);
                return true;
            }
            return !offer(SceneFile.parse(file, text), found);
        } catch (BadInputException e) {
            document.partFrom(new DiskCopy(stamp, ""));
            MessageDialog.openWarning(
                    shell,
                    "Cannot Reload the Scene",
                    Messages.plain(e.getMessage()
                            + "\n\nThe editor keeps the scene as it was. Mend the file, or save to replace it."));
            return false;
        }
    }

    private boolean offer(SceneModel changed, DiskCopy found) {
        boolean edited = document.edits().isDirty() || document.isRecovered();
        // Before asking, so that the question comes only once.
        document.partFrom(found);
        if (edited && !confirmReloading()) {
            return false;
        }
        document.reload(changed);
        Messages.status(page, "Reloaded " + document.name() + ", which changed on disk. Undo takes that back.");
        return true;
    }

    private boolean confirmReloading() {
        String question = document.file().orElseThrow() + " changed on disk, and you have edits that are not saved.\n\n"
                + "If you reload it, Undo brings your edits back. If you keep them, saving replaces the changed file.";
        return new MessageDialog(
                                shell,
                                "Reload the Scene?",
                                null,
                                Messages.plain(question),
                                MessageDialog.WARNING,
                                0,
                                "Keep My Edits",
                                "Reload")
                        .open()
                == 1;
    }
}
