package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;
import org.flockwright.testkit.MachineSketch;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaybackTest {
    private final SceneSketch sketch = new SceneSketch();

    private static List<Float> placesIn(Poses poses) {
        return IntStream.range(0, poses.count())
                .boxed()
                .flatMap(agent -> Stream.of(poses.x(agent), poses.y(agent), poses.z(agent)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 60, 144})
    void theRunAndWhatIsDrawnAreTheSameAtAnyFrameRate(int framesPerSecond) {
        Scene scene = MachineSketch.busy(sketch, Machine.Scope.AGENT).build();
        Playback playback = new Playback(new Simulation(scene));
        assertEquals(
                180,
                IntStream.range(0, 3 * framesPerSecond)
                        .map(frame -> playback.advance(1.0 / framesPerSecond))
                        .sum());
        assertEquals(
                Trials.hash(scene, 180, 1, Kernel.SCALAR), playback.simulation().hash());

        playback.advance(0.25 / 60);
        FlockFrame before = Trials.after(scene, 179);
        FlockFrame after = Trials.after(scene, 180);
        Poses poses = playback.flock("Flock");
        for (int agent = 0; agent < poses.count(); agent++) {
            assertEquals(0.75 * before.x(agent) + 0.25 * after.x(agent), poses.x(agent), 1e-5);
            assertEquals(after.state(agent).orElseThrow().clip(), poses.clip(agent));
        }
    }

    @Test
    void anAgentThatWrapsIsNeverDrawnOnItsWayAcross() {
        sketch.edges = World.EdgeRule.WRAP;
        Playback playback = new Playback(new Simulation(sketch.build()));
        int jumps = 0;
        for (int frame = 0; frame < 600; frame++) {
            List<Float> before = placesIn(playback.flock("flock"));
            playback.advance(1 / 144.0);
            List<Float> after = placesIn(playback.flock("flock"));
            for (int part = 0; part < before.size(); part++) {
                float moved = Math.abs(after.get(part) - before.get(part));
                assertTrue(moved < 0.25 || moved > 29, "moved " + moved);
                jumps += moved > 29 ? 1 : 0;
            }
        }
        assertTrue(jumps > 10);
    }

    @Test
    void aTransformFacesForwardWithItsTopUpAndIsNotMirrored() {
        sketch.flock.spatial = true;
        Playback playback = new Playback(new Simulation(sketch.build()));
        playback.advance(0.2);
        FlockFrame flock = Trials.after(sketch.build(), 11);
        for (int agent = 0; agent < flock.count(); agent++) {
            float[] m = playback.flock("flock").transform(agent, new float[16]);
            assertArrayEquals(
                    new float[] {
                        flock.headingX(agent),
                        flock.headingY(agent),
                        flock.headingZ(agent),
                        0,
                        flock.x(agent),
                        flock.y(agent),
                        flock.z(agent),
                        1
                    },
                    Arrays.copyOfRange(m, 8, 16),
                    1e-4f);
            assertArrayEquals(
                    new float[] {m[1] * m[6] - m[2] * m[5], m[2] * m[4] - m[0] * m[6], m[0] * m[5] - m[1] * m[4]},
                    Arrays.copyOfRange(m, 8, 11),
                    1e-4f);
            assertTrue(m[5] > 0 && m[1] == 0);
        }
    }

    @Test
    void aHitchIsCutShortAndAnAdoptedSceneIsShown() {
        Playback playback = new Playback(new Simulation(sketch.build()));
        assertEquals(15, playback.advance(30));
        sketch.flock.count = 7;
        playback.simulation().adopt(sketch.build());
        playback.advance(0.05);
        assertEquals(7, playback.flock("Flock").count());
        assertThrows(IllegalArgumentException.class, () -> playback.advance(Double.NaN));
    }
}
