package org.flockwright.exporter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.Example;
import org.flockwright.model.SceneModel;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Poses;
import org.flockwright.runtime.Recording;
import org.flockwright.runtime.Replay;
import org.flockwright.runtime.SceneException;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Directed;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trespass;
import org.flockwright.testkit.Trials;
import org.flockwright.testkit.Validators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest {
    @TempDir
    Path folder;

    private Recording bake(Scene scene, Bake bake, List<String> reports) throws Exception {
        assertEquals(
                reports, Exports.run(scene, "json", folder, Optional.of(bake)).reports());
        return Recording.read(folder.resolve("scene.flockbake"));
    }

    private static List<float[]> placesIn(Poses poses) {
        return IntStream.range(0, poses.count())
                .mapToObj(agent -> new float[] {poses.x(agent), poses.y(agent), poses.z(agent)})
                .toList();
    }

    @Test
    void aReplayShowsTheRunInTenBytesAKeyAndStopsAtItsEnd() throws Exception {
        Scene scene = Exports.busyScene(1);
        Replay replay = new Replay(bake(scene, new Bake(2, false), List.of()));
        assertEquals(31 * 10 * scene.agentCount(), Files.size(folder.resolve("scene.flockbake")), 2000);
        replay.advance(1.2 + 1e-9);
        FlockFrame live = Trials.after(scene, 72);
        Poses poses = replay.flock("flock");
        for (int agent = 0; agent < live.count(); agent++) {
            float[] matrix = poses.transform(agent, new float[16]);
            assertEquals(live.state(agent).orElseThrow().name(), poses.state(agent));
            assertArrayEquals(
                    new float[] {live.x(agent), live.y(agent), live.z(agent)},
                    Arrays.copyOfRange(matrix, 12, 15),
                    0.002f);
            assertArrayEquals(
                    new float[] {live.headingX(agent), live.headingY(agent), live.headingZ(agent)},
                    Arrays.copyOfRange(matrix, 8, 11),
                    0.01f);
        }
        assertEquals(
                scene.flocks().stream().map(Flock::name).toList(),
                replay.flocks().stream().map(Poses::name).toList());
        replay.advance(9);
        assertTrue(replay.isOver());
        assertEquals(Trials.after(scene, 120).x(5), poses.x(5), 0.002);
    }

    @ParameterizedTest
    @CsvSource({"DOVES,10", "HAWK,45", "CURRENTS,12", "BOIDS,20"})
    void aLoopGoesRoundWithNoJumpAndNobodyInAnObstacle(Example example, double seconds) throws Exception {
        SceneModel model = example.load();
        model.getFlocks().forEach(flock -> flock.setCount(Math.min(200, flock.getCount())));
        Scene scene = Compilation.of(model).scene().orElseThrow();
        Replay replay = new Replay(bake(scene, new Bake(seconds, true), List.of()));
        Flock flock = scene.flocks().get(0);
        Poses poses = replay.flocks().get(0);
        boolean respawns = scene.world().edges() == World.EdgeRule.RESPAWN;
        for (int frame = 0; frame < 2.2 * seconds * 30; frame++) {
            List<float[]> before = placesIn(poses);
            replay.advance(1 / 30.0);
            List<float[]> after = placesIn(poses);
            for (int agent = 0; agent < flock.count(); agent++) {
                float[] from = before.get(agent);
                double moved = Math.hypot(
                        Math.hypot(after.get(agent)[0] - from[0], after.get(agent)[2] - from[2]),
                        after.get(agent)[1] - from[1]);
                boolean leaving = respawns && Math.max(Math.abs(from[0] - 50), Math.abs(from[2] - 50)) > 49;
                assertTrue(
                        leaving || moved < 0.6 * scene.longestMove(flock, 1 / 15.0),
                        "agent " + agent + " moved " + moved + " at " + replay.time());
            }
            Trespass.assertClear(scene, -0.05f, after);
        }
        assertFalse(replay.isOver());
    }

    @Test
    void aLoopThatCannotCloseIsReported() throws Exception {
        SceneSketch sketch = new SceneSketch();
        sketch.bounds = new Bounds(0, 0, 2000, 20);
        sketch.flock.count = 1;
        sketch.flock.behaviors = List.of(new Directed.Seek(1, "far"));
        sketch.markers.add(new Marker("far", "Far", 1999, 0, 10));
        sketch.spawn(sketch.flock, new Shape.Circle(5, 10, 2), 0, 1);
        List<String> reports = Exports.run(sketch.build(), "json", folder, Optional.of(new Bake(60, true)))
                .reports();
        assertTrue(
                reports.size() == 1 && reports.get(0).startsWith("flock \"Flock\": to close the loop, 1 agent must"),
                reports.toString());
    }

    @Test
    void aLoopAsGltfIsValidAndWhatItCannotHoldIsNamed() throws Exception {
        Export.Result result = Exports.run(
                Compilation.of(Example.HAWK.load()).scene().orElseThrow(),
                "gltf",
                folder,
                Optional.of(new Bake(4, true)));
        Validators.assertValidGltf(result.files().get(0));
        assertTrue(
                result.reports()
                        .containsAll(List.of(
                                "flock \"Hawk\": glTF holds its motion, but not its states or their clips",
                                "marker \"Player\": moving it has no effect on a recording")),
                result.reports().toString());
    }

    @Test
    void aDamagedRecordingPlaysOrIsRefusedInWords() throws Exception {
        Exports.run(Exports.busyScene(2), "json", folder, Optional.of(new Bake(0.2, true)));
        byte[] whole = Files.readAllBytes(folder.resolve("scene.flockbake"));
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(Math.min(2500, damaged.length))] =
                    (byte) (trial % 2 == 0 ? random.nextInt() : '0' + random.nextInt(10));
            try {
                Replay replay = new Replay(Recording.parse(damaged));
                replay.advance(0.3);
                replay.flocks().get(0).clip(0);
            } catch (SceneException e) {
                refused++;
            }
        }
        assertTrue(refused > 500 && refused < 2000, refused + " refused");
    }
}
