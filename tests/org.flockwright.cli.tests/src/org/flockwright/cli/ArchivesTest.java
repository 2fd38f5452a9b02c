package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Makes an archive of each layout, and uses the one for this machine as a user who cannot write to it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ArchivesTest {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private Path folder;
    private List<Path> archives;
    private Installation installed;
    private List<String> asUnpacked;

    @BeforeAll
    void packAndInstall() throws IOException {
        Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"), "These tests use Linux's tools");
        folder = Files.createTempDirectory("archives");
        Outcome.of("chmod", "a+rx", folder.toString()).succeeded();
        archives = Outcome.of(
                        Checkout.path("flockwright").toString(),
                        "package",
                        "--fast",
                        "--out",
                        folder + "/my archives",
                        "with-java",
                        "windows-x86_64",
                        "macos-aarch64")
                .succeeded()
                .out()
                .lines()
                .map(Path::of)
                .toList();
        installed = Installation.of(archive("with-java"), folder.resolve("installed"));
        asUnpacked = installed.listing();
    }

    @AfterEach
    void nothingInTheProductHasChanged() throws IOException {
        assertEquals(asUnpacked, installed.listing());
    }

    @AfterAll
    void uninstall() {
        if (folder != null) {
            Outcome.of("sh", "-c", "chmod -R u+w \"$0\" && rm -r \"$0\"", folder.toString())
                    .succeeded();
        }
    }

    private Path archive(String kind) {
        return archives.stream()
                .filter(file -> file.getFileName().toString().contains(kind + "."))
                .findFirst()
                .orElseThrow();
    }

    private static CompletableFuture<Outcome> meanwhile(Supplier<Outcome> command) {
        return CompletableFuture.supplyAsync(command, work -> new Thread(work).start());
    }

    /** Splits a command into words, in which IN and OUT stand for folders. */
    private String[] words(String command, Path out) {
        return Stream.of(command.split(" "))
                .map(word -> word.replace("IN/", folder + "/").replace("OUT/", out + "/"))
                .toArray(String[]::new);
    }

    private static Outcome comparable(Outcome outcome, Path out) {
        String results = outcome.out().replace(out.toString(), "OUT").replaceAll("\"medianStepMillis.*", "");
        // A command that a busy machine slows down reports its progress.
        String messages = outcome.err().replace(out.toString(), "OUT").replaceAll("(?m)^.*: \\d+%\n", "");
        return new Outcome(outcome.exitCode(), results, messages);
    }

    @Test
    @Order(1)
    void everyCommandRunsAtOnceOnTheFirstStartAndPrintsWhatItDoesInTheCheckout() throws IOException {
        assertFalse(Files.exists(installed.caches()));
        assertNotEquals(
                0,
                Outcome.of(installed.asUser("touch", installed.folder().resolve("file")))
                        .exitCode());
        Files.writeString(
                folder.resolve("yard.tmx"), Levels.tmx(List.of("........", "...@@...", "...@@...", "........")));
        Files.writeString(folder.resolve("queries.csv"), "sx,sy,gx,gy\n1,2,7,2\n");
        Commands.run((Object[]) words("import IN/yard.tmx -o IN/yard.flock --flock 5", folder))
                .succeeded();
        Map<String, CompletableFuture<Outcome>> runs = Stream.of(
                        "import IN/yard.tmx -o OUT/마당.flock --flock 5",
                        "info IN/yard.flock",
                        "validate IN/yard.flock",
                        "run doves --steps 30 --png OUT/doves.png",
                        "route IN/yard.flock --roadmap voronoi --radius 0.2 --queries IN/queries.csv",
                        "route IN/yard.flock --roadmap visibility --radius 0.2 --from 1,2 --to 7,2 --walk 2",
                        "export IN/yard.flock --to godot --out OUT/godot",
                        "export IN/yard.flock --to unity --out OUT/unity",
                        "export IN/yard.flock --to java --out OUT/java",
                        "export IN/yard.flock --to json --out OUT/json",
                        "export IN/yard.flock --to gltf --out OUT/gltf --seconds 1")
                .collect(Collectors.toMap(
                        command -> command,
                        command -> meanwhile(() -> installed.run(words(command, installed.home())))));
        Outcome preview = installed.run(folder + "/yard.flock").succeeded();

        Path out = Files.createDirectory(folder.resolve("expected"));
        runs.forEach((command, run) -> assertEquals(
                comparable(Commands.run((Object[]) words(command, out)).succeeded(), out),
                comparable(run.join(), installed.home()),
                command));
        assertEquals(
                "vector",
                runs.get("run doves --steps 30 --png OUT/doves.png").join().json("kernel"));
        assertEquals(
                "There is no display to open the editor on, so yard runs without one.\n",
                comparable(preview, out).err());
        List<Path> written =
                preview.out().lines().map(installed.home()::resolve).toList();
        assertEquals(1280, ImageIO.read(written.get(0).toFile()).getWidth());
        assertTrue(Files.size(written.get(1)) > 0);
        try (Stream<Path> cached = Files.walk(installed.caches())) {
            assertEquals(
                    List.of("classes.jsa", "config.ini"),
                    cached.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jsa") || name.endsWith(".ini"))
                            .sorted()
                            .toList());
        }
    }

    @Test
    void itsJavaHasTheLegacyCharsets() throws IOException {
        String release = Files.readString(installed.folder().resolve("runtime/release"));
        assertTrue(release.contains("jdk.charsets"), release);
    }

    @Test
    void whatNeedsACheckoutSaysSo() {
        assertEquals(
                new Outcome(2, "", "error: 'package' needs a checkout of Flockwright's source; run it there\n"),
                installed.run("package"));
        for (String command : List.of("test", "bench")) {
            assertTrue(Commands.run(command).err().contains("needs a checkout"), command);
        }
    }

    @Test
    void theEditorEditsAndSavesWithNothingInItsLogAndCloses() throws Exception {
        Assumptions.assumeTrue(
                System.getenv("FLOCKWRIGHT_TEST_SCREEN") != null,
                "This needs the X screen that ./flockwright test starts");
        Path key = Files.write(folder.resolve("screen.key"), Files.readAllBytes(Path.of(System.getenv("XAUTHORITY"))));
        Path scene = installed.home().resolve("edited.flock");
        SceneFile.save(Example.BOIDS.load(), scene);
        Outcome.of("chmod", "a+rw", scene.toString()).succeeded();
        Path printed = folder.resolve("editor.txt");
        ProcessBuilder command = installed
                .flockwright(scene.toString())
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile());
        command.environment().putAll(Map.of("DISPLAY", System.getenv("DISPLAY"), "XAUTHORITY", key.toString()));
        Path log = installed.home().resolve(".flockwright/.metadata/.log");
        Process editor = command.start();
        try {
            pressUntil("ctrl+a Delete ctrl+s", () -> !editor.isAlive() || hasNoObstacles(scene));
            assertTrue(hasNoObstacles(scene), Files.readString(printed));
            // Before closing, since Eclipse may log a late event of its own start when it is closed this soon.
            assertEquals("", Files.exists(log) ? Files.readString(log) : "");
            pressUntil("alt+F4", () -> !editor.isAlive());
            assertEquals(0, editor.exitValue(), Files.readString(printed));
        } finally {
            editor.destroyForcibly().waitFor();
        }
    }

    private static boolean hasNoObstacles(Path scene) throws BadInputException {
        return SceneFile.load(scene).getObstacles().isEmpty();
    }

    private static void pressUntil(String keys, Callable<Boolean> done) throws Exception {
        String focus = "timeout 10 xdotool search --onlyvisible --name ^Flockwright windowactivate --sync";
        for (long end = System.nanoTime() + PATIENCE.toNanos(); !done.call(); Thread.sleep(500)) {
            assertTrue(System.nanoTime() < end, "the editor did not answer " + keys);
            Outcome.of("sh", "-c", focus + " && xdotool key --delay 200 " + keys);
        }
    }

    @Test
    void aDroppedInPlugInAddsAFormatAndATargetAndBrokenOnesAreNamed() throws IOException {
        Path plugins = installed.folder().resolve("plugins");
        Path dropins = Files.createDirectories(installed.home().resolve("designer/.flockwright/dropins"));
        SamplePlugIn.assertUsesOnlyApi(plugins);
        SamplePlugIn.build(plugins, folder.resolve("classes"), dropins.resolve("my sketch, 1.jar"));
        SamplePlugIn.writeOneThatLacksAPackage(dropins.resolve("needy.jar"));
        Files.writeString(dropins.resolve("text.jar"), "not a jar");
        Files.writeString(installed.home().resolve("den.sketch"), "#.....\n...##.\n......\n");

        Outcome outcome = null;
        for (String command :
                List.of("import den.sketch -o den.flock --flock 3", "export den.flock --to census --out census")) {
            ProcessBuilder process = installed.flockwright(command.split(" "));
            process.environment()
                    .put("JAVA_OPTS", "-Duser.home=" + installed.home().resolve("designer"));
            outcome = Outcome.of(process).succeeded();
        }
        assertEquals(
                "obstacles: 2\nBoids: 3\n", Files.readString(installed.home().resolve("census/den.txt")));
        assertTrue(
                outcome.err()
                        .matches("warning: .*text.jar is left out: .*\n"
                                + "warning: the plug-in org.example.needy is left out: .*org.example.absent.*\n"),
                outcome.err());
    }

    @Test
    void theRelayForWindowsKeepsArgumentsMessagesAndExitCodeAndNeedsNoCache() {
        String awkward = "a \"b\" *%41+.flock";
        ProcessBuilder relay = installed.asUser(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                installed.folder().resolve("launcher/launcher.jar"),
                "org.flockwright.launcher.Relay",
                "info",
                awkward);
        relay.environment().put("LC_ALL", "C.UTF-8");
        assertEquals(
                new Outcome(1, "", "error: " + awkward + ": cannot read: no such file or folder\n"), Outcome.of(relay));
    }

    @Test
    void theBundlesOfTheOtherPlatformsHaveNoticesToo() throws IOException {
        List<String> notices = Files.readAllLines(Checkout.path("releng/archives/notices.txt"));
        List<String> bundles = Pattern.compile("<plugin id=\"([^\"]+)\"[^>]* os=")
                .matcher(Files.readString(Checkout.path("features/org.flockwright.feature/feature.xml")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(bundles.isEmpty());
        bundles.forEach(bundle -> assertTrue(notices.contains("  " + bundle), bundle));
    }

    @ParameterizedTest
    @CsvSource({
        "with-java, gtk.linux, flockwright",
        "windows-x86_64, win32.win32.x86_64, flockwright.cmd",
        "macos-aarch64, cocoa.macosx.aarch64, Flockwright.app/Contents/MacOS/open-editor"
    })
    void eachArchiveHasItsLauncherItsToolkitAndANoticeForEveryBundle(String kind, String toolkit, String launcher)
            throws IOException {
        Path to = Files.createDirectory(folder.resolve(kind));
        String unpack = kind.startsWith("windows") ? "unzip -q \"$0\" -d \"$1\"" : "tar -xf \"$0\" -C \"$1\"";
        Outcome.of("sh", "-c", unpack, archive(kind).toString(), to.toString()).succeeded();
        Path root = to.resolve(installed.folder().getFileName());
        assertTrue(
                kind.startsWith("windows")
                        ? Files.readString(root.resolve(launcher)).startsWith("@echo off\r\n")
                        : Files.isExecutable(root.resolve(launcher)));

        Path plugins =
                root.resolve(kind.startsWith("macos") ? "Flockwright.app/Contents/Resources/plugins" : "plugins");
        List<String> shipped = Stream.of(plugins.toFile().list())
                .filter(name -> !name.startsWith("org.flockwright."))
                .map(name -> name.replaceAll("\\.jar$", "").replaceFirst("_(\\d+\\.\\d)", " $1"))
                .sorted()
                .toList();
        assertTrue(shipped.stream().anyMatch(bundle -> bundle.startsWith("org.eclipse.swt." + toolkit)), toolkit);
        assertEquals(shipped, noticedBundles(root));
    }

    /** The names and versions in the notices, of those bundles that have a licence whose texts are there. */
    private static List<String> noticedBundles(Path root) throws IOException {
        return Stream.of(Files.readString(root.resolve("THIRD-PARTY-NOTICES.txt"))
                        .split("\n\n"))
                .filter(entry -> entry.contains("\nLicence: ") && entry.contains("\nSource: "))
                .filter(entry -> Stream.of(entry.split("\nTexts: ")[1].split("\n")[0].split(" "))
                        .allMatch(text -> root.resolve(text).toFile().length() > 0))
                .flatMap(String::lines)
                .filter(line -> line.startsWith("  "))
                .map(String::strip)
                .sorted()
                .toList();
    }
}
