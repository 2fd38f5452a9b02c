package org.flockwright.app;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.flockwright.examples.Example;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.edit.Machines;
import org.flockwright.ui.fsm.DiagramCanvas;
import org.flockwright.ui.fsm.diagram.Arrow;
import org.flockwright.ui.fsm.diagram.Box;
import org.flockwright.ui.fsm.diagram.Place;

/** Works on the diagram of the scene in front as a designer does. */
record Diagrammer(Designer designer, DiagramCanvas canvas) {
    static Diagrammer on(Example example) {
        return of(Designer.onExample(example));
    }

    static Diagrammer of(Designer designer) {
        DiagramCanvas canvas = Ui.find(
                Ui.window(),
                DiagramCanvas.class,
                shown -> shown.document() == designer.document()
                        && shown.diagram().isPresent());
        Hands.xdotool("sleep", 0.5);
        return new Diagrammer(designer, canvas);
    }

    /** Call it on the UI thread. */
    Box box(String name) {
        return canvas.diagram().orElseThrow().boxes().stream()
                .filter(box -> box.title().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Call it on the UI thread. */
    Arrow arrow(String name) {
        return canvas.diagram().orElseThrow().arrows().stream()
                .filter(arrow -> Elements.nameOf(arrow.transition()).equals(name))
                .findFirst()
                .orElseThrow();
    }

    Point at(Supplier<Place> place) {
        return Ui.get(() -> canvas.toDisplay(canvas.toView(place.get())));
    }

    Point middleOf(String box) {
        return at(() ->
                new Place(box(box).bounds().getCenterX(), box(box).bounds().getCenterY()));
    }

    Point rimOf(String box) {
        return at(() ->
                new Place(box(box).bounds().getMaxX() + 3, box(box).bounds().getMaxY() - 6));
    }

    Point labelOf(String arrow) {
        return at(() -> new Place(
                arrow(arrow).label().getCenterX(), arrow(arrow).label().getCenterY()));
    }

    void doubleClick(Point screen) {
        Hands.moveTo(screen);
        Hands.xdotool("click", "--repeat", 2, "--delay", 60, 1, "sleep", 0.2);
    }

    /** Types into the field that has opened on the diagram. */
    void type(String text) {
        Ui.find(
                canvas,
                Control.class,
                field -> (field instanceof Text || field instanceof StyledText) && field.isFocusControl());
        Hands.type(text);
        Hands.xdotool("sleep", 0.4);
    }

    void enter(String text) {
        type(text);
        Hands.press("Return");
        Ui.until("the field to close", () -> canvas.getChildren().length == 0);
    }

    /** Picks the item at a place, counted from 0, in the context menu of something. */
    void pick(Point screen, int item) {
        Hands.click(screen, 3);
        Ui.until("the menu", () -> canvas.getMenu().isVisible());
        Hands.pickFromMenu(item);
    }

    void expectState(String name) {
        Ui.until(
                "the state " + name + " to glow",
                () -> canvas.highlights()
                        .pulse()
                        .filter(pulse -> pulse.headCount(box(name).node()) > 0)
                        .isPresent());
    }

    void expectArrows(String... names) {
        Ui.until(
                "the arrows " + List.of(names),
                () -> Machines.transitionsOf(canvas.machine().orElseThrow()).stream()
                        .map(Elements::nameOf)
                        .toList()
                        .containsAll(List.of(names)));
    }
}
