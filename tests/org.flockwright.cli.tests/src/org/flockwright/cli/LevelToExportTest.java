package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.SceneJson;
import org.flockwright.runtime.Simulation;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.Trials;
import org.flockwright.testkit.Validators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LevelToExportTest {
    private static final int STEPS = 3600;

    @TempDir
    Path folder;

    @Test
    void ourOwnTown() throws Exception {
        importRunAndExport(Files.writeString(folder.resolve("town.tmx"), Levels.tmx(Levels.town())), Levels.town());
    }

    @Test
    void berlin() throws Exception {
        Path level = Checkout.realLevel("movingai/Berlin_0_256.map");
        importRunAndExport(level, Files.readAllLines(level).stream().skip(4).toList());
    }

    @Test
    void hurnscald() throws Exception {
        Path level = Checkout.realLevel("tiled/themanaworld/maps/009-1.tmx");
        String csv = Files.readString(level)
                .split("name=\"Collision\"[^>]*>\\s*<data[^>]*>")[1]
                .split("</data>")[0];
        importRunAndExport(
                level,
                csv.strip()
                        .lines()
                        .map(row -> row.replaceAll("[1-9][0-9]*", "@")
                                .replace("0", ".")
                                .replace(",", ""))
                        .toList(),
                "--layer",
                "Collision");
    }

    /** The rows are the level's cells as read by the test, not by the importer. */
    private void importRunAndExport(Path level, List<String> rows, String... options) throws Exception {
        Path file = folder.resolve("level.flock");
        Commands.run(Stream.concat(Stream.of("import", level, "-o", file, "--flock", 2000), Stream.of(options))
                        .toArray())
                .succeeded();
        Commands.run("export", file, "--to", "json", "--out", folder).succeeded();
        Commands.run("export", file, "--to", "gltf", "--out", folder, "--seconds", 2)
                .succeeded();
        Validators.assertValidGltf(folder.resolve("level.glb"));

        List<FlockFrame> eachSecond = new ArrayList<>();
        try (Simulation simulation = new Simulation(SceneJson.read(folder.resolve("scene.json")))) {
            Frame frame = simulation.frame();
            while (simulation.steps() < STEPS) {
                simulation.step();
                assertOnFreeCells(rows, simulation.refresh(frame).flocks().get(0));
                if (simulation.steps() % 60 == 0) {
                    eachSecond.add(simulation.frame().flocks().get(0));
                }
            }
            assertEquals(
                    simulation.hash(),
                    Commands.run("run", file, "--steps", STEPS).json("hash"));
        }
        FlockFrame last = eachSecond.get(eachSecond.size() - 1);
        FlockFrame before = eachSecond.get(eachSecond.size() - 2);
        double progress = IntStream.range(0, 2000)
                .mapToDouble(agent -> Trials.distance(before, agent, last, agent))
                .average()
                .orElseThrow();
        assertTrue(
                progress > last.flock().movement().speed() / 2,
                "the flock moved " + progress + " m in its last second");
    }

    private static void assertOnFreeCells(List<String> rows, FlockFrame flock) {
        for (int agent = 0; agent < flock.count(); agent++) {
            assertEquals('.', rows.get((int) Math.floor(flock.z(agent))).charAt((int) Math.floor(flock.x(agent))));
        }
    }
}
