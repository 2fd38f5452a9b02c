package org.flockwright.ui.fsm;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.flockwright.model.Activity;
import org.flockwright.model.Element;
import org.flockwright.model.Node;
import org.flockwright.model.State;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.MachineEdits;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.validation.Problem;
import org.flockwright.render.Palette;
import org.flockwright.ui.Messages;
import org.flockwright.ui.Themes;
import org.flockwright.ui.document.Selection;
import org.flockwright.ui.fsm.diagram.Arrow;
import org.flockwright.ui.fsm.diagram.Box;
import org.flockwright.ui.fsm.diagram.Diagram;
import org.flockwright.ui.fsm.diagram.DiagramPainter;
import org.flockwright.ui.fsm.diagram.Place;
import org.flockwright.ui.fsm.diagram.Row;
import org.flockwright.ui.fsm.diagram.Surface;

/** Turns the pointer and the keys over a diagram into selections and edits. */
final class DiagramMouse {
    /** How far out from a box the band reaches that transitions are drawn from. */
    static final double RIM = 10;

    private static final double INNER_RIM = 4;
    private static final int DRAG_START_POINTS = 4;
    private static final int REACH_POINTS = 6;
    private static final double WHEEL_ZOOM = 1.15;
    private static final int NUDGE = 10;

    private final DiagramCanvas canvas;
    private final Selection selection;
    private Event pressed;
    private Point panFrom;
    private DiagramDrag drag;
    private Optional<Place> pointer = Optional.empty();
    private boolean spaceHeld;

