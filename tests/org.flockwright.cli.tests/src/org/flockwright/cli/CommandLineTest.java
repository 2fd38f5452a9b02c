package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void importSaysWhichLayerItTookAndInfoDescribesTheScene() throws IOException {
        Path scene = folder.resolve("scenes/town.flock");
        Outcome imported = Commands.run(
                        "import",
                        write("town.tmx", Levels.tmx(Levels.town())),
                        "-o",
                        scene,
                        "--cell-size",
                        "0.5",
                        "--flock",
                        20)
                .succeeded();
        assertTrue(imported.err().startsWith("note: took \"Collision\" as solid"), imported.err());
        Outcome info = Commands.run("info", scene).succeeded();
        assertEquals(Levels.blockedCells(Levels.town()) / 4.0, info.number("obstacleArea"));
        assertEquals(
                List.of("32", "24", "Boids", "20"),
                Stream.of("maxX", "maxZ", "name", "count").map(info::json).toList());
    }

    @Test
    void importListsTheLayersWhenItCannotTell() throws IOException {
        Outcome outcome = Commands.run(
                "import",
                write("town.tmx", Levels.tmx(Levels.town()).replace("Collision", "Stuff")),
                "-o",
                folder.resolve("a.flock"));
        assertEquals(1, outcome.exitCode());
        assertTrue(outcome.err().strip().endsWith("name them with --layer, from \"Grass\", \"Stuff\""), outcome.err());
    }

    @Test
    void validateListsEveryProblemWithItsLine() throws IOException {
        Path scene = write(
                "a.flock",
                "<scene formatVersion='1'>\n<world timeStep='0'/>\n<flock name='A' radius='9' count='1'/></scene>");
        Outcome outcome = Commands.run("validate", scene);
        assertEquals(1, outcome.exitCode());
        assertEquals(
                List.of(
                        scene + ":2: error: the world: timeStep is 0; use a value from 0.0001 to 1 s",
                        scene
                                + ":3: warning: flock \"A\": its agents touch before they feel too close; raise the separation range above 18 m"),
                outcome.out().lines().toList());
    }

    @Test
    void runGivesOneHashForAnyThreadsAndKernelButNotForAnotherSeed() {
        Outcome usual = Commands.run("run", "boids", "--steps", 30).succeeded();
        Outcome scalar = Commands.run("run", "boids", "--steps", 30, "--scalar", "--threads", 3);
        assertEquals(
                List.of("vector", "scalar", "700", "30"),
                List.of(usual.json("kernel"), scalar.json("kernel"), usual.json("agents"), usual.json("steps")));
        assertEquals(usual.json("hash"), scalar.json("hash"));
        assertNotEquals(
                usual.json("hash"),
                Commands.run("run", "boids", "--steps", 30, "--seed", 2).json("hash"));
        assertNotEquals(
                usual.json("hash"),
                Commands.run("run", "boids", "--steps", 30, "--set", "Boids.cohesion.weight=3")
                        .json("hash"));
    }

    @Test
    void runWritesATraceAndAPicture() throws IOException {
        Path trace = folder.resolve("trace.csv");
        Path png = folder.resolve("last.png");
        Commands.run(
                        "run",
                        "boids",
                        "--steps",
                        7,
                        "--set",
                        "boids.count=2",
                        "--set",
                        "boids.name==1+1, \"x\"",
                        "--trace",
                        trace,
                        "--every",
                        3,
                        "--png",
                        png)
                .succeeded();
        List<String> rows = Files.readAllLines(trace);
        assertEquals("step,time,flock,agent,x,y,z,vx,vy,vz,state", rows.get(0));
        assertEquals(1 + 3 * 2, rows.size());
        assertTrue(rows.get(6).matches("6,0\\.1,\"'=1\\+1, \"\"x\"\"\",1(,-?[0-9.E-]+){6},"), rows.get(6));
        assertEquals(1280, ImageIO.read(png.toFile()).getWidth());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | info @/none.flock | none.flock: cannot read: no such file or folder",
                "1 | info bois | did you mean \"boids\"?",
                "1 | info @ | this is a folder",
                "1 | info @/cut.map | cut.map:1: this is not a Flockwright scene",
                "1 | import @/cut.map -o @/out/a.flock | cut.map:5: the header gives a height of 2",
                "1 | import @/full.map -o @/a.flock --flock 5 | full.map: flock \"Boids\": it has no room to spawn",
                "1 | import @/level.psd -o @/a.flock | not a level format",
                "1 | run boids --steps 1 --set Boids.sped=1 --trace @/t.csv | did you mean \"speed\"?",
                "1 | run boids --steps 1 --set world.timeStep=0 | timeStep is 0",
                "1 | run boids --steps 1 --png @/a.png --trace @/cut.map/t.csv | t.csv: cannot write",
                "1 | export boids --to json --out @/cut.map | cut.map is a file, not a folder",
                "2 | import @/cut.map -o @/cut.map | would be overwritten",
                "2 | import @/cut.map -o @/a.flock --cell-size NaN | --cell-size must be from",
                "2 | run boids | Missing required option: '--steps=N'",
                "2 | run boids --steps -1 | --steps must be from 0",
                "2 | run boids --steps 1 --set speed | --set takes NAME.ATTRIBUTE=VALUE",
                "2 | export boids --to gtlf --out @/out | did you mean \"gltf\"?",
                "2 | exprot boids | did you mean \"export\"?"
            })
    void aFaultGetsOneLineAndLeavesNoOutput(int exitCode, String command, String expected) throws IOException {
        write("cut.map", "type octile\nheight 2\nwidth 2\nmap\n..\n");
        write("full.map", Levels.movingAi(List.of("@@", "@@")));
        Outcome outcome = Commands.run(Stream.of(command.split(" "))
                .map(word -> word.replace("@", folder.toString()))
                .toArray());
        assertEquals(
                List.of(exitCode, "", 1L),
                List.of(outcome.exitCode(), outcome.out(), outcome.err().lines().count()),
                outcome.err());
        assertTrue(outcome.err().contains(expected), outcome.err());
        assertEquals(Set.of("cut.map", "full.map"), Set.of(folder.toFile().list()));
    }

    @Test
    void everyCommandHasHelp() {
        for (String command : List.of("import", "info", "validate", "run", "export")) {
            assertTrue(Commands.run(command, "--help").succeeded().out().startsWith("Usage: flockwright " + command));
        }
        assertTrue(Commands.run("--version").succeeded().out().matches("Flockwright \\d+\\.\\d+\\.\\d+\\R"));
    }

    @Test
    void onlyLongWorkReportsProgress() {
        StringWriter err = new StringWriter();
        AtomicLong seconds = new AtomicLong();
        try (ConsoleProgress progress = new ConsoleProgress(
                new Terminal(null, new PrintWriter(err), false), () -> seconds.getAndIncrement() * 1_000_000_000)) {
            progress.beginTask("Baking", 10);
            IntStream.range(0, 10).forEach(part -> progress.worked(1));
        }
        assertEquals(
                List.of("Baking: 20%", "Baking: 70%"), err.toString().lines().toList());
    }

    @Test
    void theTraceNamesEachAgentsStateAndSetReachesIntoAMachine() throws IOException {
        Path trace = folder.resolve("doves.csv");
        Commands.run(
                        "run",
                        "doves",
                        "--steps",
                        2,
                        "--every",
                        2,
                        "--trace",
                        trace,
                        "--set",
                        "Doves.count=1",
                        "--set",
                        "hungry.guard=hunger > 0",
                        "--set",
                        "Landing.name==Down, \"now\"")
                .succeeded();
        List<String> rows = Files.readAllLines(trace);
        assertTrue(
                rows.get(1).endsWith(",Flying") && rows.get(2).endsWith(",\"'=Down, \"\"now\"\"\""), rows.toString());
    }
}
