package org.flockwright.ui.document;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.EditorPart;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.ui.Messages;
import org.flockwright.ui.internal.files.Exporting;

/** The workbench editor that owns a document: it shows its name and dirty marker, saves it, and closes it. */
public abstract class DocumentEditor extends EditorPart {
    private final IPartListener2 front = new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            partActivated(part);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) instanceof DocumentEditor other) {
                inFront = other == DocumentEditor.this;
                document.player().setShown(inFront);
            }
        }
    };

    private SceneDocument document;
    private DiskWatch diskWatch;
    private boolean shownDirty;

    /** Whether no other scene has come to the front since this one. */
    private boolean inFront = true;

    public final SceneDocument document() {
        return document;
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        document = input.getAdapter(SceneDocument.class);
        document.changes().add(this::showState);
        showState();
        site.getPage().addPartListener(front);
        diskWatch = new DiskWatch(document, site.getPage(), this::isInFront);
    }

    final boolean isInFront() {
        return inFront;
    }

    private void showState() {
        setPartName(document.name());
        if (shownDirty != isDirty()) {
            shownDirty = isDirty();
            firePropertyChange(PROP_DIRTY);
        }
    }

    @Override
    public final boolean isDirty() {
        return document.isDirty();
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        // A change on disk that has not been noticed yet must not be overwritten.
        boolean stillWanted = document.file().isEmpty() || diskWatch.catchUp();
        // Cancelling keeps the editor open when the save was part of closing it.
        monitor.setCanceled(!(stillWanted
                && document.file().or(this::askForFile).map(this::saveTo).orElse(false)));
    }

    @Override
    public final void doSaveAs() {
        askForFile().ifPresent(this::saveTo);
    }

    private boolean saveTo(Path file) {
        try {
            if (Documents.inFile(getSite().getPage(), file)
                    .filter(other -> other != document)
                    .isPresent()) {
                throw new BadInputException(
                        file, "this file is open in another tab; close that first, or choose another name");
            }
            Exporting exporting = Exporting.of(document);
            document.saveTo(file);
            exporting.afterSaving(getSite().getPage());
            RecentFiles.add(document.file().orElseThrow());
            return true;
        } catch (BadInputException e) {
            Messages.error(getSite().getShell(), "Cannot Save the Scene", e);
            return false;
        }
    }

    private Optional<Path> askForFile() {
        return SaveDialog.ask(getSite().getShell(), "Save Scene", document, SceneFile.EXTENSION);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(front);
        diskWatch.stop();
        document.close();
        super.dispose();
    }
}
