package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.flockwright.compiler.ModelGeometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaskTest {
    @TempDir
    Path folder;

    private Path mask(int type, int... pixels) throws IOException {
        BufferedImage image = new BufferedImage(pixels.length, 1, type);
        image.setRGB(0, 0, pixels.length, 1, pixels, 0, pixels.length);
        return save(image);
    }

    private Path save(BufferedImage image) throws IOException {
        ImageIO.write(image, "png", folder.resolve("mask.PNG").toFile());
        return folder.resolve("mask.PNG");
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB
            })
    void blackIsSolidUnlessWhiteIsChosen(int type) throws Exception {
        Path file = mask(type, -1, 0xFF000000, 0xFF000000);
        assertEquals(List.of("<polygon outline=\"1,0 3,0 3,1 1,1\"/>"), Imports.shapes(Imports.scene(file)));
        assertEquals(1, Imports.area(file, "white"));
    }

    @Test
    void whatIsDrawnOnNothingIsSolidInEitherColour() throws Exception {
        assertEquals(1, Imports.area(mask(BufferedImage.TYPE_INT_ARGB, 0, 0, 0xFF000000)));
        assertEquals(1, Imports.area(mask(BufferedImage.TYPE_INT_ARGB, 0, 0, -1)));
    }

    @Test
    void greyIsSplitInTheMiddleWithANote() throws Exception {
        BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setPixels(0, 0, 3, 1, new int[] {100, 127, 128});
        LevelImport.Result result = Imports.run(save(image), 1, 0);
        assertEquals(2, ModelGeometry.obstacleArea(result.scene()));
        assertTrue(result.notes().get(0).contains("neither black nor white"));
    }
}
