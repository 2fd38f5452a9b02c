package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Goes past each limit in the built product, with a heap of 512 MB. */
class LimitsTest {
    private static final String SCENE = "<scene formatVersion='1'><world/>%s</scene>";
    private static final String MAP =
            "<map orientation='orthogonal' width='%1$d' height='%1$d' tilewidth='1' tileheight='1'>%2$s</map>";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private void assertRefused(Path file, String cause) {
        ProcessBuilder command = new ProcessBuilder(Checkout.path("flockwright").toString(), "info", file.toString());
        if (!file.toString().endsWith(".flock")) {
            command.command().set(1, "import");
            command.command().addAll(List.of("-o", folder.resolve("out.flock").toString()));
        }
        command.environment().put("JAVA_OPTS", "-Xmx512m");
        Outcome outcome = Outcome.of(command);
        assertEquals(
                List.of(1, 1L),
                List.of(outcome.exitCode(), outcome.err().lines().count()),
                outcome.err());
        assertTrue(outcome.err().startsWith("error: " + file) && outcome.err().contains(cause), outcome.err());
    }

    @Test
    void aFileThatIsTooLargeDeepOrFull() throws IOException {
        try (RandomAccessFile huge =
                new RandomAccessFile(folder.resolve("huge.flock").toFile(), "rw")) {
            huge.setLength(70 << 20);
        }
        assertRefused(folder.resolve("huge.flock"), "limit of 64 MB");
        assertRefused(write("deep.flock", "<a>".repeat(100_000)), "nested more than 100 deep");
        assertRefused(write("deep.tmj", "{\"a\":".repeat(100_000)), "nested more than 200 deep");
        assertRefused(
                write("full.flock", SCENE.formatted("한" + "<a/>".repeat(16_000_000))), "limit of 1,500,000 elements");
        assertRefused(write("full.ldtk", "{\"levels\": [" + "{},".repeat(3_000_000)), "limit of 1,500,000 objects");
    }

    @Test
    void aLevelWithTooManyCellsOrPoints() throws IOException {
        ByteArrayOutputStream zeros = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(zeros)) {
            out.write(new byte[1 << 20]);
        }
        String layer = "<layer name='Solid' width='4096' height='4096'><data encoding='base64' compression='zlib'>"
                + Base64.getEncoder().encodeToString(zeros.toByteArray()) + "</data></layer>";
        assertRefused(write("inflating.tmx", MAP.formatted(4096, layer.repeat(9))), "limit of 134,217,728 cells");
        assertRefused(
                write("wide.tmx", MAP.formatted(5000, layer.replace("4096", "5000"))), "limit of 16,777,216 cells");

        BufferedImage chessboard = new BufferedImage(2048, 2048, BufferedImage.TYPE_BYTE_BINARY);
        IntStream.range(0, 2048 * 2048)
                .forEach(at -> chessboard.getRaster().setSample(at % 2048, at / 2048, 0, at + at / 2048 & 1));
        ImageIO.write(chessboard, "png", folder.resolve("chessboard.png").toFile());
        assertRefused(folder.resolve("chessboard.png"), "limit of 1,000,000 points");
    }

    @Test
    void aSceneWithTooManyAgentsOrPoints() throws IOException {
        assertRefused(write("crowd.flock", SCENE.formatted("<flock count='2000000000'/>")), "count is 2000000000");
        assertRefused(
                write(
                        "jagged.flock",
                        SCENE.formatted("<obstacle><polygon outline='" + "1,2 ".repeat(15_000_000) + "'/></obstacle>")),
                "limit of 1,000,000 points");
    }
}
