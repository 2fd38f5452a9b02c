package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.flockwright.compiler.ModelGeometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileShapesTest {
    private static final String WEDGE =
            "<objectgroup><object x='0' y='0'><polygon points='0,0 6,0 0,2'/></object></objectgroup>";
    private static final String SLAB = "<objectgroup><object x='0' y='5' width='10' height='5'/></objectgroup>";

    @TempDir
    Path folder;

    private Path map(String tiles, String layers) throws IOException {
        return Files.writeString(
                folder.resolve("level.tmx"),
                "<map orientation='orthogonal' width='3' height='1' tilewidth='10' tileheight='10'>"
                        + "<tileset firstgid='1' tilewidth='10' tileheight='10'>" + tiles + "</tileset>" + layers
                        + "</map>");
    }

    private static String row(String name, String ids) {
        return "<layer name='" + name + "' width='3' height='1'><data encoding='csv'>" + ids + "</data></layer>";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "00000001 | 1,0 1.6,0 1,0.2", "80000001 | 2,0 1.4,0 2,0.2", "40000001 | 1,1 1.6,1 1,0.8",
                        "C0000001 | 2,1 1.4,1 2,0.8",
                "20000001 | 1,0 1,0.6 1.2,0", "A0000001 | 2,0 2,0.6 1.8,0", "60000001 | 1,1 1,0.4 1.2,1",
                        "E0000001 | 2,1 2,0.4 1.8,1"
            })
    void aShapeFollowsItsTileIntoAllEightOrientations(String id, String corners) throws Exception {
        assertEquals(
                Set.of(corners.split(" ")),
                Imports.corners(Imports.scene(
                        map("<tile id='0'>" + WEDGE + "</tile>", row("Rocks", "0," + Long.parseLong(id, 16) + ",0")))));
    }

    @Test
    void aTallTileStandsOnTheFootOfItsCellAndMovesByItsOffset() throws Exception {
        Path file = map(
                "<tileoffset x='1' y='2'/><tile id='0'><image width='10' height='30'/>" + WEDGE + "</tile>",
                row("Rocks", "1,0,0"));
        assertEquals(Set.of("0.1,-1.8", "0.7,-1.8", "0.1,-1.6"), Imports.corners(Imports.scene(file)));
    }

    @Test
    void aTileObjectIsItsShapesScaledFlippedAndTurned() throws Exception {
        Path file = map(
                "<tile id='0'>" + WEDGE + "</tile>",
                "<objectgroup name='Solid'><object gid='2147483649' x='0' y='0' width='20' height='10' rotation='90'/></objectgroup>");
        assertEquals(Set.of("1,2", "1,0.8", "0.8,2"), Imports.corners(Imports.scene(file)));
    }

    @Test
    void shapesThatTouchBecomeOneOutline() throws Exception {
        assertEquals(
                Set.of("0,0.5", "3,0.5", "3,1", "0,1"),
                Imports.corners(Imports.scene(map("<tile id='0'>" + SLAB + "</tile>", row("Kerb", "1,1,1")))));
    }

    @Test
    void aRoundShapeStaysACircle() throws Exception {
        Path file = map(
                "<tile id='0'><objectgroup><object x='1' y='1' width='4' height='4'><ellipse/></object></objectgroup></tile>",
                row("Trees", "0,0,2147483649"));
        assertEquals(List.of("<circle x=\"2.7\" z=\"0.3\" radius=\"0.2\"/>"), Imports.shapes(Imports.scene(file)));
    }

    @Test
    void plainTilesAreSolidInAChosenLayerUnlessItIsAFloor() throws Exception {
        Path file = map("<tile id='0'>" + SLAB + "</tile>", row("Props", "1,0,2") + row("Ground", "1,2,2"));
        assertEquals(
                List.of(1.5, 0.5, 0.5, 2.0, 0.5),
                List.of(
                        Imports.area(file, "Props"),
                        Imports.area(file, "Props/tile shapes"),
                        Imports.area(file, "Ground"),
                        Imports.area(file, "Ground/other tiles"),
                        Imports.area(file)));
    }

    @Test
    void aTileThatIsMarkedToCollideFillsItsCellInJsonToo() throws Exception {
        Path file = Files.writeString(folder.resolve("level.tmj"), """
                {"orientation": "orthogonal", "width": 3, "height": 1, "tilewidth": 10, "tileheight": 10,
                 "layers": [{"name": "World", "type": "tilelayer", "width": 3, "height": 1, "data": [1, 2, 3]}],
                 "tilesets": [{"firstgid": 1, "tilewidth": 10, "tileheight": 10, "tiles": [
                   {"id": 0, "properties": [{"name": "collides", "type": "bool", "value": true}]},
                   {"id": 1, "properties": [{"name": "collides", "type": "bool", "value": false}]},
                   {"id": 2, "objectgroup": {"objects": [{"x": 0, "y": 0, "width": 5, "height": 5}]}}]}]}
                """);
        assertEquals(1.25, Imports.area(file));
    }

    @Test
    void aMissingTilesetIsNamedAndItsTilesFillTheirCells() throws Exception {
        LevelImport.Result result =
                Imports.run(map("", "<tileset firstgid='5' source='gone.tsx'/>" + row("Walls", "5,0,0")), 1, 0);
        assertEquals(1, ModelGeometry.obstacleArea(result.scene()));
        assertTrue(result.notes().get(0).startsWith("the tileset \"gone.tsx\" is not there"));
    }
}
