package org.flockwright.exporter.godot;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.flockwright.conformance.Case;
import org.flockwright.conformance.Suite;
import org.flockwright.examples.Example;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds the add-on to the Java runtime. A script runs on one thread, so each suite gets an engine and both run at once. */
class ConformanceTest {
    private static CompletableFuture<Stream<DynamicTest>> steps;
    private static CompletableFuture<Stream<DynamicTest>> examples;

    @BeforeAll
    static void run(@TempDir Path folder) throws Exception {
        examples = start(Suite.examples(), folder.resolve("examples"));
        steps = start(Suite.steps(), folder.resolve("steps"));
    }

    @TestFactory
    Stream<DynamicTest> eachStepAgreesWithJava() {
        return steps.join();
    }

    @TestFactory
    Stream<DynamicTest> theExamplesPlayAsInJava() {
        return examples.join();
    }

    private static CompletableFuture<Stream<DynamicTest>> start(List<Case> cases, Path folder) throws Exception {
        Game game = Game.existing(folder);
        game.export(Example.DOVES);
        Suite suite = new Suite(cases);
        suite.writeTo(folder.resolve("cases.json"));
        return CompletableFuture.supplyAsync(() -> suite.judge(game.run("conformance").withoutComplaints().text()));
    }
}
