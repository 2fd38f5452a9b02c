package org.flockwright.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.AffineTransform;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.compiler.Compilation;
import org.flockwright.files.BadInputException;
import org.flockwright.model.ControlLine;
import org.flockwright.model.Element;
import org.flockwright.model.Flock;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Samples;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.guard.Renaming;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.validation.Validation;
import org.flockwright.model.value.Heights;
import org.flockwright.model.value.Points;
import org.flockwright.runtime.Measures;
import org.flockwright.runtime.Simulation;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EditingTest {
    private SceneModel scene;
    private EditStack stack;
    private SceneEdits edits;

    @BeforeEach
    void openTheSample() throws Exception {
        scene = SceneFile.parse(Samples.FILE, Samples.everything());
        stack = new EditStack(scene, () -> {});
        edits = new SceneEdits(scene);
    }

    private String text() {
        return SceneFile.toText(scene, Samples.FILE);
    }

    private Element named(String name) {
        return Elements.find(Elements.of(scene), ModelPackage.Literals.ELEMENT, name);
    }

    private static List<Element> paste(String clipping, SceneModel into) {
        try {
            return Clipping.paste(clipping, into);
        } catch (BadInputException e) {
            throw new AssertionError(clipping, e);
        }
    }

    @Test
    void anySequenceOfEditsUndoesAndRedoesToTheSameBytesWithNothingDangling() throws Exception {
        for (int seed = 0; seed < 40; seed++) {
            openTheSample();
            Random random = new Random(seed * 7919L);
            Deque<String> history = new ArrayDeque<>(List.of(text()));
            for (int turn = 0; turn < 40; turn++) {
                takeTurn(random, history);
                assertEquals(history.peek(), text(), "seed " + seed);
                assertEquals(
                        List.of(),
                        Validation.problemsOf(scene).stream()
                                .filter(Problem::isError)
                                .map(Problem::message)
                                .toList(),
                        "seed " + seed);
            }
            String edited = text();
            int steps = history.size() - 1;
            IntStream.range(0, steps).forEach(step -> stack.undo());
            assertEquals(
                    List.of(Samples.everything(), false, Optional.empty()),
                    List.of(text(), stack.isDirty(), stack.undoLabel()));
            IntStream.range(0, steps).forEach(step -> stack.redo());
            assertEquals(edited, text());
        }
    }

    /** Undoes a step, or makes a gesture of a few edits and then commits or cancels it. */
    private void takeTurn(Random random, Deque<String> history) {
        if (random.nextInt(5) == 0 && history.size() > 1) {
            stack.undo();
            history.pop();
            return;
        }
        String label = "Edit " + random.nextLong();
        EditStack.Gesture gesture = stack.begin(label);
        IntStream.rangeClosed(0, random.nextInt(3)).forEach(change -> gesture.change(() -> editAtRandom(random)));
        if (random.nextInt(6) == 0) {
            gesture.cancel();
        } else {
            gesture.commit();
        }
        if (stack.undoLabel().equals(Optional.of(label))) {
            history.push(text());
        }
    }

    private void editAtRandom(Random random) {
        List<Element> some = Elements.of(scene).stream()
                .filter(element -> random.nextInt(4) == 0)
                .limit(4)
                .toList();
        List<Placement> placed = Placement.standingFor(some);
        Points box = Points.rectangle(random.nextInt(40), random.nextInt(30), 3, 2);
        switch (random.nextInt(11)) {
            case 0 -> edits.add(Shapes.obstacle("Box", Shapes.polygon(box, List.of())));
            case 1 -> edits.addFlock(FlockPreset.values()[random.nextInt(5)], Shapes.circle(9, 9, 4));
            case 2 ->
                edits.addLine(
                        scene.getFields().isEmpty() || random.nextInt(4) == 0
                                ? edits.addField()
                                : scene.getFields().get(0),
                        box);
            case 3 -> edits.delete(some);
            case 4 -> paste(Clipping.copy(some), scene);
            case 5 ->
                placed.forEach(placement ->
                        placement.applyTransformed(AffineTransform.getRotateInstance(random.nextDouble(), 5, 5)));
            case 6 ->
                placed.stream()
                        .filter(Placement::hasEdges)
                        .forEach(placement -> placement.applyInserted(placement.nearestEdge(20, 20), 1, 2));
            case 7 ->
                placed.forEach(placement -> placement.applyRemoved(
                        placement.corners().reduce((earlier, later) -> later).orElseThrow()));
            case 8 -> some.forEach(element -> Renaming.rename(element, "Name " + random.nextInt(3)));
            case 9 ->
                scene.getFlocks().stream()
                        .map(Flock::getBehaviors)
                        .filter(list -> !list.isEmpty())
                        .forEach(list -> list.move(0, list.size() - 1));
            default ->
                scene.getFields().stream()
                        .flatMap(field -> field.getLines().stream())
                        .forEach(SceneEdits::reverse);
        }
    }

    @Test
    void aDragIsOneStepAndOneThatEndsWhereItBeganIsNone() {
        Placement house = Placement.of(named("House")).orElseThrow();
        for (int end : new int[] {0, 3}) {
            EditStack.Gesture drag = stack.begin("Move");
            IntStream.of(1, 2, end)
                    .forEach(
                            x -> drag.change(() -> house.applyTransformed(AffineTransform.getTranslateInstance(x, 0))));
            drag.commit();
            assertEquals(end != 0, stack.isDirty());
        }
        assertEquals(23, Placement.of(named("House")).orElseThrow().bounds().getMinX());
        stack.undo();
        assertFalse(stack.isDirty());
    }

    @Test
    void deletingWhatIsReferredToClearsTheReferenceOrRemovesTheBehaviour() {
        edits.delete(List.of(named("Nest"), named("Flow")));
        assertNull(scene.getFlocks().get(0).getSpawnZone());
        assertEquals(
                List.of(ModelPackage.Literals.AVOID_CROWDING),
                ((Flock) named("Drifters"))
                        .getBehaviors().stream().map(EObject::eClass).toList());
    }

    @Test
    void aPastedFlockSharesWhatTheSceneHasAndBringsWhatItLacks() throws BadInputException {
        String clipping = Clipping.copy(List.of(named("Drifters")));
        Flock twin = (Flock) paste(clipping, scene).get(0);
        assertEquals("Drifters 2", twin.getName());
        assertEquals(List.of(named("Flow")), twin.getBehaviors().get(0).eCrossReferences());

        SceneModel other = Samples.with("");
        Flock moved = (Flock) paste(clipping, other).get(0);
        assertEquals(other.getFields(), moved.getBehaviors().get(0).eCrossReferences());
        assertEquals("Up", other.getFields().get(0).getLines().get(0).getName());
        assertFalse(SceneFile.toText(other, Samples.FILE).contains("brought"));
    }

    @Test
    void aPastedLineJoinsItsField() {
        assertSame(
                named("Flow"),
                paste(Clipping.copy(List.of(named("Up"))), scene).get(0).eContainer());
        assertEquals(1, scene.getFields().size());
    }

    @Test
    void heightsStayWithTheirPoints() {
        ControlLine line = (ControlLine) named("Up");
        line.setHeights(Heights.valueOf("1 3 9"));
        Placement.of(line).orElseThrow().applyInserted(new Placement.Corner(0, 1), 15, 9);
        SceneEdits.reverse(line);
        assertEquals("20,0 15,9 10,5 0,0 at 9 6 3 1", line.getPoints() + " at " + line.getHeights());
    }

    @ParameterizedTest
    @EnumSource(FlockPreset.class)
    void aPresetMovesAtItsSpeedAndKeepsItsDistance(FlockPreset preset) throws BadInputException {
        SceneModel fresh = Samples.with("<obstacle height='40'><circle x='70' z='60' radius='8'/></obstacle>");
        Flock added = new SceneEdits(fresh).addFlock(preset, Shapes.circle(40, 40, 10));
        added.setId("flock");
        Compilation compilation = Compilation.of(fresh);
        assertEquals(List.of(), compilation.problems());
        try (Simulation simulation = new Simulation(compilation.scene().orElseThrow())) {
            Trials.advance(simulation, 2400);
            Measures measures = simulation.measure(0);
            assertEquals(added.getSpeed(), measures.speed(), 0.25 * added.getSpeed(), measures.toString());
            assertTrue(measures.spacing() > 3 * added.getRadius(), measures.toString());
            assertTrue(preset == FlockPreset.PEDESTRIANS || measures.alignment() > 0.7, measures.toString());
        }
    }
}
