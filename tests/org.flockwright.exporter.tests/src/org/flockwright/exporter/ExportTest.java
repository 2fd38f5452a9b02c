package org.flockwright.exporter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.SceneJson;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Outcome;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trials;
import org.flockwright.testkit.Validators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theRuntimeLoadsTheJsonAloneAndRunsToTheSameHash(long seed) throws Exception {
        Scene scene = Exports.busyScene(seed);
        List<Path> files = Exports.run(scene, "json", folder, 0);
        Validators.checkAgainstSchema(files.get(1), files.get(0)).succeeded();
        assertEquals(scene, SceneJson.read(files.get(0)));

        Path game = Files.writeString(folder.resolve("Game.java"), """
                import org.flockwright.runtime.*;
                class Game {
                    public static void main(String[] args) throws Exception {
                        try (Simulation simulation = new Simulation(SceneJson.read(java.nio.file.Path.of(args[0])))) {
                            while (simulation.steps() < 120) simulation.step();
                            System.out.print(simulation.kernel() + " " + simulation.hash());
                        }
                    }
                }
                """);
        Path jar = Checkout.path("bundles/org.flockwright.runtime/target/classes");
        Outcome alone = Outcome.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                jar.toString(),
                game.toString(),
                files.get(0).toString());
        assertEquals(
                "SCALAR " + Trials.hash(scene, 120, 2, Kernel.VECTOR),
                alone.succeeded().out());
    }

    @Test
    void theSchemaRefusesAWrongScene() throws Exception {
        List<Path> files = Exports.run(new SceneSketch().build(), "json", folder, 0);
        Files.writeString(files.get(0), Files.readString(files.get(0)).replace("\"radius\": 0.25", "\"radius\": 0"));
        assertEquals(
                "data/flocks/0/radius must be > 0\n",
                Validators.checkAgainstSchema(files.get(1), files.get(0)).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "gltf"})
    void exportingAgainGivesTheSameBytesInAnyLocale(String target) throws Exception {
        byte[] first = Files.readAllBytes(
                Exports.run(Exports.busyScene(1), target, folder, 1).get(0));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertArrayEquals(
                    first,
                    Files.readAllBytes(
                            Exports.run(Exports.busyScene(1), target, folder, 1).get(0)));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aCancelledExportLeavesNothing() {
        IProgressMonitor cancelled = new NullProgressMonitor();
        cancelled.setCanceled(true);
        Export export = new Export(
                new SceneSketch().build(),
                "a",
                0,
                ExportTargets.find("gltf").orElseThrow(),
                folder.resolve("out"),
                Optional.empty());
        assertThrows(OperationCanceledException.class, () -> export.run(cancelled, Export.Overwriting.ALWAYS));
        assertArrayEquals(new String[0], folder.toFile().list());
    }

    @Test
    void aBakeThatIsTooLargeIsRefusedWithALengthThatFits() {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.count = 100_000;
        assertEquals(
                "scene: a bake of 100000 agents for 60 s would be over 1 GB; bake at most 25.4 s, or fewer agents",
                assertThrows(BadInputException.class, () -> Exports.run(sketch.build(), "gltf", folder, 60))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource({"../up,___up", "비둘기 1,비둘기 1", "NUL,sceneNUL", "'',scene"})
    void aNameNeverBecomesAPath(String name, String stem) {
        assertEquals(stem, Export.fileStem(name));
    }
}
