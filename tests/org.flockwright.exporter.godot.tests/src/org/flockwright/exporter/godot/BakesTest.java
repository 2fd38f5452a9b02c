package org.flockwright.exporter.godot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flockwright.exporter.Bake;
import org.flockwright.runtime.Poses;
import org.flockwright.runtime.Recording;
import org.flockwright.runtime.Replay;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.MachineSketch;
import org.flockwright.testkit.SceneSketch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recordings play in Godot as they do in Java. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BakesTest {
    private static final double FRAME_SECONDS = 0.37;
    private static final int THRONG = Workload.AGENT_LIMIT + 1;

    private final Map<String, Recording> recordings = new HashMap<>();
    private Printout engine;

    @BeforeAll
    void run(@TempDir Path folder) throws Exception {
        SceneSketch sketch = new SceneSketch();
        sketch.edges = World.EdgeRule.WRAP;
        sketch.flock.count = 30;
        sketch.flock.spatial = true;
        sketch.addFlock("others").name = "Others";
        Scene scene = MachineSketch.busy(sketch, Machine.Scope.AGENT).build();
        Game game = Game.existing(folder);
        for (String name : List.of("loop", "once")) {
            Bake bake = new Bake(4, name.equals("loop"));
            game.bake(scene, name, bake);
            game.export("json", scene, name, 0, Optional.of(bake));
            recordings.put(name, Recording.read(folder.resolve("scene.flockbake")));
        }
        game.export("gltf", scene, "once", 0, Optional.of(new Bake(4, false)));
        game.bake(Scenes.throng(THRONG), "throng", new Bake(0.2, false));
        engine = game.run("bakes").withoutComplaints();
    }

    @ParameterizedTest
    @ValueSource(strings = {"loop", "once"})
    void posesAndStatesAreThoseOfJavasReplay(String name) {
        Replay replay = new Replay(recordings.get(name));
        Poses flock = replay.flocks().get(0);
        List<String> poses = engine.all(name + " poses");
        List<String> states = engine.all(name + " states");
        assertTrue(poses.size() * FRAME_SECONDS > 2 * recordings.get(name).seconds(), "it goes past two ends");
        for (int frame = 0; frame < poses.size(); frame++) {
            replay.advance(FRAME_SECONDS);
            assertArrayEquals(placesAndHeadings(flock), Printout.numbersIn(poses.get(frame)), 1e-4, "frame " + frame);
            assertEquals(
                    IntStream.range(0, flock.count()).mapToObj(flock::state).collect(Collectors.joining(" ")),
                    states.get(frame));
        }
        assertEquals(states, engine.all(name + " signalled states"));
        assertArrayEquals(new double[] {16 * flock.x(0), 16 * flock.z(0)}, engine.numbers(name + " in 2d"), 0.01);
    }

    @Test
    void onlyWhatIsNoLoopFinishesAndOnlyOnce() {
        assertEquals(List.of("true"), engine.all("once finished"));
        assertEquals(List.of(), engine.all("loop finished"));
    }

    @Test
    void markersAreWhereTheDesignerPutThem() {
        assertArrayEquals(new double[] {5, 1, 5}, engine.numbers("once marker"));
    }

    @Test
    void aFlockThatIsTooLargeToPlayLivePlaysItsRecording() {
        assertEquals(THRONG, engine.numbers("throng when Automatic")[0]);
        assertEquals(Workload.AGENT_LIMIT, engine.numbers("throng when Live")[0]);
    }

    @Test
    void theBakedGltfLoadsAndPlaysTheSameRun() {
        assertEquals("OK", engine.saw("gltf"));
        Replay replay = new Replay(recordings.get("once"));
        replay.seek(2);
        assertArrayEquals(placesAndHeadings(replay.flocks().get(0)), engine.numbers("gltf poses"), 0.02);
    }

    private static double[] placesAndHeadings(Poses flock) {
        return IntStream.range(0, flock.count())
                .mapToObj(agent -> flock.transform(agent, new float[16]))
                .flatMapToDouble(matrix -> IntStream.of(12, 13, 14, 8, 9, 10).mapToDouble(at -> matrix[at]))
                .toArray();
    }
}
