package org.flockwright.ui.fsm;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.flockwright.model.Element;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.guard.Renaming;
import org.flockwright.ui.Messages;
import org.flockwright.ui.Themes;
import org.flockwright.ui.UiSignal;
import org.flockwright.ui.canvas.Overlay;
import org.flockwright.ui.fsm.diagram.Arrow;
import org.flockwright.ui.fsm.diagram.Box;
import org.flockwright.ui.fsm.diagram.Place;
import org.flockwright.ui.tools.GuardField;

/** Edits a state's name or a transition's guard where it stands in the diagram. */
final class InPlaceEditor {
    private static final int GUARD_WIDTH = 400;
    private static final int NOTE_LINES = 3;
    private static final int LEAST_NAME_WIDTH = 130;

    private final DiagramCanvas canvas;
    private Composite panel;

    InPlaceEditor(DiagramCanvas canvas) {
        this.canvas = canvas;
    }

    /** Returns whether the element has text to edit here. */
    boolean open(Element element) {
        Optional<Box> box =
                canvas.diagram().flatMap(diagram -> diagram.boxOf(element)).filter(found -> Elements.hasName(element));
        Optional<Arrow> arrow = canvas.diagram().flatMap(diagram -> diagram.arrowOf(element));
        box.ifPresent(this::editName);
        arrow.ifPresent(this::editGuard);
        return box.isPresent() || arrow.isPresent();
    }

    private void editName(Box box) {
        Composite own = newPanel();
        Text text = new Text(own, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        String before = Elements.nameOf(box.node());
        text.setText(before);
        text.selectAll();
        Listener commit = event -> {
            String name = text.getText().strip();
            if (close(own) && !name.isEmpty() && !name.equals(before)) {
                canvas.edit("Rename", () -> Renaming.rename(box.node(), name));
            }
        };
        text.addListener(SWT.DefaultSelection, commit);
        text.addListener(SWT.FocusOut, commit);
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                close(own);
            }
        });
        place(own, box.bounds(), Math.max(LEAST_NAME_WIDTH, (int)
                (box.bounds().getWidth() * canvas.lens().zoom())));
        text.setFocus();
    }

    private void editGuard(Arrow arrow) {
        Composite own = newPanel();
        Guard guard = Guard.of(arrow.transition());
        Label note = new Label(own, SWT.WRAP);
        Themes.exempt(note);
        GuardField field = new GuardField(
                own,
                guard,
                mistake -> {
                    note.setText(
                            Messages.plain(
                                    mistake.orElse(
                                            "When is it taken? Ctrl+Space lists the names. Messages and time-outs are in Properties.")));
                    note.setForeground(Overlay.color(
                            mistake.isPresent()
                                    ? Themes.ERROR
                                    : Themes.paletteOf(own).text()));
                    place(own, arrow.label(), GUARD_WIDTH);
                },
                typed -> {
                    if (close(own) && !typed.equals(guard.text())) {
                        canvas.edit("Change Guard", () -> guard.set(typed));
                    }
                });
        // The note keeps its height, or the field would jump about as it is typed in.
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, NOTE_LINES * field.control().getLineHeight())
                .applyTo(note);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(field.control());
        field.refresh();
        field.control().setFocus();
        field.control().selectAll();
    }

    private Composite newPanel() {
        close(panel);
        Composite own = new Composite(canvas, SWT.BORDER);
        GridLayoutFactory.fillDefaults().margins(3, 3).spacing(0, 3).applyTo(own);
        panel = own;
        return own;
    }

    /** It grows upwards, so that the field stays where it is. */
    private void place(Composite own, Rectangle2D over, int width) {
        Point corner = canvas.toView(new Place(over.getX(), over.getY() + Box.HEADER));
        Rectangle room = canvas.getClientArea();
        int height = own.computeSize(width, SWT.DEFAULT, true).y;
        own.setBounds(
                Math.max(0, Math.min(corner.x, room.width - width)),
                Math.max(0, Math.min(corner.y + 6, room.height) - height),
                width,
                height);
        own.layout(true);
    }

    /** Returns whether it was still open. Its field may be handling an event, so it is disposed of later. */
    private boolean close(Composite own) {
        if (own == null || own != panel || own.isDisposed()) {
            return false;
        }
        panel = null;
        new UiSignal(own, () -> {
                    if (Stream.of(own.getChildren()).anyMatch(Control::isFocusControl)) {
                        canvas.forceFocus();
                    }
                    own.dispose();
                })
                .run();
        return true;
    }
}
