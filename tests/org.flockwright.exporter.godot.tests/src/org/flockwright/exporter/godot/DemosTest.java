package org.flockwright.exporter.godot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.flockwright.examples.Example;
import org.flockwright.runtime.scene.Flock;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An export into an empty folder, which Godot's editor has never seen. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DemosTest {
    private Printout engine;

    @BeforeAll
    void run(@TempDir Path folder) throws Exception {
        Game game = new Game(folder);
        game.export(Example.HAWK);
        for (Example example : Example.values()) {
            game.export(example);
        }
        engine = game.run("demos").withoutComplaints();
    }

    @Test
    void aNewProjectStartsIn3dAndTabSwitchesTo2d() {
        assertEquals("res://flockwright/hawk/demo_3d.tscn", engine.saw("main scene"));
        assertEquals("res://flockwright/hawk/demo_2d.tscn", engine.saw("scene after tab"));
        assertEquals("true", engine.saw("doves move in 3d"));
        assertEquals("true", engine.saw("doves move in 2d"));
    }

    @Test
    void keysWalkThePlayerMarker() {
        assertArrayEquals(new double[] {36, 0, 50}, engine.numbers("marker in 3d"), 0.01);
        double[] inSpace = engine.numbers("walked marker in 3d");
        assertEquals(36, inSpace[0], 0.01);
        assertTrue(inSpace[2] < 49, "W walks away from the camera");
        assertArrayEquals(new double[] {36 * 16, 50 * 16}, engine.numbers("marker in 2d"), 0.01);
        double[] inThePlane = engine.numbers("walked marker in 2d");
        assertTrue(inThePlane[0] > 37 * 16, "the right arrow walks right");
        assertEquals(50 * 16, inThePlane[1], 0.01);
    }

    @Test
    void obstaclesStopThePlayer() {
        assertEquals(46.8, engine.numbers("stopped in 3d")[0], 0.05);
        assertEquals(46.8, engine.numbers("stopped in 2d")[0], 0.05);
    }

    @ParameterizedTest
    @EnumSource
    void theCameraShowsEveryFlock(Example example) throws Exception {
        for (String dimension : List.of("3d", "2d")) {
            Picture picture = Picture.titled(example.id() + "-" + dimension);
            for (Flock flock : Scenes.of(example).flocks()) {
                int pixels = picture.pixelsOf(flock.appearance().rgb()).size();
                assertTrue(
                        pixels >= 3 * Math.min(flock.count(), Workload.AGENT_LIMIT),
                        flock.name() + " has " + pixels + " pixels in " + dimension);
            }
        }
    }
}
