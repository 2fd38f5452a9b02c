package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.model.SceneModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiledTest {
    /** An L of three tiles. The last id has only flip bits, so it is no tile. */
    private static final int[] TILES = {1, 0, 0, 0x80000002, 0xF0000003, 0x40000000};

    private static final List<String> L_SHAPE = List.of("<polygon outline=\"0,0 1,0 1,1 2,1 2,2 0,2\"/>");

    @TempDir
    Path folder;

    private Path tmx(String body) throws IOException {
        return Files.writeString(
                folder.resolve("level.tmx"),
                "<map orientation='orthogonal' width='3' height='2' tilewidth='10' tileheight='10'>\n" + body
                        + "\n</map>");
    }

    private Path tileLayer(String coding, String data) throws IOException {
        return tmx("<layer name='Solid' width='3' height='2'><data " + coding + ">" + data + "</data></layer>");
    }

    private List<String> objects(String objects) throws Exception {
        return Imports.shapes(Imports.scene(tmx(
                "<tileset firstgid='1' tilewidth='10' tileheight='20'/><tileset firstgid='9' source='props.tsx'/><objectgroup name='Solid'>"
                        + objects + "</objectgroup>")));
    }

    private static String tiles(String each) {
        return IntStream.of(TILES)
                .mapToObj(id -> each.formatted(Integer.toUnsignedString(id)))
                .collect(Collectors.joining());
    }

    static String base64(String compression, int[] ids) throws IOException {
        ByteBuffer raw = ByteBuffer.allocate(4 * ids.length).order(ByteOrder.LITTLE_ENDIAN);
        raw.asIntBuffer().put(ids);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = switch (compression) {
            case "zlib" -> new DeflaterOutputStream(packed);
            case "gzip" -> new GZIPOutputStream(packed);
            case "zstd" -> new ZstdOutputStream(packed);
            default -> packed;
        }) {
            out.write(raw.array());
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "zlib", "gzip", "zstd"})
    void readsBinaryTiles(String compression) throws Exception {
        assertEquals(
                L_SHAPE,
                Imports.shapes(Imports.scene(tileLayer(
                        "encoding='base64' compression='" + compression + "'", "\n " + base64(compression, TILES)))));
    }

    @Test
    void readsTilesAsCsvElementsAndJson() throws Exception {
        assertEquals(L_SHAPE, Imports.shapes(Imports.scene(tileLayer("encoding='csv'", tiles("%s,\n")))));
        assertEquals(L_SHAPE, Imports.shapes(Imports.scene(tileLayer("", tiles("<tile gid='%s'/>")))));
        Path json = Files.writeString(
                folder.resolve("level.tmj"), """
                {"layers": [{"data": [%s], "name": "Solid", "type": "tilelayer", "width": 3, "height": 2},
                  {"type": "group", "name": "G", "offsetx": 10, "layers": [{"type": "objectgroup", "name": "Solid", "objects": [
                    {"x": 0, "y": 0, "width": 10, "height": 10, "ellipse": true},
                    {"x": 5, "y": 0, "polyline": [{"x": 0, "y": 0}, {"x": 5, "y": 20}]}]}]}],
                 "orientation": "orthogonal", "width": 3, "height": 2, "tilewidth": 10, "tileheight": 10}
                """.formatted(tiles(",%s").substring(1)));
        assertEquals(
                List.of(
                        "<circle x=\"1.5\" z=\"0.5\" radius=\"0.5\"/>",
                        "<wall points=\"1.5,0 2,2\" thickness=\"0\"/>",
                        L_SHAPE.get(0)),
                Imports.shapes(Imports.scene(json)));
    }

    @Test
    void anInfiniteMapIsAsLargeAsItsChunksWhichMerge() throws Exception {
        SceneModel scene = Imports.scene(
                tileLayer(
                        "encoding='csv'",
                        "<chunk x='-2' y='-1' width='2' height='1'>0,1</chunk><chunk x='0' y='-1' width='2' height='1'>1,0</chunk>"));
        assertEquals(List.of("<polygon outline=\"-1,-1 1,-1 1,0 -1,0\"/>"), Imports.shapes(scene));
        assertEquals(
                List.of(-2.0, -1.0, 4.0),
                List.of(
                        scene.getWorld().getX(),
                        scene.getWorld().getZ(),
                        scene.getWorld().getWidth()));
    }

    @Test
    void layersAreFoundByAnyPartOfTheirPathAndOffsetsAddUp() throws Exception {
        Path file = tmx(
                "<group name='Town' offsetx='-5'><layer name='벽' offsetx='15' offsety='5' width='1' height='1'><data encoding='csv'>1</data></layer></group>");
        for (String name : List.of("Town/벽", "벽", "town")) {
            assertEquals(
                    List.of("<polygon outline=\"1,0.5 2,0.5 2,1.5 1,1.5\"/>"),
                    Imports.shapes(Imports.scene(file, name)));
        }
        assertEquals(": there is no layer \"Twon/벽\"; did you mean \"Town/벽\"?", Imports.fault(file, "Twon/벽"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<object x='10' y='10' width='20' height='10' rotation='90'/> | <polygon outline=\"1,1 1,3 0,3 0,1\"/>",
                "<object x='10' y='10' width='20' height='20' rotation='180'><ellipse/></object> | <circle x=\"0\" z=\"0\" radius=\"1\"/>",
                "<object x='10' y='0'><polygon points='0,0 10,0 10,0 0,5 0,0'/></object> | <polygon outline=\"1,0 2,0 1,0.5\"/>",
                "<object x='0' y='5' width='30' height='0'/> | <wall points=\"0,0.5 3,0.5\" thickness=\"0\"/>",
                "<object gid='2147483649' x='10' y='20'/> | <polygon outline=\"1,0 2,0 2,2 1,2\"/>",
                "<object gid='9' x='10' y='10' width='20' height='10'/> | <polygon outline=\"0,0.5 2,0.5 2,1.5 0,1.5\"/>",
                "<object template='crate.tx' x='10' y='0' width='5'/> | <polygon outline=\"1,0 1.5,0 1.5,2 1,2\"/>"
            })
    void placesObjectsAsTiledDraws(String object, String expected) throws Exception {
        Files.writeString(
                folder.resolve("props.tsx"), "<tileset tilewidth='10' tileheight='10' objectalignment='center'/>");
        Files.writeString(folder.resolve("crate.tx"), "<template><object width='20' height='20'/></template>");
        assertEquals(List.of(expected), objects(object));
    }

    @Test
    void anEllipseKeepsItsAreaAPointBecomesAMarkerAndTextIsReported() throws Exception {
        LevelImport.Result result = Imports.run(
                tmx(
                        "<objectgroup name='Solid'><object width='40' height='20'><ellipse/></object><object name='Door' x='5'><point/></object><object><text/></object></objectgroup>"),
                1,
                0);
        assertEquals(2 * Math.PI, ModelGeometry.obstacleArea(result.scene()), 1e-4);
        assertEquals("Door", result.scene().getMarkers().get(0).getName());
        assertEquals(List.of("the text object on line 2 is not solid, and was left out"), result.notes());
    }

    @Test
    void namesThePlaceOfAFault() throws Exception {
        assertEquals(
                ":2: layer \"Solid\": its data has 2 tiles, but 3 x 2 needs 6",
                Imports.fault(tileLayer("encoding='csv'", "1,2")));
        assertEquals(
                ":3: layer \"Solid\": tile 4 is \"x\", which is not a tile id",
                Imports.fault(tileLayer("encoding='csv'", "1,2,3,\nx,5,6")));
        assertEquals(
                ":2: layer \"Solid\": its zlib data is damaged",
                Imports.fault(tileLayer("encoding='base64' compression='zlib'", "AAAAAAAA")));
        assertEquals(
                ":2: layer \"Solid\": its data has more than 6 tiles, but 3 x 2 needs 6",
                Imports.fault(tileLayer("encoding='base64' compression='gzip'", base64("gzip", new int[1_000_000]))));
        assertEquals(
                ":2: object: template \"gone.tx\" is not there; it should lie relative to this file",
                Imports.fault(tmx("<objectgroup name='Solid'><object template='gone.tx'/></objectgroup>")));
        assertTrue(Imports.fault(Files.writeString(folder.resolve("cut.json"), "{\n\"layers\": ["))
                .startsWith(":2: broken JSON"));
    }
}