    DiagramMouse(DiagramCanvas canvas) {
        this.canvas = canvas;
        selection = canvas.document().selection();
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseExit, event -> pointer = Optional.empty());
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> canvas.setLens(
                        canvas.lens().zoomed(Math.pow(WHEEL_ZOOM, Integer.signum(event.count)), event.x, event.y)));
        canvas.addListener(SWT.KeyDown, event -> key(event.keyCode));
        canvas.addListener(SWT.KeyUp, event -> spaceHeld &= event.keyCode != SWT.SPACE);
        canvas.addListener(SWT.FocusOut, event -> spaceHeld = false);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        // Before the menu opens, so that it acts on what was clicked.
        canvas.addListener(SWT.MenuDetect, event -> {
            Point at = canvas.toControl(event.x, event.y);
            canvas.forceFocus();
            canvas.diagram()
                    .ifPresent(diagram -> selectUnlessSelected(
                            elementAt(diagram, canvas.lens().toDiagram(at.x, at.y))));
        });
    }

    /** Adds a state whose header lies at a place. */
    static State addState(MachineEdits edits, Diagram diagram, Place at) {
        return edits.addState(
                diagram.machine(),
                NUDGE * (int) Math.round(at.x() / NUDGE - 5),
                NUDGE * (int) Math.round(at.y() / NUDGE - 1));
    }

    void paint(DiagramPainter painter) {
        Surface surface = painter.surface();
        canvas.diagram().ifPresent(diagram -> {
            pointer.filter(at -> drag == null)
                    .flatMap(at -> diagram.boxAt(at, RIM))
                    .filter(box -> box.node() instanceof Activity)
                    .ifPresent(box -> surface.outline(
                            box.grownBy(RIM / 2),
                            7 + RIM / 2,
                            new Surface.Stroke(Themes.ACCENT, isOnRim(box, pointer.get()) ? 3 : 1, true)));
            selectedArrow(diagram)
                    .ifPresent(arrow -> Stream.concat(
                                    Stream.of(
                                            arrow.curve().start(), arrow.curve().end()),
                                    bendsOf(diagram, arrow).stream())
                            .filter(handle -> !handle.isIn(arrow.label()))
                            .forEach(handle -> {
                                surface.fill(
                                        handle.around(9, 9),
                                        4.5,
                                        painter.palette().ground(),
                                        1);
                                surface.outline(
                                        handle.around(9, 9), 4.5, new Surface.Stroke(Palette.SELECTION, 1.8, false));
                            }));
        });
        Optional.ofNullable(drag).ifPresent(current -> current.paint(painter));
    }

    private double reach() {
        return REACH_POINTS / canvas.lens().zoom();
    }

    private Place placeOf(Event event) {
        return canvas.lens().toDiagram(event.x, event.y);
    }

    private static boolean isShift(Event event) {
        return (event.stateMask & SWT.SHIFT) != 0;
    }

    private static boolean isOnRim(Box box, Place at) {
        return box.node() instanceof Activity && !at.isIn(box.grownBy(-INNER_RIM));
    }

    private static List<Place> bendsOf(Diagram diagram, Arrow arrow) {
        return diagram.arrangement().bends().get(arrow.transition());
    }

    private Optional<Arrow> selectedArrow(Diagram diagram) {
        return selection.elements().size() == 1
                ? diagram.arrowOf(selection.elements().get(0))
                : Optional.empty();
    }

    /** Empty ground stands for the machine. */
    private Element elementAt(Diagram diagram, Place at) {
        return diagram.boxAt(at, 0)
                .<Element>map(Box::node)
                .or(() -> diagram.arrowAt(at, reach()).map(Arrow::transition))
                .or(() -> diagram.boxAt(at, RIM).map(Box::node))
                .orElse(diagram.machine());
    }

    private void selectUnlessSelected(Element element) {
        if (!selection.elements().contains(element)) {
            selection.set(List.of(element));
        }
    }

    private void press(Event event) {
        canvas.forceFocus();
        if (event.button == 2 || event.button == 1 && spaceHeld) {
            panFrom = new Point(event.x, event.y);
        } else if (event.button == 1) {
            pressed = event;
        }
    }

    private void move(Event event) {
        pointer = Optional.of(placeOf(event));
        if (panFrom != null) {
            canvas.setLens(canvas.lens().panned(event.x - panFrom.x, event.y - panFrom.y));
            panFrom = new Point(event.x, event.y);
        } else if (pressed != null && Math.hypot(event.x - pressed.x, event.y - pressed.y) >= DRAG_START_POINTS) {
            drag = canvas.diagram()
                    .map(diagram -> startDrag(diagram, placeOf(pressed), isShift(pressed)))
                    .orElse(null);
            pressed = null;
        }
        if (drag != null) {
            drag.moveTo(placeOf(event));
        } else {
            canvas.diagram().ifPresent(diagram -> hover(diagram, placeOf(event)));
        }
        canvas.redraw();
    }

    private void hover(Diagram diagram, Place at) {
        boolean wires = diagram.boxAt(at, RIM).filter(box -> isOnRim(box, at)).isPresent();
        canvas.setCursor(canvas.getDisplay().getSystemCursor(wires ? SWT.CURSOR_CROSS : SWT.CURSOR_ARROW));
        Element element = elementAt(diagram, at);
        String tip = Messages.plain(Stream.concat(
                        element instanceof Transition transition
                                ? Stream.of(Guard.of(transition).text()).filter(text -> text.length() > Row.LONGEST)
                                : Stream.empty(),
                        canvas.highlights().problemsOf(element).stream()
                                .filter(problem -> element != diagram.machine())
                                .map(Problem::message))
                .filter(line -> !line.isBlank())
                .collect(Collectors.joining("\n")));
        if (!tip.equals(Objects.toString(canvas.getToolTipText(), ""))) {
            canvas.setToolTipText(tip);
        }
    }

    private DiagramDrag startDrag(Diagram diagram, Place from, boolean shift) {
        Optional<Arrow> chosen = selectedArrow(diagram);
        Optional<Box> box = diagram.boxAt(from, RIM);
        Optional<Arrow> arrow = chosen.filter(held -> held.curve().crosses(from.around(2 * reach(), 2 * reach())))
                .or(() -> diagram.arrowAt(from, reach()));
        if (chosen.isPresent() && chosen.get().curve().end().distanceTo(from) <= 2 * reach()) {
            return WireDrag.headOf(canvas, diagram, chosen.get().transition());
        } else if (chosen.isPresent() && chosen.get().curve().start().distanceTo(from) <= 2 * reach()) {
            return WireDrag.tailOf(canvas, diagram, chosen.get().transition());
        } else if (box.isPresent() && isOnRim(box.get(), from)) {
            return WireDrag.from(canvas, diagram, (Activity) box.get().node());
        } else if (box.isPresent()) {
            selectUnlessSelected(box.get().node());
            return new BoxDrag(canvas, diagram, box.get(), from);
        } else if (arrow.isPresent()) {
            selection.set(List.of(arrow.get().transition()));
            return new BendDrag(canvas, diagram, arrow.get(), from, 2 * reach());
        }
        return new MarqueeDrag(selection, diagram, from, shift);
    }

    private void release(Event event) {
        panFrom = null;
        if (event.button != 1) {
            return;
        }
        DiagramDrag ended = drag;
        Event clicked = pressed;
        drag = null;
        pressed = null;
        if (ended != null) {
            ended.finish(placeOf(event));
        } else if (clicked != null) {
            canvas.diagram().ifPresent(diagram -> click(diagram, clicked));
        }
        canvas.redraw();
    }

    private void click(Diagram diagram, Event click) {
        Place at = placeOf(click);
        Element element = elementAt(diagram, at);
        if (click.count == 2) {
            doubleClick(diagram, element, at);
        } else if (!isShift(click) || selection.elements().contains(diagram.machine())) {
            selection.set(List.of(element));
        } else if (element != diagram.machine()) {
            selection.toggle(element);
        }
    }

    private void doubleClick(Diagram diagram, Element element, Place at) {
        List<Place> bends = diagram.arrowOf(element)
                .filter(arrow -> !at.isIn(arrow.label()))
                .map(arrow -> bendsOf(diagram, arrow))
                .orElse(List.of());
        List<Place> others =
                bends.stream().filter(bend -> bend.distanceTo(at) > 2 * reach()).toList();
        if (element == diagram.machine()) {
            canvas.create("Add State", edits -> addState(edits, diagram, at));
        } else if (others.size() < bends.size()) {
            canvas.edit("Remove Bend", () -> Place.setBends((Transition) element, others));
        } else {
            canvas.editInPlace(element);
        }
    }

    private void key(int keyCode) {
        switch (keyCode) {
            case SWT.ESC -> escape();
            case SWT.SPACE -> spaceHeld = true;
            case SWT.CR, SWT.KEYPAD_CR -> selection.elements().stream().limit(1).forEach(canvas::editInPlace);
            case SWT.ARROW_LEFT -> nudge(-NUDGE, 0);
            case SWT.ARROW_RIGHT -> nudge(NUDGE, 0);
            case SWT.ARROW_UP -> nudge(0, -NUDGE);
            case SWT.ARROW_DOWN -> nudge(0, NUDGE);
            default -> {}
        }
    }

    private void escape() {
        if (drag == null) {
            selection.set(List.of());
        } else {
            drag.cancel();
        }
        drag = null;
        pressed = null;
        canvas.redraw();
    }

    private void nudge(int byX, int byY) {
        if (drag == null) {
            canvas.edit("Move", () -> MachineEdits.move(selection.ofKind(Node.class), byX, byY));
        }
    }
}
