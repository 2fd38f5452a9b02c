package org.flockwright.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.flockwright.compiler.Compilation;
import org.flockwright.files.BadInputException;
import org.flockwright.model.Activity;
import org.flockwright.model.Destination;
import org.flockwright.model.Element;
import org.flockwright.model.Flock;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Play;
import org.flockwright.model.SceneModel;
import org.flockwright.model.State;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.guard.Guard;
import org.flockwright.model.guard.Renaming;
import org.flockwright.model.validation.Problem;
import org.flockwright.model.validation.Validation;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineEditingTest {
    private final SceneModel scene =
            Play.parse(Play.scene("flock", 3, """
        <variable name='fear'/><state name='A'><transition to='B' guard='fear > 0.5 and distance(Post) > 1'/><transition to='C' timeout='1'/></state>
        <state name='B' x='200'><seek target='Gate'/><transition to='A' guard='any(inState(B))' bends='100,90'/></state><state name='C' x='400'/>""") + "<marker name='Post'/><marker name='Gate'/>");
    private final StateMachine machine = scene.getMachines().get(0);
    private final List<State> states = Machines.statesOf(machine);

    private static List<String> transitionsOf(StateMachine machine) {
        return Machines.transitionsOf(machine).stream()
                .map(transition -> Elements.nameOf(transition) + ": "
                        + Guard.of(transition).text())
                .toList();
    }

    private static List<String> errorsOf(SceneModel scene) {
        return Validation.problemsOf(scene).stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .toList();
    }

    @Test
    void pastedStatesKeepTheTransitionsBetweenThemAndMeanEachOther() throws BadInputException {
        Clipping.paste(Clipping.copy(states.subList(0, 2)), scene, Optional.of(machine));
        assertEquals(
                List.of("A 2 → B 2: fear > 0.5 and distance(Post) > 1", "B 2 → A 2: any(inState(B 2))"),
                transitionsOf(machine).subList(3, 5));
        assertEquals(
                List.of(1, 2, 5),
                List.of(
                        machine.getVariables().size(),
                        scene.getMarkers().size(),
                        transitionsOf(machine).size()));
    }

    @Test
    void statesPastedIntoAnotherSceneBringWhatTheyName() throws BadInputException {
        SceneModel other =
                Play.parse("<flock name='G' machine='N'/><stateMachine name='N'><state name='Z'/></stateMachine>");
        Clipping.paste(
                Clipping.copy(states.subList(0, 2)),
                other,
                Optional.of(other.getMachines().get(0)));
        assertEquals(List.of(), errorsOf(other));
        assertEquals(
                List.of(1, 3),
                List.of(
                        other.getMachines().size(),
                        other.getMachines().get(0).getNodes().size()));
    }

    @Test
    void aPastedFlockBringsItsMachineOnlyWhereThatIsMissing() throws BadInputException {
        SceneModel empty = Play.parse("");
        String copied = Clipping.copy(scene.getFlocks());
        List<String> before = transitionsOf(machine);
        Clipping.paste(copied, empty);
        Clipping.paste(copied, scene);
        assertEquals(
                List.of(before, before, List.of()),
                List.of(transitionsOf(empty.getFlocks().get(0).getMachine()), transitionsOf(machine), errorsOf(empty)));
        assertEquals(2, Machines.usersOf(machine).size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fear > 0.5 and distance(Post) > 1 | fear > 0.5",
                "any(distance(Post) < 1) | false",
                "(atSpot or onGround or distance(Post) < 1) and true | (atSpot or onGround) and true"
            })
    void deletingSomethingTakesItsClausesOutOfGuards(String before, String after) {
        Transition transition = states.get(0).getTransitions().get(0);
        transition.setGuard(before);
        new SceneEdits(scene).delete(scene.getMarkers());
        assertEquals(after, transition.getGuard());
    }

    @Test
    void theUndoHistoryIsNoPartOfWhatTheSceneIsCalled() {
        new EditStack(scene, () -> {}).apply("Delete", () -> new SceneEdits(scene).delete(scene.getMarkers()));
        assertEquals("the scene", Elements.describe(scene));
    }

    @Test
    void aNewMachineLeavesItsFlockMovingAsItDid() {
        SceneModel birds = Play.parse("");
        Flock flock = new SceneEdits(birds).add(FlockPreset.BIRDS.create());
        FlockFrame before = Trials.after(Compilation.of(birds).scene().orElseThrow(), 60);
        new MachineEdits(birds).addMachine(List.of(flock));
        assertEquals(List.of(), Validation.problemsOf(birds));
        assertEquals(
                0,
                Trials.distance(
                        before, 5, Trials.after(Compilation.of(birds).scene().orElseThrow(), 60), 5));
    }

    @Test
    void anySequenceOfEditsSavesCompilesAndIsUndoneToTheSameBytes() throws BadInputException {
        Path file = Path.of("test.flock");
        String start = SceneFile.toText(scene, file);
        EditStack stack = new EditStack(scene, () -> {});
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            for (int edit = 0; edit < 25; edit++) {
                stack.apply("Edit", () -> editAtRandom(random));
                String text = SceneFile.toText(scene, file);
                assertEquals(text, SceneFile.toText(SceneFile.parse(file, text), file));
                assertTrue(Compilation.of(scene).playable().isPresent());
                assertEquals(
                        List.of(),
                        errorsOf(scene).stream()
                                .filter(error -> !error.contains(", column "))
                                .toList());
            }
            while (stack.undoLabel().isPresent()) {
                stack.undo();
            }
            assertEquals(start, SceneFile.toText(scene, file));
        }
    }

    private void editAtRandom(Random random) {
        List<Element> all = Elements.of(scene);
        Element one = all.get(random.nextInt(all.size()));
        Element other = all.get(random.nextInt(all.size()));
        SceneEdits edits = new SceneEdits(scene);
        int choice = random.nextInt(6);
        if (choice == 0 && all.size() > 4) {
            edits.delete(List.of(one));
        } else if (choice == 1 && Elements.hasName(one)) {
            Renaming.rename(one, Elements.nameOf(other));
        } else if (one instanceof Activity from && other instanceof Destination to && Elements.isInScope(to, from)) {
            new MachineEdits(scene).connect(from, to);
        } else if (choice == 2 && one instanceof Activity && SceneEdits.canAdd(one, ModelPackage.Literals.RATE)) {
            edits.addPart(one, ModelPackage.Literals.RATE);
        } else if (choice > 3) {
            Assertions.assertDoesNotThrow(() -> Clipping.paste(
                    Clipping.copy(List.of(one, other)), scene, Machines.around(all.get(random.nextInt(all.size())))));
        }
    }
}
