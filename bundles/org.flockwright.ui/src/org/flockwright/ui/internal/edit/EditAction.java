package org.flockwright.ui.internal.edit;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.widgets.Shell;
import org.flockwright.model.ControlLine;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.SceneDocument;

/** What the Edit menu and the context menus do. Each has a command, named after it, for its keys. */
public enum EditAction {
    UNDO("&Undo"),
    REDO("&Redo"),
    CUT("Cu&t"),
    COPY("&Copy"),
    PASTE("&Paste"),
    DUPLICATE("Dupl&icate"),
    DELETE("&Delete"),
    RENAME("Re&name..."),
    HIDE("&Hide"),
    LOCK("&Lock"),
    REVERSE("Re&verse Direction"),
    REVEAL("&Go to Selection"),
    SELECT_ALL("Select &All"),
    NEW_FIELD("New &Field"),
    NEW_MACHINE("New State &Machine");

    public static final List<List<EditAction>> ON_ELEMENTS = List.of(
            List.of(CUT, COPY, PASTE, DUPLICATE, DELETE),
            List.of(RENAME, HIDE, LOCK, REVERSE),
            List.of(REVEAL, SELECT_ALL, NEW_FIELD, NEW_MACHINE));
    public static final List<List<EditAction>> ON_DIAGRAMS =
            List.of(List.of(CUT, COPY, PASTE, DUPLICATE, DELETE), List.of(RENAME, SELECT_ALL));

    private final String label;

    EditAction(String label) {
        this.label = label;
    }

    String commandId() {
        return "org.flockwright.edit." + name().toLowerCase(Locale.ROOT);
    }

    String usualLabel() {
        return label;
    }

    String label(SceneDocument document) {
        return switch (this) {
            case UNDO ->
                label
                        + document.edits()
                                .undoLabel()
                                .map(step -> " " + Messages.plain(step))
                                .orElse("");
            case REDO ->
                label
                        + document.edits()
                                .redoLabel()
                                .map(step -> " " + Messages.plain(step))
                                .orElse("");
            case HIDE -> ElementEdits.allSelected(document, ModelPackage.Literals.ELEMENT__HIDDEN) ? "S&how" : label;
            case LOCK -> ElementEdits.allSelected(document, ModelPackage.Literals.ELEMENT__LOCKED) ? "Un&lock" : label;
            default -> label;
        };
    }

    boolean appliesTo(SceneDocument document) {
        return switch (this) {
            case UNDO -> document.edits().undoLabel().isPresent();
            case REDO -> document.edits().redoLabel().isPresent();
            case PASTE, SELECT_ALL, NEW_FIELD, NEW_MACHINE -> true;
            case HIDE, LOCK ->
                document.selection().elements().stream()
                        .anyMatch(element -> Machines.around(element).isEmpty());
            case RENAME ->
                document.selection().elements().size() == 1
                        && Elements.hasName(document.selection().elements().get(0));
            case REVERSE -> !document.selection().ofKind(ControlLine.class).isEmpty();
            default -> !document.selection().elements().isEmpty();
        };
    }

    void run(SceneDocument document, Shell shell) {
        ElementEdits edits = new ElementEdits(document, shell);
        Runnable action = switch (this) {
            case UNDO -> document.edits()::undo;
            case REDO -> document.edits()::redo;
            case CUT -> edits::cut;
            case COPY -> edits::copy;
            case PASTE -> edits::paste;
            case DUPLICATE -> edits::duplicate;
            case DELETE -> edits::delete;
            case RENAME -> edits::rename;
            case HIDE -> () -> edits.toggle(ModelPackage.Literals.ELEMENT__HIDDEN);
            case LOCK -> () -> edits.toggle(ModelPackage.Literals.ELEMENT__LOCKED);
            case REVERSE ->
                () -> document.edits()
                        .apply(
                                "Reverse",
                                () -> document.selection()
                                        .ofKind(ControlLine.class)
                                        .forEach(SceneEdits::reverse));
            case REVEAL -> document.selection()::reveal;
            case SELECT_ALL -> edits::selectAll;
            case NEW_FIELD -> () -> document.create("Add Field", SceneEdits::addField);
            case NEW_MACHINE -> edits::addMachine;
        };
        action.run();
    }
}
