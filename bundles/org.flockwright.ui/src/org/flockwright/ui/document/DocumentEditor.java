package org.flockwright.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.EditorPart;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.ui.Messages;

/** The workbench editor that owns a document: it shows its name and dirty marker, saves it, and closes it. */
public abstract class DocumentEditor extends EditorPart {
    private final IPartListener2 front = new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            partActivated(part);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
                document.player().setShown(part.getPart(false) == DocumentEditor.this);
            }
        }
    };

    private SceneDocument document;

    public final SceneDocument document() {
        return document;
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        document = input.getAdapter(SceneDocument.class);
        document.listeners().add(this::showState);
        showState();
        site.getPage().addPartListener(front);
    }

    private void showState() {
        setPartName(document.name());
        firePropertyChange(PROP_DIRTY);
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
        // Cancelling keeps the editor open when the save was part of closing it.
        monitor.setCanceled(
                !document.file().or(this::askForFile).map(this::saveTo).orElse(false));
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
            document.saveTo(file);
            RecentFiles.add(document.file().orElseThrow());
            return true;
        } catch (BadInputException e) {
            Messages.error(getSite().getShell(), "Cannot Save the Scene", e);
            return false;
        }
    }

    private Optional<Path> askForFile() {
        String ending = "." + SceneFile.EXTENSION;
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setText("Save Scene");
        dialog.setFilterExtensions("*" + ending);
        dialog.setFilterNames("Flockwright scenes");
        dialog.setFilterPath(
                document.file().map(file -> file.getParent().toString()).orElseGet(RecentFiles::folder));
        dialog.setFileName(document.name() + ending);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null || chosen.toLowerCase(Locale.ROOT).endsWith(ending)) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        // The dialog asked about overwriting another name than the one that will be written.
        return Optional.of(Path.of(chosen + ending))
                .filter(file -> !Files.exists(file)
                        || MessageDialog.openConfirm(
                                getSite().getShell(),
                                "Save Scene",
                                Messages.plain(file + " already exists. Replace it?")));
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(front);
        document.close();
        super.dispose();
    }
}
