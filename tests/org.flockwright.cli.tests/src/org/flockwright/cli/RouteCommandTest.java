package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flockwright.compiler.Compilation;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Outcome;
import org.flockwright.testkit.Trespass;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteCommandTest {
    @TempDir
    Path folder;

    private Outcome route(Object... options) throws IOException {
        Path scene = Files.writeString(
                folder.resolve("a.flock"),
                "<scene formatVersion='1'><world width='20' depth='20'/><obstacle><polygon outline='3,0 4,0 4,5 3,5'/></obstacle>"
                        + "<obstacle><polygon outline='10,10 18,10 18,18 10,18'><hole>11,11 17,11 17,17 11,17</hole></polygon></obstacle></scene>");
        return Commands.run(
                Stream.concat(Stream.of("route", scene), Stream.of(options)).toArray());
    }

    private Outcome query(String text, Charset encoding) throws IOException {
        return route(
                "--roadmap",
                "Visibility",
                "--radius",
                0,
                "--queries",
                Files.writeString(folder.resolve("q.csv"), text, encoding));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sx,sy,gx,gy\n0,1,7,1\n3.5,1,7,1\n1,1,14,14",
                "\uFEFFsep=;\r\nNote;GY; gx;sy;SX\r\n\"a;\"\"b\"\"\r\nc\";1;7;1;0\r\n;;;;\r\n;1;7;1;3,5\r\n;14;14;1;1\r\n\r\n"
            })
    void queriesGiveTheSameTableHoweverTheyWereSaved(String text) throws IOException {
        for (Charset encoding : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Outcome outcome = query(
                            encoding == StandardCharsets.UTF_8 || text.startsWith("\uFEFF") ? text : "\uFEFF" + text,
                            encoding)
                    .succeeded();
            assertEquals("sx,sy,gx,gy,length\n0,1,7,1,11\n3.5,1,7,1,\n1,1,14,14,\n", outcome.out());
            assertTrue(
                    outcome.err().contains("the start 3.5,1 is inside an obstacle")
                            && outcome.err().contains("there is no route"),
                    outcome.err());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b\\n1,2 | :1: there is no header",
                "sx,sy,gx,gy\\n1,1,1,1\\n1,x,1,1 | :3: sy: ",
                "sx,sy,gx,gy\\n1,5,1,2,2 | :2: the row has more cells",
                "sx,sy,gx,gy\\n1,1,NaN,1 | :2: gx: "
            })
    void aBadQueryIsRefusedWithItsLine(String text, String expected) throws IOException {
        Outcome outcome = query(text.replace("\\n", "\n"), StandardCharsets.UTF_8);
        assertTrue(
                outcome.exitCode() == 1
                        && outcome.out().isEmpty()
                        && outcome.err().contains(expected),
                outcome.err());
    }

    @Test
    void aWalkPrintsWhoArrivedAndWritesItsTraceAndPicture() throws IOException {
        Path trace = folder.resolve("t.csv");
        Outcome outcome = route(
                        "--roadmap",
                        "voronoi",
                        "--radius",
                        0.3,
                        "--from",
                        "1,1",
                        "--to",
                        "15,4",
                        "--walk",
                        8,
                        "--trace",
                        trace,
                        "--every",
                        60,
                        "--png",
                        folder.resolve("p.png"))
                .succeeded();
        List<String> rows = Files.readAllLines(trace);
        assertEquals(List.of("8", "8"), List.of(outcome.json("agents"), outcome.json("arrived")));
        assertEquals(
                outcome.number("seconds"),
                Double.parseDouble(rows.get(rows.size() - 1).split(",")[1]),
                1e-3);
        assertTrue(Files.size(folder.resolve("p.png")) > 1000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "visibility --from 3.5,2 --to 9,9 --walk 2 | 1 | the start 3.5,2 is inside an obstacle",
                "visibility --from 1,1 --to 14,14 --walk 2 | 1 | the goal 14,14 has no route to it",
                "voronoi --from 1,1 --to 30,1 --walk 2 | 1 | is outside the world",
                "waypoints --from 1,1 --to 9,9 --walk 2 | 1 | it has no waypoints",
                "voronoy --from 1,1 --to 9,9 --walk 2 | 2 | did you mean \"voronoi\"?",
                "visibility --from 1,1 --walk 2 | 2 | give either",
                "visibility --from 1 --to 9,9 --walk 2 | 2 | --from"
            })
    void aWalkThatCannotBeSaysWhy(String options, int exitCode, String expected) throws IOException {
        Outcome outcome = route((Object[]) ("--radius 0.3 --roadmap " + options).split(" "));
        assertTrue(outcome.exitCode() == exitCode && outcome.err().contains(expected), outcome.err());
    }

    @Test
    void inMarchEveryGroupArrivesAndSomeFileAndSomeSplit() throws BadInputException {
        Scene scene = Compilation.of(Example.MARCH.load()).scene().orElseThrow();
        Set<Group.Mode> modes = new HashSet<>();
        try (Simulation simulation = new Simulation(scene)) {
            while (simulation.time() < 50) {
                Trials.advance(simulation, 10);
                simulation
                        .frame()
                        .groups()
                        .forEach(group -> group.members().forEach(member -> modes.add(member.mode())));
                simulation.frame().flocks().forEach(flock -> Trespass.assertClear(scene, flock));
            }
            assertEquals(
                    List.of(21L, 16L, 30L, 12L),
                    simulation.frame().groups().stream()
                            .map(group -> group.count(Group.Mode.ARRIVED))
                            .toList());
        }
        assertTrue(modes.containsAll(List.of(Group.Mode.FOLLOW, Group.Mode.PASSAGE, Group.Mode.SPLIT)));
    }
}
