package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RealWorkbench.class)
class WorldEditorTest {
    private Designer designer;

    @BeforeEach
    void startWithOneBoxAndSnapping() {
        designer = Designer.onNewScene();
        Hands.click(Ui.tool("Snap to Grid"));
        designer.take("Rectangle");
        designer.drag(20.4, 19.7, 40.3, 30.2);
        designer.expectInFile("outline=\"20,20 40,20 40,30 20,30\"");
    }

    @Test
    void eachToolDrawsItsElement() {
        Hands.press("p");
        designer.click(50, 10);
        designer.click(70, 10);
        designer.click(90, 90);
        Hands.press("BackSpace");
        designer.click(60, 30);
        designer.click(50, 10);
        designer.expectInFile("outline=\"50,10 70,10 60,30\"");
        Hands.press("w");
        designer.click(10, 50);
        designer.click(30, 60);
        Hands.press("Return", "z");
        designer.drag(60, 60, 80, 70);
        Hands.press("k");
        designer.click(45, 85);
        Hands.press("f");
        designer.click(25, 80);
        Hands.press("d");
        Hands.hold(designer.at(50, 45), designer.at(70, 45), 1);
        Hands.moveTo(designer.at(70, 55));
        Hands.release(1);
        Stream.of(
                        "<wall points=\"10,50 30,60\"",
                        "outline=\"60,60 80,60 80,70 60,70\"",
                        "x=\"45\" y=\"0\" z=\"85\"",
                        "<circle x=\"25\" z=\"80\" radius=\"10\"",
                        "<followField")
                .forEach(designer::expectInFile);
        assertEquals(
                3,
                Ui.get(() -> designer.model()
                        .getFields()
                        .get(0)
                        .getLines()
                        .get(0)
                        .getPoints()
                        .size()));
        Hands.press("ctrl+r");
        Ui.until(
                "the reversed line",
                () -> designer.model()
                                .getFields()
                                .get(0)
                                .getLines()
                                .get(0)
                                .getPoints()
                                .z(0)
                        > 54);
    }

    @Test
    void movesRotatesResizesAndReshapesWithOneUndoStepEach() {
        String start = designer.text();
        Hands.press("m");
        designer.drag(80, 80, 90, 90);
        designer.expectInFile("\"30,30 50,30 50,40 30,40\"");
        Hands.press("r");
        designer.drag(60, 35, 40, 60);
        designer.expectInFile("\"45,25 45,45 35,45 35,25\"");
        Hands.press("s");
        designer.drag(45, 45, 55, 65);
        designer.expectInFile("\"55,25 55,65 35,65 35,25\"");
        Hands.press("e");
        designer.drag(55, 45, 70, 45);
        designer.drag(35, 25, 20, 20);
        designer.click(35, 65);
        Hands.press("Delete");
        designer.expectInFile("\"55,25 70,45 55,65 20,20\"");
        Hands.press(Collections.nCopies(6, "ctrl+z").toArray(String[]::new));
        Ui.until("the box as it was", () -> designer.text().equals(start));
        Hands.press("ctrl+shift+z");
        designer.expectInFile("\"30,30 50,30 50,40 30,40\"");
    }

    @Test
    void aDragActsOnTheRunAtOnceAndEscapeCancelsIt() {
        String start = designer.text();
        Hands.press("v");
        Hands.hold(designer.at(30, 25), designer.at(60, 55), 1);
        Ui.until(
                "the moved box in the run",
                () -> designer.moment()
                                .frame()
                                .scene()
                                .obstacles()
                                .get(0)
                                .shape()
                                .bounds()
                                .minX()
                        == 50);
        Hands.press("Escape");
        Hands.release(1);
        Ui.until("the box as it was", () -> designer.text().equals(start));
        assertEquals(Optional.of("Add Rectangle"), Ui.get(designer.document().edits()::undoLabel));
    }

    @Test
    void selectsByClickShiftAndMarqueeInStepWithTheOutlineButNeverWhatIsLockedOrHidden() {
        designer.drag(60, 20, 70, 30);
        Hands.press("v");
        designer.click(30, 25);
        designer.expectSelected("Obstacle");
        Hands.xdotool("keydown", "shift");
        designer.click(65, 25);
        Hands.xdotool("keyup", "shift");
        designer.expectSelected("Obstacle", "Obstacle 2");
        Ui.find(Ui.window(), Tree.class, tree -> tree.getSelectionCount() == 2);
        designer.set("2 obstacles", "Height", "9");
        Ui.until(
                "both heights",
                () -> designer.model().getObstacles().stream().allMatch(obstacle -> obstacle.getHeight() == 9));

        designer.clickInOutline("Obstacle", 2);
        designer.drag(5, 5, 95, 50);
        designer.expectSelected("Obstacle 2");
        Hands.press("ctrl+shift+h");
        Ui.until(
                "a plan without it",
                () -> designer.canvas()
                                .shownSight()
                                .orElseThrow()
                                .stage()
                                .obstacles()
                                .size()
                        == 1);
        designer.click(65, 25);
        designer.expectSelected();
        assertEquals(2, designer.moment().frame().scene().obstacles().size());
    }

    @Test
    void renamesDuplicatesAndCutsIntoAnotherScene() {
        Hands.press("F2");
        Ui.dialog("Rename");
        Hands.type("Barn & <loft>");
        Hands.press("Return");
        designer.expectSelected("Barn & <loft>");
        Ui.until("the focus", designer.canvas()::isFocusControl);
        Hands.click(designer.at(30, 25), 3);
        Hands.xdotool("sleep", 0.4);
        Hands.press("i");
        designer.expectSelected("Barn & <loft> 2");
        Hands.press("ctrl+x");
        Ui.until("the cut", () -> designer.model().getObstacles().size() == 1);
        Designer other = Designer.onCurrents();
        other.take("Select");
        Hands.press("ctrl+v");
        other.expectSelected("Barn & <loft> 2");
        other.expectInFile("\"22,22 42,22 42,32 22,32\"");
    }

    @Test
    void zoomsAtThePointerPansAndFits() {
        Point place = designer.at(80, 70);
        Hands.click(place, 4);
        Hands.click(place, 4);
        Ui.until(
                "the zoom",
                () -> designer.at(0, 0).x
                        < Hands.middle(designer.canvas()).x - designer.canvas().getSize().x / 2);
        assertEquals(place.x, designer.at(80, 70).x, 1);
        Ui.find(Ui.window(), CLabel.class, label -> "X 80   Z 70 m".equals(label.getText()));
        Hands.drag(place, new Point(place.x - 50, place.y), 2);
        Ui.until("the pan", () -> Math.abs(designer.at(80, 70).x - (place.x - 50)) <= 1);
        Hands.press("ctrl+0");
        Ui.until("the fit", () -> designer.at(80, 70).equals(place));
    }

    @Test
    void closingWithEditsAsksFirst() {
        Hands.press("ctrl+w");
        Hands.click(Ui.button(Ui.dialog("Save Resource"), "Cancel"));
        assertSame(designer.document(), Ui.document("Untitled"));
        assertTrue(Ui.get(() -> Ui.page().getActiveEditor().isDirty()));
    }
}
