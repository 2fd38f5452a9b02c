package org.flockwright.exporter.godot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.examples.Example;
import org.flockwright.exporter.LevelMeshes;
import org.flockwright.importer.LayerChoice;
import org.flockwright.importer.LevelFormats;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.format.Level;
import org.flockwright.model.SceneModel;
import org.flockwright.render.Point3;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.FlockSketch;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.SceneSketch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Things are drawn where the map has them, the right way round, and as the designer dressed them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlacementTest {
    private static final int TILE_PIXELS = 16;
    private static final double CELL_METRES = 2;
    private static final int RED = 0xFF0000;
    private static final int GREEN = 0x00FF00;

    private Scene town;
    private Printout engine;

    @BeforeAll
    void run(@TempDir Path folder) throws Exception {
        Game game = Game.existing(folder);
        game.put("town.tmx", Levels.tmx(Levels.town()));
        Path map = folder.resolve("town.tmx");
        Level level = LevelFormats.read(map);
        SceneModel model = new LevelImport(map, level, LayerChoice.suggested(level), CELL_METRES, 40)
                .run()
                .scene();
        town = Compilation.of(model).sceneOrFault(map);
        game.export("godot", town, "town", ModelGeometry.pixelsPerMetre(model), Optional.empty());
        game.export(Scenes.arrow().build(), "arrow");
        game.export(Scenes.sentries(), "sentries");
        game.export(Example.DOVES);
        swapAndExportAgain(game);
        engine = game.run("placement").withoutComplaints();
    }

    /** The arrow becomes a green square of 2 m. Then its flock is renamed, and gets company. */
    private static void swapAndExportAgain(Game game) throws Exception {
        SceneSketch sketch = Scenes.arrow();
        game.export(sketch.build(), "swapped");
        swap(game, "3d", "mesh", """
                [sub_resource type="StandardMaterial3D" id="paint"]
                albedo_color = Color(0, 1, 0, 1)
                [sub_resource type="BoxMesh" id="own"]
                material = SubResource("paint")
                size = Vector3(2, 2, 2)
                """);
        swap(game, "2d", "texture", """
                [sub_resource type="Gradient" id="paint"]
                colors = PackedColorArray(0, 1, 0, 1, 0, 1, 0, 1)
                [sub_resource type="GradientTexture2D" id="own"]
                gradient = SubResource("paint")
                width = 32
                height = 32
                """);
        sketch.flock.name = "Renamed";
        FlockSketch added = sketch.addFlock("added");
        added.count = 1;
        added.radius = 1;
        game.export(sketch.spawn(added, SceneSketch.box(30, 20, 32, 22), 0, 1).build(), "swapped");
    }

    private static void swap(Game game, String dimension, String property, String resources) throws IOException {
        String file = "flockwright/swapped/flocks_" + dimension + ".tscn";
        game.put(
                file,
                game.read(file).replaceFirst("\\[node ", resources + "[node ") + property
                        + " = SubResource(\"own\")\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3d", "2d"})
    void theLevelIsSolidWhereTheTiledMapIs(String dimension) throws IOException {
        Picture picture = Picture.titled("town-" + dimension);
        List<String> rows = Levels.town();
        assertEquals(TILE_PIXELS * rows.get(0).length(), picture.image().getWidth());
        int halfway = ((LevelMeshes.GROUND_COLOR >> 16) + (LevelMeshes.OBSTACLE_COLOR >> 16)) / 2;
        for (int inTile : List.of(1, TILE_PIXELS - 2)) {
            List<String> drawn = IntStream.range(0, rows.size())
                    .mapToObj(row -> IntStream.range(0, rows.get(row).length())
                            .mapToObj(column ->
                                    picture.rgbAt(TILE_PIXELS * column + inTile, TILE_PIXELS * row + inTile) >> 16
                                                    < halfway
                                            ? "@"
                                            : ".")
                            .collect(Collectors.joining()))
                    .toList();
            assertEquals(rows, drawn);
        }
    }

    @Test
    void agentsAreOnTheFreeTilesOfATileMap() {
        List<Point3> inSpace = engine.points("town agents in 3d");
        double[] inPixels = engine.numbers("town agents in 2d");
        double[] tiles = engine.numbers("town tiles");
        assertEquals(town.agentCount(), inSpace.size());
        for (int agent = 0; agent < inSpace.size(); agent++) {
            assertEquals(inSpace.get(agent).x() / CELL_METRES * TILE_PIXELS, inPixels[2 * agent], 0.01);
            assertEquals(inSpace.get(agent).z() / CELL_METRES * TILE_PIXELS, inPixels[2 * agent + 1], 0.01);
            assertEquals('.', Levels.town().get((int) tiles[2 * agent + 1]).charAt((int) tiles[2 * agent]));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3d", "2d"})
    void anAgentIsDrawnAtItsPlaceWithItsTipAhead(String dimension) throws IOException {
        try (Simulation simulation = new Simulation(Scenes.arrow().build())) {
            // What is drawn lags by a step.
            IntStream.range(1, 12).forEach(step -> simulation.step());
            FlockFrame arrow = simulation.frame().flocks().get(0);
            double[] front = engine.numbers("arrow's front in " + dimension);
            assertEquals(arrow.headingX(0), front[0], 1e-4);
            assertEquals(arrow.headingZ(0), front[front.length - 1], 1e-4);
            DoubleSummaryStatistics radiiAhead = Picture.titled("arrow-" + dimension).pixelsOf(RED).stream()
                    .mapToDouble(pixel -> (pixel[0] / TILE_PIXELS - arrow.x(0)) * arrow.headingX(0)
                            + (pixel[1] / TILE_PIXELS - arrow.z(0)) * arrow.headingZ(0))
                    .map(metres -> metres / arrow.flock().radius())
                    .summaryStatistics();
            assertEquals(1.35, radiiAhead.getMax(), 0.06, "its tip");
            assertEquals(-1, radiiAhead.getMin(), 0.06, "its tail");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3d", "2d"})
    void aSwappedMeshOrSpriteSurvivesAndANewFlockShows(String dimension) throws IOException {
        Picture picture = Picture.titled("swapped-" + dimension);
        assertEquals(32 * 32, picture.pixelsOf(GREEN).size(), 32);
        assertEquals("2", engine.saw("flocks after the swap in " + dimension));
        assertTrue(
                picture.pixelsOf(RED).stream()
                                .mapToDouble(pixel -> pixel[0])
                                .min()
                                .orElseThrow()
                        > 25 * TILE_PIXELS,
                "only the new flock is red");
    }

    @Test
    void aSceneForEachAgentFollowsItAndPlaysItsClip() {
        assertEquals(List.of("stand", "shout", "stand"), engine.all("puppet's clip"));
        assertEquals(Collections.nCopies(3, "true"), engine.all("puppet is in place"));
        assertEquals(Collections.nCopies(3, "true"), engine.all("puppet faces ahead"));
        assertEquals(3, Set.copyOf(engine.all("puppet's phase")).size());
    }

    @Test
    void uprightSpritesAreMirroredAndLiftedAndOutOfStep() {
        assertEquals(Set.of("fly 0", "fly 1", "fly 2", "fly 3"), Set.copyOf(engine.all("sprite's frame")));
        List<String> doves = engine.all("dove");
        List<String> sprites = engine.all("sprite");
        for (int agent = 0; agent < doves.size(); agent++) {
            double[] dove = Printout.numbersIn(doves.get(agent));
            assertTrue(dove[3] > 8 * TILE_PIXELS, "it starts in the treetops");
            assertArrayEquals(
                    new double[] {dove[0], dove[1] - dove[3] / 2, Math.signum(dove[2]), 0, 0, 1},
                    Printout.numbersIn(sprites.get(agent)),
                    0.01);
        }
    }
}
