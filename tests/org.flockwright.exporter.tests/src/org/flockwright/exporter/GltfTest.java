package org.flockwright.exporter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trials;
import org.flockwright.testkit.Validators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1,3", "2,3", "3,2.51", "4,3", "5,0", "6,0.001"})
    void khronosAcceptsIt(long seed, double seconds) throws BadInputException {
        Validators.assertValidGltf(
                Exports.run(Exports.busyScene(seed), "gltf", folder, seconds).get(0));
    }

    @Test
    void khronosAcceptsAnEmptyScene() throws BadInputException {
        SceneSketch sketch = new SceneSketch();
        sketch.flocks.clear();
        Validators.assertValidGltf(
                Exports.run(sketch.build(), "gltf", folder, 1).get(0));
    }

    @Test
    void theAnimationEndsWhereTheRunDoesWithEachAgentFacingForward() throws Exception {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.spatial = true;
        FlockFrame end = Trials.after(sketch.build(), 120);
        ByteBuffer glb = ByteBuffer.wrap(Files.readAllBytes(
                        Exports.run(sketch.build(), "gltf", folder, 2).get(0)))
                .order(ByteOrder.LITTLE_ENDIAN);
        // The file ends with the last agent's 31 positions, and then its 31 rotations.
        FloatBuffer keys = glb.position(glb.limit() - 31 * 7 * Float.BYTES)
                .slice()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
        int agent = end.count() - 1;
        assertArrayEquals(
                new float[] {end.x(agent), end.y(agent), end.z(agent)},
                new float[] {keys.get(90), keys.get(91), keys.get(92)});
        float[] q = new float[4];
        keys.get(keys.limit() - 4, q);
        float[] front = {
            2 * (q[0] * q[2] + q[3] * q[1]), 2 * (q[1] * q[2] - q[3] * q[0]), 1 - 2 * (q[0] * q[0] + q[1] * q[1])
        };
        assertArrayEquals(new float[] {end.headingX(agent), end.headingY(agent), end.headingZ(agent)}, front, 1e-5f);
    }
}
