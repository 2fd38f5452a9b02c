package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.flockwright.importer.format.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LevelPictureTest {
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;
    private static final int GREEN = 0xFF00FF00;

    @TempDir
    Path folder;

    /** Two tiles of 8 pixels: a green one, and one that is red on the left and blue on the right. */
    private void drawSheet() throws IOException {
        BufferedImage sheet = new BufferedImage(16, 8, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, 16 * 8)
                .forEach(at -> sheet.setRGB(at % 16, at / 16, at % 16 < 8 ? GREEN : at % 16 < 12 ? RED : BLUE));
        ImageIO.write(sheet, "png", folder.resolve("sheet.png").toFile());
    }

    private Optional<List<Integer>> halvesOfTheFirstRow(String name, String text) throws Exception {
        Level level = LevelFormats.read(Files.writeString(folder.resolve(name), text));
        return LevelPicture.of(level, new Rectangle2D.Double(0, 0, 3, 1))
                .map(picture -> IntStream.range(0, 6)
                        .mapToObj(half -> picture.getRGB(4 * half + 2, 4))
                        .toList());
    }

    private static String tmx(String image) {
        return """
                <map orientation='orthogonal' width='3' height='1' tilewidth='8' tileheight='8'>
                <tileset firstgid='1' tilewidth='8' tileheight='8'><image %s/></tileset>
                <layer name='Art' width='3' height='1'><data encoding='csv'>2,2147483650,0</data></layer>
                <layer name='Collision' visible='0' width='3' height='1'><data encoding='csv'>1,1,1</data></layer>
                <objectgroup name='Props'><object gid='1' x='20' y='8' width='4' height='8'/></objectgroup></map>
                """.formatted(image);
    }

    @Test
    void theVisibleTilesOfATiledMapArePaintedWithTheirFlips() throws Exception {
        drawSheet();
        assertEquals(
                Optional.of(List.of(RED, BLUE, BLUE, RED, 0, GREEN)),
                halvesOfTheFirstRow("level.tmx", tmx("source='sheet.png'")));
        assertEquals(
                Optional.of(List.of(RED, 0, 0, RED, 0, GREEN)),
                halvesOfTheFirstRow("level.tmx", tmx("source='sheet.png' trans='0000ff'")));
    }

    @Test
    void soAreThoseOfAnLdtkLevel() throws Exception {
        drawSheet();
        assertEquals(
                Optional.of(List.of(0, 0, BLUE, RED, 0, 0)),
                halvesOfTheFirstRow(
                        "game.ldtk", LdtkTest.project("Free", LdtkTest.level("Cave", "\"worldX\": 0", ""))));
    }

    @Test
    void aMissingOrDamagedImageIsNoError() throws Exception {
        assertEquals(Optional.empty(), halvesOfTheFirstRow("level.tmx", tmx("source='gone.png'")));
        assertEquals(Optional.empty(), halvesOfTheFirstRow("level.tmx", tmx("source='level.tmx'")));
    }

    @Test
    void aLinkThatNamesAServerIsNotFollowed() throws Exception {
        drawSheet();
        // On Linux this is the sheet's own path, so only the refusal keeps it from being read.
        assertEquals(
                Optional.empty(),
                halvesOfTheFirstRow("level.tmx", tmx("source='/" + folder.resolve("sheet.png") + "'")));
    }
}
