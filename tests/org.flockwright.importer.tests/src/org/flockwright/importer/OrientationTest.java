package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.model.SceneModel;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrientationTest {
    @TempDir
    Path folder;

    private Path map(String kind, String ids, String objects) throws IOException {
        return Files.writeString(
                folder.resolve("level.tmx"),
                "<map " + kind + " width='2' height='2' tilewidth='40' tileheight='20'>"
                        + "<layer name='Solid' width='2' height='2'><data encoding='csv'>" + ids
                        + "</data></layer><objectgroup name='Things'>" + objects + "</objectgroup></map>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "orientation='isometric' | 2 | 1 | 1.5,0.25 2,0.5 1.5,0.75 1,0.5",
                "orientation='staggered' staggeraxis='y' staggerindex='odd' | 2.5 | 0.75 | 1.5,0 2,0.25 1.5,0.5 1,0.25",
                "orientation='staggered' staggeraxis='y' staggerindex='even' | 2.5 | 0.75 | 2,0 2.5,0.25 2,0.5 1.5,0.25",
                "orientation='staggered' staggeraxis='x' staggerindex='odd' | 1.5 | 1.25 | 1,0.25 1.5,0.5 1,0.75 0.5,0.5",
                "orientation='staggered' staggeraxis='x' staggerindex='even' | 1.5 | 1.25 | 1,0 1.5,0.25 1,0.5 0.5,0.25",
                "orientation='hexagonal' staggeraxis='y' staggerindex='odd' hexsidelength='12' | 2.5 | 0.9 | 1.5,0 2,0.1 2,0.4 1.5,0.5 1,0.4 1,0.1",
                "orientation='hexagonal' staggeraxis='x' staggerindex='odd' hexsidelength='20' | 1.75 | 1.25 | 1,0.25 1.5,0.25 1.75,0.5 1.5,0.75 1,0.75 0.75,0.5"
            })
    void aCellLiesWhereTiledDrawsItAndCellsThatTouchMerge(String kind, double width, double depth, String secondCell)
            throws Exception {
        SceneModel scene = Imports.scene(map(kind, "0,1,0,0", ""));
        assertEquals(
                List.of(width, depth),
                List.of(scene.getWorld().getWidth(), scene.getWorld().getDepth()));
        assertEquals(Set.of(secondCell.split(" ")), Imports.corners(scene));

        SceneModel full = Imports.scene(map(kind, "1,1,1,1", ""));
        assertEquals(4 * ModelGeometry.obstacleArea(scene), ModelGeometry.obstacleArea(full), 1e-9);
        assertEquals(
                1,
                Imports.shapes(full).stream()
                        .filter(shape -> shape.startsWith("<polygon"))
                        .count());
    }

    @Test
    void anIsometricObjectIsSlantedLikeTheCells() throws Exception {
        SceneModel scene = Imports.scene(
                map("orientation='isometric'", "0,0,0,0", "<object x='20' y='0' width='20' height='20'/>"), "Things");
        assertEquals(Set.of("1.5,0.25", "2,0.5", "1.5,0.75", "1,0.5"), Imports.corners(scene));
    }

    @Test
    void aFlockStartsAndStaysOnTheDiamondOfAnIsometricMap() throws Exception {
        SceneModel scene = Imports.run(map("orientation='isometric'", "0,0,0,0", ""), 20, 30)
                .scene();
        FlockFrame flock = Trials.after(Compilation.of(scene).sceneOrFault(folder), 600);
        assertTrue(IntStream.range(0, 30)
                .allMatch(agent -> Math.abs(flock.x(agent) - 20) / 20 + Math.abs(flock.z(agent) - 10) / 10 < 1));
    }

    @Test
    void hexagonsAtTheEdgeLeaveNoCracksInTheOpenGround() throws Exception {
        String ids =
                new Random(1).ints(40 * 40, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining(","));
        Path file = Files.writeString(
                folder.resolve("hex.tmx"),
                "<map orientation='hexagonal' hexsidelength='8' width='40' height='40' tilewidth='14' tileheight='16'>"
                        + "<layer name='Solid' width='40' height='40'><data encoding='csv'>" + ids
                        + "</data></layer></map>");
        SceneModel scene = Imports.run(file, 1, 5).scene();
        assertEquals(
                List.of(1, List.of()),
                List.of(scene.getZones().size(), Compilation.of(scene).problems()));
    }

    @Test
    void anUnknownOrientationIsNamed() throws Exception {
        assertEquals(
                ":1: map: the orientation \"isometirc\" cannot be imported; did you mean \"isometric\"?",
                Imports.fault(map("orientation='isometirc'", "", "")));
    }
}
