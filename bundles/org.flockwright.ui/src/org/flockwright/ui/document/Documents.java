package org.flockwright.ui.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.flockwright.examples.SceneSource;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.LevelUpdate;
import org.flockwright.ui.Messages;

/** Opens scenes in a window, and finds the open ones. */
public final class Documents {
    private static final String EDITOR_ID = "org.flockwright.ui.world.editor";

    private Documents() {}

    /** The document of the editor in front, or of the last one that was, behind the welcome page. */
    public static Optional<SceneDocument> active(IWorkbenchPage page) {
        return page.getActiveEditor() instanceof DocumentEditor editor
                ? Optional.of(editor.document())
                : editors(page)
                        .filter(DocumentEditor::isInFront)
                        .map(DocumentEditor::document)
                        .findFirst();
    }

    private static Stream<DocumentEditor> editors(IWorkbenchPage page) {
        return Stream.of(page.getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(DocumentEditor.class::isInstance)
                .map(DocumentEditor.class::cast);
    }

    /** The open document that is saved in a file. */
    public static Optional<SceneDocument> inFile(IWorkbenchPage page, Path file) {
        return editors(page)
                .map(DocumentEditor::document)
                .filter(document ->
                        document.file().equals(Optional.of(file.toAbsolutePath().normalize())))
                .findFirst();
    }

    /** Opens a file or an example, or brings it to the front if it is open. A fault is shown in a dialog. */
    public static void open(IWorkbenchPage page, SceneSource source) {
        try {
            Optional<SceneDocument> known =
                    source.example().isPresent() ? Optional.empty() : inFile(page, source.path());
            SceneDocument document = known.isPresent() ? known.get() : SceneDocument.open(source);
            document.file().ifPresent(RecentFiles::add);
            show(page, document);
        } catch (BadInputException e) {
            Messages.error(page.getWorkbenchWindow().getShell(), "Cannot Open the Scene", e);
        }
    }

    /** Brings a scene up to date with its level, as one step of its history. */
    public static void updateLevel(IWorkbenchPage page, SceneDocument document, LevelImport.Result level) {
        document.edits()
                .apply(
                        "Re-import Level",
                        () -> Messages.status(
                                page,
                                "Imported the level again: "
                                        + LevelUpdate.apply(level, document.model())
                                                .inWords() + "."));
        document.repaintLevel();
    }

    public static void show(IWorkbenchPage page, SceneDocument document) {
        try {
            page.openEditor(new SceneInput(document), EDITOR_ID);
        } catch (PartInitException e) {
            throw new IllegalStateException("The world editor is part of the product", e);
        }
    }
}
