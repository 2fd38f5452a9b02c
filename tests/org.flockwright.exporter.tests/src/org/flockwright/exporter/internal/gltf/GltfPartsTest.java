package org.flockwright.exporter.internal.gltf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flockwright.exporter.LevelMeshes;
import org.flockwright.render.AgentMeshes;
import org.flockwright.render.Mesh;
import org.flockwright.render.Point3;
import org.flockwright.runtime.scene.Appearance;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.testkit.FlockSketch;
import org.flockwright.testkit.SceneSketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GltfPartsTest {
    @Test
    void aWrappingAgentJumpsAndDoesNotStreak() {
        Track track = new Track(new float[] {39, 0, 0, 39.5f, 0, 0, 0, 0, 0}, new float[12]);
        Track.Keys keys = track.positionKeys(new float[] {0, 1, 2}, 7);
        assertArrayEquals(new float[] {0, 1, 1.98f, 2}, keys.times());
        assertArrayEquals(new float[] {39, 0, 0, 39.5f, 0, 0, 39.5f, 0, 0, 0, 0, 0}, keys.values());
    }

    @Test
    void anObstacleFacesOutwardWhicheverWayItsRingsRun() {
        Polyline hole = SceneSketch.box(6, 6, 7, 7).outline();
        for (Polyline outline : List.of(new Polyline(5, 5, 9, 5, 9, 8, 5, 8), new Polyline(5, 8, 9, 8, 9, 5, 5, 5))) {
            assertEquals(
                    2 * 11,
                    volume(LevelMeshes.obstacles(
                            List.of(new Obstacle("a", "a", 2, new Shape.Polygon(outline, List.of(hole)))))),
                    1e-4);
        }
    }

    @ParameterizedTest
    @EnumSource(Appearance.Look.class)
    void anAgentFacesOutward(Appearance.Look look) {
        FlockSketch flock = new FlockSketch();
        flock.look = look;
        assertTrue(volume(AgentMeshes.of(flock.build())) > 0.001);
    }

    /** The enclosed volume, which faces that look inward take away from. A missing floor at height 0 adds nothing. */
    private static double volume(Mesh mesh) {
        float[] values = mesh.positions();
        IntFunction<Point3> corner =
                index -> new Point3(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
        return IntStream.range(0, mesh.triangles())
                .mapToDouble(face ->
                        corner.apply(3 * face).dot(corner.apply(3 * face + 1).cross(corner.apply(3 * face + 2))) / 6)
                .sum();
    }
}
