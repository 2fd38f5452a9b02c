package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.model.SceneModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LdtkTest {
    @TempDir
    Path folder;

    static String level(String name, String place, String values) {
        return """
                {"identifier": "%s", %s, "pxWid": 24, "pxHei": 16, "layerInstances": [
                  {"__identifier": "Things", "__type": "Entities", "entityInstances": [{"__identifier": "Crate", "px": [8, 16], "__pivot": [0.5, 1], "width": 8, "height": 8}]},
                  {"__identifier": "Terrain", "__type": "IntGrid", "__cWid": 3, "__cHei": 2, "__gridSize": 8, "intGridCsv": [%s],
                   "__tilesetRelPath": "sheet.png", "autoLayerTiles": [{"px": [8, 0], "src": [8, 0], "f": 1}]}]}
                """.formatted(name, place, values);
    }

    static String project(String layout, String... levels) {
        return """
                {"jsonVersion": "1.5.3", "worldLayout": "%s", "defaultGridSize": 16, "levels": [%s], "defs": {"layers": [
                  {"__type": "IntGrid", "identifier": "Terrain", "gridSize": 8, "intGridValues": [
                    {"value": 1, "identifier": "rock"}, {"value": 2, "identifier": "ladder"}, {"value": 3, "identifier": null}]}]}}
                """.formatted(layout, String.join(",", levels));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path twoLevels(String layout, String secondPlace) throws IOException {
        return write(
                "game.ldtk",
                project(
                        layout,
                        level("Cave", "\"worldX\": 0, \"worldY\": 0", "0,0,1,2,0,3"),
                        level("Hall", secondPlace, "1,1,0,0,0,0")));
    }

    private static List<Double> bounds(SceneModel scene) {
        return List.of(
                scene.getWorld().getX(),
                scene.getWorld().getZ(),
                scene.getWorld().getWidth(),
                scene.getWorld().getDepth());
    }

    @Test
    void valuesAreChosenOneByOneAndALadderOnlyByItsName() throws Exception {
        Path file = twoLevels("Free", "\"worldX\": 24, \"worldY\": 0");
        assertEquals(
                List.of(4.0, 4.0, 3.0, 1.0, 1.0, 2.0),
                List.of(
                        Imports.area(file),
                        Imports.area(file, "Terrain"),
                        Imports.area(file, "rock"),
                        Imports.area(file, "ladder"),
                        Imports.area(file, "Terrain/3"),
                        Imports.area(file, "Cave")));
        assertEquals(List.of("<polygon outline=\"2,0 5,0 5,1 3,1 3,2 2,2\"/>"), Imports.shapes(Imports.scene(file)));
    }

    @Test
    void theWorldIsAsLargeAsTheChosenLevels() throws Exception {
        Path file = twoLevels("Free", "\"worldX\": 24, \"worldY\": -16");
        assertEquals(List.of(0.0, -2.0, 6.0, 4.0), bounds(Imports.scene(file)));
        assertEquals(List.of(3.0, -2.0, 3.0, 2.0), bounds(Imports.scene(file, "Hall")));
        assertEquals(
                2,
                Imports.shapes(Imports.scene(file)).stream()
                        .filter(shape -> shape.startsWith("<wall"))
                        .count());
    }

    @Test
    void levelsWithNoPlaceOrOnAnotherFloorDoNotOverlap() throws Exception {
        assertEquals(
                List.of(5.0, 0.0, 3.0, 2.0),
                bounds(Imports.scene(twoLevels("LinearHorizontal", "\"worldX\": -1"), "Hall")));
        assertEquals(
                List.of(0.0, 4.0, 3.0, 2.0),
                bounds(Imports.scene(twoLevels("LinearVertical", "\"worldX\": -1"), "Hall")));
        assertEquals(
                List.of(0.0, 4.0, 3.0, 2.0), bounds(Imports.scene(twoLevels("Free", "\"worldDepth\": 1"), "Hall")));
    }

    @Test
    void aLevelInAFileOfItsOwnIsReadAndWatched() throws Exception {
        Path project = write(
                "my game.json",
                project(
                        "Free",
                        "{\"identifier\": \"동굴\", \"pxWid\": 24, \"pxHei\": 16, \"layerInstances\": null, \"externalRelPath\": \"my game/동굴.ldtkl\"}"));
        assertTrue(Imports.fault(project).contains("externalRelPath \"my game/동굴.ldtkl\" is not there"));

        Path level = write("my game/동굴.ldtkl", level("동굴", "\"worldX\": 0", "1,1,1,0,0,0"));
        assertEquals(3, Imports.area(project));
        assertEquals(List.of(level), Imports.run(project, 1, 0).files());
        assertTrue(Imports.fault(level).contains("import the project's .ldtk file"));
    }

    @Test
    void severalWorldsGoByTheirNames() throws Exception {
        String worlds = Stream.of("Day", "Night")
                .map(name -> "{\"identifier\": \"" + name + "\", \"levels\": ["
                        + level("Cave", "\"worldX\": 0", "1,0,0,0,0,0") + "]}")
                .collect(Collectors.joining(","));
        Path file = write(
                "game.ldtk", project("").replace("\"levels\": []", "\"levels\": [], \"worlds\": [" + worlds + "]"));
        assertEquals(List.of(2.0, 1.0), List.of(Imports.area(file), Imports.area(file, "Night/Cave")));
    }

    @Test
    void anEntityIsItsBoxAboutItsPivot() throws Exception {
        assertEquals(
                Set.of("0.5,1", "1.5,1", "1.5,2", "0.5,2"),
                Imports.corners(Imports.scene(twoLevels("Free", "\"worldX\": 24"), "Cave/Things/Crate")));
    }

    @Test
    void aGridOfTheWrongSizeIsNamedWithItsLine() throws Exception {
        assertEquals(
                ":3: layer \"Terrain\": its intGridCsv has 2 values, but 3 x 2 needs 6",
                Imports.fault(write("game.ldtk", project("Free", level("Cave", "\"worldX\": 0", "1,1")))));
    }
}
