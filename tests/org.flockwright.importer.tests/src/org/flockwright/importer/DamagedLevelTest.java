package org.flockwright.importer;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Level;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.Mutations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The timeout only turns a hang into a failure. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedLevelTest {
    private static final int MUTANTS = Integer.getInteger("mutants", 300);

    private static final String TMX = """
            <map orientation="%s" staggeraxis="x" hexsidelength="4" width="3" height="2" tilewidth="8" tileheight="8">
            <tileset firstgid="1" tilewidth="8" tileheight="8" margin="0" spacing="0"><tileoffset x="1" y="1"/><image source="sheet.png" trans="ff00ff"/>
            <grid orientation="isometric" width="8" height="4"/>
            <tile id="0"><objectgroup><object x="1" y="1" rotation="10"><polygon points="0,0 9,0 9,5"/></object>
            <object x="1" y="1" width="4" height="4"><ellipse/></object></objectgroup></tile></tileset>
            <imagelayer name="Sky" repeatx="1" offsetx="2"><image source="sheet.png"/></imagelayer>
            <group name="Town" offsetx="3" opacity="0.5"><layer name="Solid" width="3" height="2"><data encoding="csv">1,1,0,2,0,0</data></layer>
            <layer name="Packed" width="3" height="2"><data encoding="base64" compression="zstd">%s</data></layer>
            <layer name="Far"><data encoding="csv"><chunk x="-2" y="0" width="2" height="1">2,1</chunk></data></layer></group>
            <objectgroup name="Things"><object gid="1" x="8" y="8" width="9" height="7" rotation="30"/>
            <object x="2" y="2" width="9" height="3"><capsule/></object>
            <object x="1" y="9"><polyline points="0,0 5,5"/></object><object x="3" y="3" width="2" height="5"/></objectgroup>
            </map>
            """;

    private static final String TMJ = """
            {"orientation": "staggered", "width": 3, "height": 2, "tilewidth": 8, "tileheight": 8, "layers": [
             {"type": "tilelayer", "name": "Solid", "width": 3, "height": 2, "data": [1, 0, 2, 0, 0, 1]},
             {"type": "objectgroup", "name": "Things", "objects": [{"x": 1, "y": 2, "polygon": [{"x": 0, "y": 0}, {"x": 4, "y": 0}, {"x": 0, "y": 4}]}]}],
             "tilesets": [{"firstgid": 1, "tilewidth": 8, "tileheight": 8, "image": "sheet.png", "tiles": [
              {"id": 0, "properties": [{"name": "solid", "value": true}]}]}]}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void drawSheet() throws IOException {
        ImageIO.write(
                new BufferedImage(16, 8, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("sheet.png").toFile());
    }

    private static void importAndPaint(Path file) throws BadInputException {
        Level level = LevelFormats.read(file);
        LevelPicture.of(level, new Rectangle2D.Double(0, 0, 3, 2));
        new LevelImport(file, level, level.layers(), 1, 1).run();
    }

    private void damage(String name, String text) throws Exception {
        Mutations.assertSurvives(
                Files.writeString(folder.resolve(name), text), MUTANTS, DamagedLevelTest::importAndPaint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"orthogonal", "isometric", "hexagonal"})
    void aDamagedTmxGivesASceneOrAMessage(String orientation) throws Exception {
        damage("level.tmx", TMX.formatted(orientation, TiledTest.base64("zstd", new int[] {0, 0, 2, 0, 0, 2})));
    }

    @Test
    void soDoTheOtherFormats() throws Exception {
        damage("level.tmj", TMJ);
        damage("level.map", Levels.movingAi(List.of("@..T", "....")));
        damage(
                "game.ldtk",
                LdtkTest.project(
                        "Free",
                        LdtkTest.level("Cave", "\"worldX\": 0", "1,0,0,2,0,3"),
                        LdtkTest.level("Hall", "\"worldY\": 16, \"worldX\": 8", "1,1,0,0,0,0")));
        Mutations.assertSurvives(folder.resolve("sheet.png"), MUTANTS, DamagedLevelTest::importAndPaint);
    }
}
