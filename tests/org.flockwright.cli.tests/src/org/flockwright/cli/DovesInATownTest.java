package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.LayerChoice;
import org.flockwright.importer.LevelFormats;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.format.Level;
import org.flockwright.model.Flock;
import org.flockwright.model.FollowField;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.FlockPreset;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.edit.Shapes;
import org.flockwright.model.edit.Transplant;
import org.flockwright.model.guard.Guard;
import org.flockwright.runtime.Simulation;
import org.flockwright.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DovesInATownTest {
    private static SceneModel town() throws BadInputException {
        Path file = Checkout.path("docs/town/town.tmx");
        Level level = LevelFormats.read(file);
        return new LevelImport(file, level, LayerChoice.named(file, level, List.of("Collision", "Trees")), 1, 0)
                .run()
                .scene();
    }

    private static Flock addDoves(SceneModel scene, double x, double z, double radius) throws BadInputException {
        return Transplant.move(Example.DOVES.load(), new SceneEdits(scene), Shapes.circle(x, z, radius));
    }

    @ParameterizedTest
    @CsvSource({"45,40,10", "13,13,10", "28,25,2", "2,50,10", "40,26,25"})
    void dovesLiveTheirWholeCycleInAParkAmongHousesOrAtTheEdge(double x, double z, double radius)
            throws BadInputException {
        SceneModel model = town();
        addDoves(model, x, z, radius);
        Compilation compilation = Compilation.of(model);
        assertEquals(List.of(), compilation.problems());
        List<String> entered = new ArrayList<>();
        try (Simulation simulation = new Simulation(compilation.scene().orElseThrow())) {
            simulation.machines().onChange(change -> entered.add(change.to().name()));
            while (simulation.time() < 120 && entered.size() < 4) {
                simulation.step();
            }
        }
        assertEquals(List.of("Landing", "Eating", "TakingOff", "Flying"), entered);
    }

    @Test
    void aSecondFlockHasALawnAndAColourOfItsOwn() throws BadInputException {
        SceneModel model = town();
        addDoves(model, 45, 40, 10);
        Flock second = addDoves(model, 40, 18, 4);
        assertNotEquals(model.getFlocks().get(0).getColor(), second.getColor());
        assertEquals(List.of(), Compilation.of(model).problems());
        assertTrue(Guard.allIn(second.getMachine()).stream()
                .anyMatch(guard ->
                        guard.text().contains("inside(Lawn 2)") || guard.text().contains("inside(\"Lawn 2\")")));
    }

    @Test
    void theFirstControlLineLeavesMachinesAndRoutesAlone() throws BadInputException {
        SceneModel model = Example.MARCH.load();
        SceneEdits edits = new SceneEdits(model);
        addDoves(model, 20, 20, 5);
        Flock herd = edits.addFlock(FlockPreset.HERD, Shapes.circle(20, 20, 5));
        edits.addField();
        assertEquals(
                List.of(herd),
                model.getFlocks().stream()
                        .filter(flock -> flock.getBehaviors().stream().anyMatch(FollowField.class::isInstance))
                        .toList());
    }

    @Test
    void newFlocksOfOneKindDifferInColour() throws BadInputException {
        SceneEdits edits = new SceneEdits(town());
        assertNotEquals(
                edits.addFlock(FlockPreset.HERD, Shapes.circle(20, 20, 5)).getColor(),
                edits.addFlock(FlockPreset.HERD, Shapes.circle(20, 20, 5)).getColor());
    }
}
