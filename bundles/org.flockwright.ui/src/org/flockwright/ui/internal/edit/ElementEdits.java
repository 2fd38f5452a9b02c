package org.flockwright.ui.internal.edit;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Decimals;
import org.flockwright.model.Element;
import org.flockwright.model.Field;
import org.flockwright.model.Flock;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Node;
import org.flockwright.model.StateMachine;
import org.flockwright.model.edit.Clipping;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.MachineEdits;
import org.flockwright.model.edit.Machines;
import org.flockwright.model.edit.Placement;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.guard.Renaming;
import org.flockwright.ui.Messages;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.tools.ElementHost;
import org.flockwright.ui.tools.ToolCanvas;

/** The edits that act on the selected elements. */
public record ElementEdits(SceneDocument document, Shell shell) {
    /** How far a duplicate lands from its original, as a share of the world's width. */
    private static final double DUPLICATE_OFFSET = 0.02;

    static boolean allSelected(SceneDocument document, EAttribute flag) {
        List<Element> selected = document.selection().elements();
        return !selected.isEmpty() && selected.stream().allMatch(element -> (Boolean) element.eGet(flag));
    }

    /** Sets a flag of some elements, or clears it if all have it. */
    public static void toggle(SceneDocument document, List<Element> chosen, EAttribute flag) {
        List<Element> elements = chosen.stream()
                .filter(element -> Machines.around(element).isEmpty())
                .toList();
        boolean set = !elements.stream().allMatch(element -> (Boolean) element.eGet(flag));
        String label = flag == ModelPackage.Literals.ELEMENT__HIDDEN ? set ? "Hide" : "Show" : set ? "Lock" : "Unlock";
        document.edits().apply(label, () -> elements.forEach(element -> element.eSet(flag, set)));
    }

    void toggle(EAttribute flag) {
        toggle(document, selected(), flag);
    }

    void cut() {
        copy();
        remove("Cut");
    }

    void copy() {
        Clipboard clipboard = new Clipboard(shell.getDisplay());
        clipboard.setContents(new Object[] {Clipping.copy(selected())}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    void paste() {
        Clipboard clipboard = new Clipboard(shell.getDisplay());
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        insert("Paste", text, 0);
    }

    void duplicate() {
        insert(
                "Duplicate",
                Clipping.copy(selected()),
                Decimals.round(DUPLICATE_OFFSET * document.model().getWorld().getWidth(), 1));
    }

    void delete() {
        if (!(shell.getDisplay().getFocusControl() instanceof ToolCanvas canvas
                && canvas.tool().deletePart())) {
            remove("Delete");
        }
    }

    void rename() {
        Element element = selected().get(0);
        if (host().filter(host -> host.editInPlace(element)).isPresent()) {
            return;
        }
        InputDialog dialog = new InputDialog(
                shell, "Rename", "Name:", Elements.nameOf(element), name -> name.isBlank() ? "Type a name." : null);
        if (dialog.open() == Window.OK) {
            document.edits().apply("Rename", () -> Renaming.rename(element, dialog.getValue()));
        }
    }

    void selectAll() {
        document.selection()
                .set(host().flatMap(ElementHost::machine)
                        .<List<? extends Element>>map(StateMachine::getNodes)
                        .orElseGet(() -> Elements.of(document.model()).stream()
                                .filter(element -> !(element instanceof Field)
                                        && Machines.around(element).isEmpty()
                                        && Elements.isPickable(element))
                                .toList()));
    }

    /** It is for the selected flocks, or else for the scene's only one if that has none. */
    void addMachine() {
        List<Flock> flocks = document.model().getFlocks();
        List<Flock> users = flocks.size() == 1 && flocks.get(0).getMachine() == null
                ? List.copyOf(flocks)
                : document.selection().ofKind(Flock.class);
        document.create("Add State Machine", edits -> new MachineEdits(document.model()).addMachine(users));
    }

    private Optional<ElementHost> host() {
        return shell.getDisplay().getFocusControl() instanceof ElementHost host ? Optional.of(host) : Optional.empty();
    }

    private List<Element> selected() {
        return document.selection().elements();
    }

    private void remove(String label) {
        document.edits().apply(label, () -> new SceneEdits(document.model()).delete(selected()));
    }

    private void insert(String label, String text, double offset) {
        document.edits().apply(label, () -> {
            try {
                List<Element> added = Clipping.paste(text, document.model(), host().flatMap(ElementHost::machine));
                MachineEdits.moveClear(added.stream()
                        .filter(Node.class::isInstance)
                        .map(Node.class::cast)
                        .toList());
                // A copied flock shares the spawn zone of its original, which must stay where it is.
                Placement.standingFor(added.stream()
                                .filter(element -> !(element instanceof Flock))
                                .toList())
                        .forEach(placement ->
                                placement.applyTransformed(AffineTransform.getTranslateInstance(offset, offset)));
                document.selection().set(added);
            } catch (BadInputException e) {
                Messages.status(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                        "The clipboard holds nothing that was copied from a scene.");
            }
        });
    }
}
