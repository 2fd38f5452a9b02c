package org.flockwright.exporter.godot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.conformance.Case;
import org.flockwright.conformance.Suite;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Holds the add-on to the Java runtime. A script runs on one thread, so several engines share the cases. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConformanceTest {
    /** The floats of an agent with no variables in a sample. The first is x, and the last whether it has arrived. */
    private static final int COLUMNS = 11;

    private record Played(Suite suite, CompletableFuture<Printout> printout) {
        Stream<DynamicTest> judged() {
            return suite.judge(printout.join().withoutComplaints().text());
        }
    }

    private Played steps;
    private Played examplesOfFlocks;
    private Played examplesOfGroups;

    @BeforeAll
    void run(@TempDir Path folder) throws Exception {
        Map<Boolean, List<Case>> examples = Suite.examples().stream()
                .collect(Collectors.partitioningBy(
                        example -> example.scene().routes().isEmpty()));
        examplesOfGroups = start(examples.get(false), folder.resolve("groups"));
        examplesOfFlocks = start(examples.get(true), folder.resolve("flocks"));
        steps = start(
                Stream.concat(Suite.steps().stream(), RareCases.all().stream()).toList(), folder.resolve("steps"));
    }

    @TestFactory
    Stream<DynamicTest> eachStepAgreesWithJava() {
        return steps.judged();
    }

    @TestFactory
    Stream<DynamicTest> theExamplesPlayAsInJava() {
        return Stream.concat(examplesOfFlocks.judged(), examplesOfGroups.judged());
    }

    @Test
    void everyMemberOfTheMarchArrives() throws BadInputException {
        String last = examplesOfGroups
                .printout()
                .join()
                .text()
                .lines()
                .filter(line -> line.startsWith("sample 0 "))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        FloatBuffer rows = ByteBuffer.wrap(Base64.getDecoder().decode(last.split(" ")[3]))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
        assertEquals(Scenes.of(Example.MARCH).agentCount() * COLUMNS, rows.limit());
        for (int first = 0; first < rows.limit(); first += COLUMNS) {
            assertEquals(1, rows.get(first + COLUMNS - 1), "whether member " + first / COLUMNS + " has arrived");
            assertTrue(rows.get(first) > 65, "the goals are at 79, and the column is 14 m long");
        }
    }

    private static Played start(List<Case> cases, Path folder) throws Exception {
        Game game = Game.existing(folder);
        game.export(Example.DOVES);
        Suite suite = new Suite(cases);
        suite.writeTo(folder.resolve("cases.json"));
        return new Played(suite, game.start("conformance"));
    }
}
