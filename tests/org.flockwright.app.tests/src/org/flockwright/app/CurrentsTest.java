package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.model.Circle;
import org.flockwright.model.ControlLine;
import org.flockwright.model.Obstacle;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.Placement;
import org.flockwright.model.value.Points;
import org.flockwright.runtime.FlockFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RealWorkbench.class)
class CurrentsTest {
    private Designer designer;

    @Test
    void isBuiltFromAnEmptySceneTurnsWithANewLineAndUndoesToTheSameBytes() throws BadInputException {
        designer = Designer.onNewScene();
        String empty = designer.text();
        SceneModel example = Example.CURRENTS.load();
        designer.choose("World", "Edges", "Respawn");
        drawTheLevel(example);
        addTheCrowd();

        Ui.run(() -> {
            assertNear(
                    Placement.standingFor(example.getObstacles()),
                    Placement.standingFor(designer.model().getObstacles()));
            assertNear(
                    Placement.standingFor(example.getFields()),
                    Placement.standingFor(designer.model().getFields()));
        });
        Ui.until(
                "the paper's crowd",
                () -> designer.moment().frame().scene().flocks().stream()
                        .anyMatch(
                                flock -> flock.count() == 200
                                        && flock.behaviors()
                                                .toString()
                                                .matches(
                                                        "\\[FollowField\\[weight=1.0, .*AvoidCrowding\\[weight=2.0, range=1.5]]")));
        Ui.until("the crowd to flow east", () -> meanByTheSource(FlockFrame::velocityX, 12, 90) > 3);
        assertEquals(0, Ui.get(() -> meanByTheSource(FlockFrame::velocityZ, 30, 64)), 2);

        long before = designer.moment().frame().step();
        designer.take("Control line");
        designer.drag(15, 30, 15, 70);
        Ui.until("the crowd to turn south", () -> meanByTheSource(FlockFrame::velocityZ, 30, 64) > 2.5);
        assertTrue(designer.moment().frame().step() > before
                && designer.moment().span().first() == 0);

        designer.undoEverything();
        assertEquals(empty, designer.text());
        assertFalse(Ui.get(designer.document()::isDirty));
    }

    private void drawTheLevel(SceneModel example) {
        designer.take("Circle");
        for (Obstacle rock : example.getObstacles()) {
            Circle circle = (Circle) rock.getShape();
            designer.drag(circle.getX(), circle.getZ(), circle.getX() + circle.getRadius(), circle.getZ());
        }
        Hands.press("l");
        for (ControlLine line : example.getFields().get(0).getLines()) {
            Points ends = line.getPoints();
            designer.drag(ends.x(0), ends.z(0), ends.x(1), ends.z(1));
        }
        designer.clickInOutline("Flow", 0);
        designer.set("Field", "Speed", "7");
        designer.set("Field", "Clearance", "6");
    }

    private void addTheCrowd() {
        designer.take("Flock");
        designer.choose(
                Ui.find(Ui.window(), Combo.class, combo -> combo.getText().equals("Birds")), "Pedestrians");
        designer.drag(1, 10, 11, 90);
        designer.set("Flock", "Count", "200");
        for (String behavior : List.of("Avoid obstacles", "Separation", "Wander")) {
            designer.clickInProperties("Remove " + behavior);
            Ui.until(
                    "the removal",
                    () -> Ui.all(Ui.window(), Label.class)
                            .noneMatch(label -> label.getText().equals(behavior)));
        }
        designer.addBehavior("Avoid crowding");
        designer.set("Avoid crowding", "Weight", "2");
        designer.set("Movement", "Maximum speed", "9");
        designer.set("Movement", "Maximum force", "20");
    }

    /** The mean of a velocity over the agents just east of the source, between two values of Z. */
    private double meanByTheSource(ToDoubleBiFunction<FlockFrame, Integer> velocity, double fromZ, double toZ) {
        FlockFrame flock = designer.moment().frame().flocks().get(0);
        return IntStream.range(0, flock.count())
                .filter(agent ->
                        flock.x(agent) > 11 && flock.x(agent) < 21 && flock.z(agent) > fromZ && flock.z(agent) < toZ)
                .mapToDouble(agent -> velocity.applyAsDouble(flock, agent))
                .average()
                .orElse(0);
    }

    /** As near as a pointer can be placed. */
    private static void assertNear(List<Placement> expected, List<Placement> drawn) {
        assertEquals(expected.size(), drawn.size());
        for (int index = 0; index < expected.size(); index++) {
            assertArrayEquals(
                    expected.get(index).rings().get(0).toArray(),
                    drawn.get(index).rings().get(0).toArray(),
                    0.3);
            assertEquals(expected.get(index).reach(), drawn.get(index).reach(), 0.3);
        }
    }
}
