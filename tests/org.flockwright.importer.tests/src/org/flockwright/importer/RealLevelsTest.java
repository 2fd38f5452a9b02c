package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.compiler.Compilation;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Level;
import org.flockwright.model.SceneModel;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Trespass;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every real level to its index, which another program counted. */
class RealLevelsTest {
    private static List<Map<String, String>> index(String format) throws IOException {
        List<String> lines = Files.readAllLines(Checkout.realLevel(format + "/index.tsv"));
        String[] columns = lines.get(0).split("\t");
        assertTrue(lines.size() > 1);
        return lines.stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> IntStream.range(0, columns.length)
                        .boxed()
                        .collect(Collectors.toMap(column -> columns[column], column -> cells[column])))
                .toList();
    }

    private static Map<String, Integer> counts(String list) {
        return Stream.of(list.split("; "))
                .filter(each -> each.contains("="))
                .map(each -> each.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Integer.valueOf(pair[1])));
    }

    @Test
    void everyTiledMapHasTheLayersTilesAndObjectsOfItsIndex() throws Exception {
        for (Map<String, String> row : index("tiled")) {
            Path file = Checkout.realLevel("tiled/" + row.get("file"));
            Level level = LevelFormats.read(file);
            Map<String, Integer> shaped = counts(row.get("placed_tiles_with_collision_shapes"));
            Map<String, Integer> all = counts(row.get("all_layers"));
            assertEquals(
                    all.keySet(),
                    level.layers().stream()
                            .map(layer -> layer.name().replaceFirst("/(tile shapes|other tiles)$", ""))
                            .collect(Collectors.toSet()),
                    file.toString());
            for (Map.Entry<String, Integer> layer : all.entrySet()) {
                checkLayer(file, level, row, layer.getKey(), layer.getValue(), shaped.getOrDefault(layer.getKey(), 0));
            }
        }
    }

    private static void checkLayer(Path file, Level level, Map<String, String> row, String name, int count, int shaped)
            throws BadInputException {
        List<Level.Layer> parts = level.layers().stream()
                .filter(layer -> layer.name().equals(name) || layer.name().startsWith(name + "/"))
                .toList();
        LevelImport.Result whole = new LevelImport(file, level, parts, 1, 0).run();
        String place = file + ": " + name;
        if (parts.get(0).kind().equals("objects")) {
            long edges = whole.scene().getObstacles().stream()
                    .filter(obstacle -> obstacle.getName().equals("Edge of the level"))
                    .count();
            long texts = whole.notes().stream()
                    .filter(note -> note.contains("text object"))
                    .count();
            assertEquals(
                    count,
                    whole.scene().getObstacles().size()
                            - edges
                            + whole.scene().getMarkers().size()
                            + texts,
                    place);
            return;
        }
        double[] pixels = Stream.of(row.get("tile_px").split("x"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double cell = pixels[1]
                / pixels[0]
                * Map.of('o', 1.0, 'i', 0.5, 'h', 0.75)
                        .get(row.get("orientation").charAt(0));
        if (shaped == 0) {
            assertEquals(count * cell, ModelGeometry.obstacleArea(whole.scene()), 1e-3, place);
        } else {
            assertTrue(Imports.area(file, name + "/tile shapes") > 0, place);
            assertEquals(
                    (count - shaped) * cell,
                    count == shaped ? 0 : Imports.area(file, name + "/other tiles"),
                    1e-3,
                    place);
        }
    }

    @Test
    void aFlockRunsClearOfTheObstaclesOfEveryTiledMap() throws Exception {
        for (Map<String, String> row : index("tiled")) {
            Path file = Checkout.realLevel("tiled/" + row.get("file"));
            Scene scene = Compilation.of(
                            Imports.run(file, 1, 20, row.get("obstacle_layers").split("\\|"))
                                    .scene())
                    .sceneOrFault(file);
            Trespass.assertClear(scene, Trials.after(scene, 120));
        }
    }

    @Test
    void everyLdtkLevelHasThePlaceAndCellsOfItsIndex() throws Exception {
        for (Map<String, String> row : index("ldtk")) {
            SceneModel scene = Imports.scene(Checkout.realLevel("ldtk/" + row.get("file")), row.get("level"));
            assertEquals(Double.parseDouble(row.get("solid_cells")), ModelGeometry.obstacleArea(scene), 1e-9);
            assertEquals(
                    row.get("cells"),
                    (int) scene.getWorld().getWidth() + "x"
                            + (int) scene.getWorld().getDepth());
            assertEquals(
                    Math.max(0, Double.parseDouble(row.get("world_x"))),
                    scene.getWorld().getX() * Double.parseDouble(row.get("grid_px")));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tiled/pixelwheels/maps/country.tmx,Obstacles",
        "tiled/tuxemon/tuxemon/maps/cotton_town.tmx,Collisions",
        "tiled/themanaworld/maps/009-1.tmx,Collision",
        "tiled/workadventure/office.tmj,collisions",
        "ldtk/Typical_TopDown_example.ldtk,Collisions",
        "ldtk/AutoLayers_1_basic.ldtk,IntGrid_layer"
    })
    void theSuggestionForARealGameIsTheLayerThatItCollidesWith(String name, String layer) throws BadInputException {
        Path file = Checkout.realLevel(name);
        Level level = LevelFormats.read(file);
        assertEquals(LayerChoice.named(file, level, List.of(layer)), LayerChoice.suggested(level));
    }
}
