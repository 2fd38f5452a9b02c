package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Outcome;
import org.flockwright.testkit.Validators;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built product through its launcher, from a folder with an awkward name and with no display or locale. */
class LauncherTest {
    private Path folder;

    @BeforeEach
    void makeFolder(@TempDir Path temporary) throws IOException {
        Assumptions.assumeTrue(
                System.getProperty("os.name").equals("Linux"), "Only on Linux can a display be withheld");
        folder = Files.createDirectory(temporary.resolve("my 게임"));
    }

    private Outcome launch(String javaOptions, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of(Checkout.path("flockwright").toString()), Stream.of(arguments))
                        .toList());
        command.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "LANG", "LC_ALL", "LC_CTYPE"));
        command.environment().put("JAVA_OPTS", javaOptions);
        return Outcome.of(command.directory(folder.toFile()));
    }

    @Test
    void severalCommandsRunAtOnceAndAnyVectorWidthGivesOneHash() {
        String expected =
                Commands.run("run", "boids", "--steps", 200, "--scalar").json("hash");
        List<CompletableFuture<Outcome>> runs = Stream.of(
                        "", "-XX:MaxVectorSize=32", "-XX:MaxVectorSize=16 -Duser.language=de")
                .map(options -> CompletableFuture.supplyAsync(
                        () -> launch(options, "run", "boids", "--steps", "200"), work -> new Thread(work).start()))
                .toList();
        for (CompletableFuture<Outcome> run : runs) {
            assertEquals(
                    List.of("vector", expected),
                    List.of(run.join().succeeded().json("kernel"), run.join().json("hash")));
        }
    }

    @Test
    void badInputIsOneLineAndNothingElse() {
        assertEquals(
                new Outcome(1, "", "error: 없는 파일.flock: cannot read: no such file or folder\n"),
                launch("", "run", "없는 파일.flock", "--steps", "1"));
        assertEquals(2, launch("", "info").exitCode());
    }

    @Test
    void equinoxTakesNoArgumentForItself() {
        String[] arguments = {"info", "boids", "-data", "here", "-clean", "", "=%41 +", "-nl", "de", "-vmargs", "끝"};
        Outcome outcome = launch("", arguments);
        assertEquals(2, outcome.exitCode());
        assertTrue(
                outcome.err().contains("'-data', 'here', '-clean', '', '=%41 +', '-nl', 'de', '-vmargs', '끝'"),
                outcome.err());
        assertEquals(Commands.run((Object[]) arguments), outcome);
    }

    @Test
    void withNoDisplayItSaysSoAndWritesAPictureAndAGltf() throws IOException {
        Outcome outcome = launch("", "boids").succeeded();
        assertTrue(outcome.err().startsWith("There is no display"), outcome.err());
        List<Path> files = outcome.out().lines().map(folder::resolve).toList();
        assertEquals(1280, ImageIO.read(files.get(0).toFile()).getWidth());
        Validators.assertValidGltf(files.get(1));
    }
}
