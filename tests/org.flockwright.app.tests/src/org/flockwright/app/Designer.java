package org.flockwright.app;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.flockwright.examples.Example;
import org.flockwright.model.Element;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;
import org.flockwright.render.TopCamera;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.play.Status;
import org.flockwright.ui.tools.ToolCanvas;

/** Works on the scene in front as a designer does, with places given in metres. */
record Designer(SceneDocument document, ToolCanvas canvas) {
    static Designer onNewScene() {
        Hands.press("ctrl+n");
        return on("Untitled");
    }

    static Designer onCurrents() {
        return onExample(Example.CURRENTS);
    }

    static Designer onExample(Example example) {
        Hands.press("alt+f", "x");
        Hands.pickFromMenu(example.ordinal());
        return on(example.id());
    }

    static Designer on(String name) {
        SceneDocument document = Ui.document(name);
        return new Designer(
                document,
                Ui.find(
                        Ui.window(),
                        ToolCanvas.class,
                        canvas -> canvas.document() == document
                                && canvas.shownSight().isPresent()));
    }

    SceneModel model() {
        return document.model();
    }

    String text() {
        return Ui.get(() -> SceneFile.toText(model(), Path.of("scene.flock")));
    }

    Status.Moment moment() {
        return document.player().status().moment().orElseThrow();
    }

    Point at(double x, double z) {
        return Ui.get(() -> {
            TopCamera camera = canvas.topCamera();
            return canvas.toDisplay(
                    (int) Math.round(
                            canvas.viewport().width() / 2.0 + (x - camera.centerX()) * camera.pointsPerMetre()),
                    (int) Math.round(
                            canvas.viewport().height() / 2.0 + (z - camera.centerZ()) * camera.pointsPerMetre()));
        });
    }

    /** Picks a tool by its button. */
    void take(String tool) {
        Hands.click(Ui.tool(tool + " ("));
        Ui.until("the tool " + tool, () -> canvas.tool().card().name().equals(tool));
    }

    void click(double x, double z) {
        Hands.click(at(x, z), 1);
    }

    void drag(double fromX, double fromZ, double toX, double toZ) {
        Hands.drag(at(fromX, fromZ), at(toX, toZ), 1);
    }

    /** Types a value into the Properties view, once that shows a heading. */
    void set(String heading, String label, String value) {
        Hands.replaceText(field(heading, label, Text.class), value);
        Hands.press("Return");
    }

    void choose(String heading, String label, String choice) {
        choose(field(heading, label, Combo.class), choice);
    }

    void choose(Combo combo, String choice) {
        int moves = Ui.get(() -> combo.indexOf(choice) - combo.getSelectionIndex());
        Hands.click(combo);
        Hands.xdotool("sleep", 0.4);
        Hands.press(
                Collections.nCopies(Math.abs(moves), moves > 0 ? "Down" : "Up").toArray(String[]::new));
        Hands.press("Return");
        Ui.until(
                "the choice " + choice,
                () -> combo.isDisposed() || combo.getText().equals(choice));
    }

    /** The control of a property, scrolled into sight. */
    <T extends Control> T field(String heading, String label, Class<T> type) {
        ScrolledComposite form = Ui.find(Ui.window(), ScrolledComposite.class, any -> true);
        return reveal(Ui.await(
                label + " under " + heading,
                () -> Ui.all(form, Control.class)
                        .dropWhile(control -> !Ui.isLabel(control, heading))
                        .dropWhile(control -> !Ui.isLabel(control, label))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst()));
    }

    <T extends Control> T reveal(T control) {
        ScrolledComposite form = Ui.find(Ui.window(), ScrolledComposite.class, any -> true);
        Ui.run(() -> form.showControl(control));
        Hands.xdotool("sleep", 0.15);
        return control;
    }

    void clickInProperties(String tip) {
        ToolItem item = Ui.tool(tip);
        reveal(Ui.get(item::getParent));
        Hands.click(item);
    }

    void addBehavior(String name) {
        clickInProperties("Add a behaviour");
        ToolItem add = Ui.tool("Add a behaviour");
        int place = Ui.await(
                "the menu",
                () -> Optional.ofNullable(add.getParent().getMenu())
                        .map(menu -> Stream.of(menu.getItems())
                                .filter(MenuItem::isEnabled)
                                .map(MenuItem::getText)
                                .toList()
                                .indexOf(name)));
        Hands.pickFromMenu(place);
    }

    /** Clicks a row of the Outline: its name in column 0, or a switch. */
    void clickInOutline(String name, int column) {
        Tree tree = Ui.find(Ui.window(), Tree.class, any -> true);
        TreeItem row = Ui.await(
                "the row " + name,
                () -> Stream.of(tree.getItems())
                        .flatMap(group -> Stream.concat(Stream.of(group), Stream.of(group.getItems())))
                        .filter(item -> item.getText().equals(name))
                        .findFirst());
        Ui.run(() -> tree.showItem(row));
        Hands.xdotool("sleep", 0.4);
        Hands.click(Ui.get(() -> Hands.middle(tree, row.getBounds(column))), 1);
    }

    void expectSelected(String... names) {
        Ui.until(
                "the selection " + List.of(names),
                () -> document.selection().elements().stream()
                        .map(Element::getName)
                        .toList()
                        .equals(List.of(names)));
    }

    void expectInFile(String part) {
        Ui.until(part + " in the scene", () -> text().contains(part));
    }

    void undoEverything() {
        for (int step = 0;
                step < 200 && Ui.get(() -> document.edits().undoLabel().isPresent());
                step++) {
            Hands.press("ctrl+z");
        }
    }
}
