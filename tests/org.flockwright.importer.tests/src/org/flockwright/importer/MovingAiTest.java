package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.model.SceneModel;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class MovingAiTest {
    private static final String YARD = Levels.movingAi(List.of("@TW..", "@.O.G", "@@@S@"));

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("level.MAP"), text);
    }

    @Test
    void mergesCellsIntoOutlinesWithHoles() throws Exception {
        SceneModel scene = Imports.run(write(YARD), 0.5, 0).scene();
        assertEquals(
                List.of(
                        "<polygon outline=\"0,0 1.5,0 1.5,1.5 0,1.5\">",
                        "<hole>0.5,1 1,1 1,0.5 0.5,0.5</hole>",
                        "<polygon outline=\"2,1 2.5,1 2.5,1.5 2,1.5\"/>"),
                Imports.shapes(scene));
        assertEquals(
                List.of(2.5, 1.5),
                List.of(scene.getWorld().getWidth(), scene.getWorld().getDepth()));
    }

    @Test
    void readsTheSameMapHoweverItWasSaved() throws Exception {
        List<String> expected = Imports.shapes(Imports.scene(write(YARD)));
        for (String variant : List.of(
                "\uFEFF" + YARD,
                YARD.replace("\n", " \r\n\r\n"),
                YARD.toUpperCase(Locale.ROOT),
                YARD.strip(),
                YARD.replace("height 3\nwidth 5", "width\t5\nheight  3"))) {
            assertEquals(expected, Imports.shapes(Imports.scene(write(variant))));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@.O.G | @.O. | :6: the row has 4 cells, but the header gives a width of 5",
                "@.O.G | @.#.G | :6: column 3 has \"#\"",
                "height 3 | height 4 | :7: the header gives a height of 4, but the map has 3 rows",
                "height 3 | height 2 | :7: the header gives a height of 2, but the map has 3 rows",
                "width 5 | width five | :3: width: \"five\" is not a whole number",
                "width 5 | width 9999999 | : the map has 9999999 x 3 cells, and the limit is",
                "type octile | // Quake | :1: a Moving AI map starts with"
            })
    void namesThePlaceOfAFault(String good, String bad, String expected) throws IOException {
        String message = Imports.fault(write(YARD.replace(good, bad)));
        assertTrue(message.startsWith(expected), message);
    }

    @Test
    void aFlockStartsOnTheOpenGroundAndNotInSealedYards() throws Exception {
        FlockFrame flock = Trials.after(
                Compilation.of(Imports.run(write(Levels.movingAi(Levels.town())), 1, 1000)
                                .scene())
                        .scene()
                        .orElseThrow(),
                0);
        for (int agent = 0; agent < flock.count(); agent++) {
            assertFalse(flock.x(agent) % 32 > 23
                    && flock.x(agent) % 32 < 29
                    && flock.z(agent) % 16 > 8
                    && flock.z(agent) % 16 < 13);
        }
    }

    @ParameterizedTest
    @FieldSource("org.flockwright.testkit.Levels#REAL_MAPS")
    void aRealMapHasTheAreaOfItsBlockedCells(String name) throws Exception {
        Path file = Checkout.realLevel("movingai/" + name + ".map");
        List<String> lines = Files.readAllLines(file);
        SceneModel scene = Imports.scene(file);
        assertEquals(Levels.blockedCells(lines.subList(4, lines.size())), ModelGeometry.obstacleArea(scene));
        assertEquals(List.of(), Compilation.of(scene).problems());
    }
}
