package org.flockwright.exporter.godot;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.conformance.Case;
import org.flockwright.conformance.Suite;
import org.flockwright.examples.Example;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Holds the add-on to the Java runtime. A script runs on one thread, so several engines share the cases. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConformanceTest {
    private CompletableFuture<Stream<DynamicTest>> steps;
    private CompletableFuture<Stream<DynamicTest>> examplesOfFlocks;
    private CompletableFuture<Stream<DynamicTest>> examplesOfGroups;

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
        return steps.join();
    }

    @TestFactory
    Stream<DynamicTest> theExamplesPlayAsInJava() {
        return Stream.concat(examplesOfFlocks.join(), examplesOfGroups.join());
    }

    private static CompletableFuture<Stream<DynamicTest>> start(List<Case> cases, Path folder) throws Exception {
        Game game = Game.existing(folder);
        game.export(Example.DOVES);
        Suite suite = new Suite(cases);
        suite.writeTo(folder.resolve("cases.json"));
        return game.start("conformance")
                .thenApply(printout -> suite.judge(printout.withoutComplaints().text()));
    }
}
