package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.Outcome;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does to the built product what a bad day does. */
class NothingLostTest {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    @TempDir
    Path folder;

    private Path scene;
    private String old;

    @BeforeEach
    void saveAScene() throws BadInputException, IOException {
        Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"), "These tests use Linux's tools");
        scene = folder.resolve("town.flock");
        SceneFile.save(Example.BOIDS.load(), scene);
        old = Files.readString(scene);
    }

    private ProcessBuilder launcher(String limits, Object... arguments) {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(
                        Stream.of("bash", "-c", limits + "exec \"$@\"", "bash", Checkout.path("flockwright")),
                        Stream.of(arguments))
                .map(Object::toString)
                .toList());
        command.environment().put("JAVA_OPTS", "-Duser.home=" + folder);
        return command.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    /** Its 16,384 pillars make a scene of about 2 MB. */
    private Path largeLevel() throws IOException {
        return Files.writeString(
                folder.resolve("pillars.map"),
                Levels.movingAi(IntStream.range(0, 256)
                        .mapToObj(row -> (row % 2 == 0 ? "@." : "..").repeat(128))
                        .toList()));
    }

    private boolean isSaving() {
        return Stream.of(folder.toFile().list()).anyMatch(name -> name.endsWith(".tmp"));
    }

    @Test
    void aKillDuringASaveLeavesTheOldFile() throws Exception {
        Path level = largeLevel();
        for (int attempt = 0; attempt < 10 && !isSaving(); attempt++) {
            Files.writeString(scene, old);
            Process saving = launcher("", "import", level, "-o", scene).start();
            while (saving.isAlive() && !isSaving()) {
                Thread.onSpinWait();
            }
            saving.destroyForcibly().waitFor();
            assertTrue(Files.readString(scene).equals(old)
                    || SceneFile.load(scene).getObstacles().size() == 16_384);
        }
        assertTrue(isSaving(), "no kill came during the save");
        assertEquals(old, Files.readString(scene));
    }

    @Test
    void aDiskThatFillsUpDuringASaveLeavesTheOldFileAndNothingElse() throws IOException {
        // A limit on the size of files fails a write halfway, as a full disk does, and needs no privilege.
        Outcome outcome = Outcome.of(launcher("ulimit -f 500; ", "import", largeLevel(), "-o", scene));
        assertEquals(1, outcome.exitCode());
        assertTrue(outcome.err().startsWith("error: " + scene + ": cannot write"), outcome.err());
        assertEquals(List.of(old, false), List.of(Files.readString(scene), isSaving()));
    }

    @Test
    void editsComeBackAfterTheEditorIsKilled() throws Exception {
        Assumptions.assumeTrue(
                System.getenv("FLOCKWRIGHT_TEST_SCREEN") != null,
                "This needs the X screen that ./flockwright test starts");
        Process editor = launcher("", scene).start();
        try {
            await("a copy of the edit", () -> pressIn("^Flockwright", "ctrl+a", "Delete") && !copies().isEmpty());
            editor.destroyForcibly().waitFor();
            assertEquals(old, Files.readString(scene));

            editor = launcher("", scene).start();
            await("the question", () -> pressIn("^Recover Unsaved Edits", "Return"));
            await("the save", () -> pressIn("^Flockwright", "ctrl+s") && copies().isEmpty());
            assertEquals(List.of(), SceneFile.load(scene).getObstacles());
        } finally {
            editor.destroyForcibly().waitFor();
        }
    }

    private List<Path> copies() {
        try (Stream<Path> files = Files.walk(folder.resolve(".flockwright"))) {
            return files.filter(file -> file.toString().endsWith(".flock")).toList();
        } catch (IOException | UncheckedIOException changing) {
            return copies();
        }
    }

    private static boolean pressIn(String title, String... keys) {
        Outcome found = Outcome.of(
                "timeout",
                "10",
                "xdotool",
                "search",
                "--onlyvisible",
                "--name",
                title,
                "windowactivate",
                "--sync",
                "sleep",
                "0.5");
        for (int key = 0; key < keys.length && found.exitCode() == 0; key++) {
            Outcome.of("xdotool", "key", keys[key], "sleep", "0.3").succeeded();
        }
        return found.exitCode() == 0;
    }

    private static void await(String what, BooleanSupplier condition) throws InterruptedException {
        for (long end = System.nanoTime() + PATIENCE.toNanos(); !condition.getAsBoolean(); Thread.sleep(500)) {
            assertTrue(System.nanoTime() < end, "waited in vain for " + what);
        }
    }
}
