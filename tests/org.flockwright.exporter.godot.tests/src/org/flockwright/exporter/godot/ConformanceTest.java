package org.flockwright.exporter.godot;

import org.junit.jupiter.api.DynamicTest;
import org.flockwright.examples.Example;
import java.util.List;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestFactory;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.flockwright.conformance.Suite;
import org.flockwright.conformance.Case;
import org.junit.jupiter.api.io.TempDir;

class ConformanceTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachStepAgreesWithJava() throws Exception {
        return judged(Suite.steps());
    }

    @TestFactory
    Stream<DynamicTest> theExamplesPlayAsInJava() throws Exception {
        return judged(Suite.examples());
    }

    private Stream<DynamicTest> judged(List<Case> cases) throws Exception {
        Game game = Game.existing(folder);
        game.export(Example.DOVES);
        Suite suite = new Suite(cases);
        suite.writeTo(folder.resolve("cases.json"));
        String printed = game.run("conformance").withoutComplaints().text();
        assertEquals(List.of(), printed.lines().filter(line -> line.startsWith("refused")).toList());
        return suite.judge(printed);
    }
}
