package org.flockwright.ui.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.flockwright.files.BadInputException;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.RecoveryFolder.Leftover;

/** Keeps copies of the scenes with unsaved edits, and offers those back that an earlier editor left. It belongs to the UI thread. */
public final class Recovery implements AutoCloseable {
    private static final int LEAST_DELAY_MILLIS = 1000;

    /** A large scene is copied so seldom that it takes one part in this many of the UI thread's time. */
    private static final int PATIENCE = 30;

    private static final ILog LOG = ILog.of(Recovery.class);

    private final IWorkbenchPage page;
    private final RecoveryFolder folder;

    /** One thread, so that no copy is written after it was deleted. */
    private final ExecutorService writer =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "Flockwright recovery"));

    private Recovery(IWorkbenchPage page, RecoveryFolder folder) {
        this.page = page;
        this.folder = folder;
    }

    /** Looks after each scene that is opened on a page from now on. It is empty if there is nowhere to write. */
    public static Optional<Recovery> start(IWorkbenchPage page) {
        try {
            Recovery recovery = new Recovery(
                    page, RecoveryFolder.create(Platform.getLocation().toPath().resolve("recovery")));
            page.addPartListener(new IPartListener2() {
                @Override
                public void partOpened(IWorkbenchPartReference part) {
                    if (part.getPart(false) instanceof DocumentEditor editor) {
                        recovery.keep(editor.document());
                    }
                }
            });
            return Optional.of(recovery);
        } catch (IOException e) {
            LOG.warn("Unsaved edits cannot be kept for after a crash", e);
            return Optional.empty();
        }
    }

    private Keeper keep(SceneDocument document) {
        return document.attachment(Keeper.class, Keeper::new);
    }

    /** Asks about each scene that a crash left. One that gets no answer is offered again at the next start. */
    public void offerLeftovers() {
        try {
            for (RecoveryFolder abandoned : folder.abandoned()) {
                try (abandoned) {
                    abandoned.leftovers().forEach(this::offer);
                }
            }
        } catch (IOException e) {
            LOG.warn("Cannot look for unsaved edits", e);
        }
    }

    private void offer(Leftover scene) {
        Shell shell = page.getWorkbenchWindow().getShell();
        String question =
                "Flockwright ended while " + scene.file().map(Path::toString).orElse(scene.name())
                        + " had edits that were not saved.\n\nRecovering opens them, and changes no file until you save.";
        int answer = new MessageDialog(
                        shell,
                        "Recover Unsaved Edits?",
                        null,
                        Messages.plain(question),
                        MessageDialog.QUESTION,
                        2,
                        "Discard",
                        "Ask Next Time",
                        "Recover")
                .open();
        try {
            if (answer == 2) {
                recover(scene);
            }
            if (answer == 0 || answer == 2) {
                RecoveryFolder.delete(scene.copy());
            }
        } catch (BadInputException e) {
            Messages.error(shell, "Cannot Recover the Edits", e);
        }
    }

    private void recover(Leftover scene) throws BadInputException {
        SceneModel model = SceneFile.load(scene.copy());
        Optional<SceneDocument> open = scene.file().flatMap(file -> Documents.inFile(page, file));
        // Two tabs must not share a file, so a second set of edits to one comes back with none.
        boolean taken = open.filter(SceneDocument::isDirty).isPresent();
        if (!taken) {
            open.ifPresent(clean -> page.closeEditor(page.findEditor(new SceneInput(clean)), false));
        }
        SceneDocument document =
                SceneDocument.recovered(model, scene.name(), scene.file().filter(file -> !taken), scene.digest());
        Leftover own = keep(document).entry();
        RecoveryFolder.write(own, SceneFile.toText(model, own.copy()));
        Documents.show(page, document);
    }

    /** Call it once the scenes are closed. */
    @Override
    public void close() {
        writer.execute(() -> {
            try {
                folder.close();
            } catch (IOException e) {
                LOG.warn("Cannot tidy the folder for recovery", e);
            }
        });
        writer.shutdown();
        try {
            writer.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Keeps one document's copy up to date, and removes it when there is nothing to lose. */
    private final class Keeper implements SceneDocument.Attachment {
        private final SceneDocument document;
        private final Path copy = folder.newCopy();
        private final Runnable write = this::write;
        private int delayMillis = LEAST_DELAY_MILLIS;
        private boolean due;

        Keeper(SceneDocument document) {
            this.document = document;
            document.changes().add(this::changed);
            changed();
        }

        Leftover entry() {
            return new Leftover(
                    copy, document.name(), document.file(), document.diskCopy().digest());
        }

        private void changed() {
            if (!document.isDirty()) {
                close();
            } else if (!due) {
                due = true;
                Display.getCurrent().timerExec(delayMillis, write);
            }
        }

        private void write() {
            long start = System.nanoTime();
            String text = SceneFile.toText(document.model(), copy);
            Leftover entry = entry();
            delayMillis = (int)
                    Math.max(LEAST_DELAY_MILLIS, PATIENCE * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
            due = false;
            writer.execute(() -> {
                try {
                    RecoveryFolder.write(entry, text);
                } catch (BadInputException e) {
                    LOG.warn("Cannot keep a copy of unsaved edits: " + e.getMessage());
                }
            });
        }

        @Override
        public void close() {
            due = false;
            Display.getCurrent().timerExec(-1, write);
            writer.execute(() -> RecoveryFolder.delete(copy));
        }
    }
}
