package org.flockwright.exporter.godot;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.conformance.Case;
import org.flockwright.conformance.Suite;
import org.flockwright.examples.Example;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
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

    /** A script runs on one thread, so two engines share the cases. */
    private Stream<DynamicTest> judged(List<Case> cases) throws Exception {
        CompletableFuture<Stream<DynamicTest>> even = start(cases, 0);
        CompletableFuture<Stream<DynamicTest>> odd = start(cases, 1);
        return Stream.concat(even.get(), odd.get());
    }

    private CompletableFuture<Stream<DynamicTest>> start(List<Case> cases, int half) throws Exception {
        Game game = Game.existing(folder.resolve("half-" + half));
        game.export(Example.DOVES);
        Suite suite = new Suite(IntStream.range(0, cases.size())
                .filter(index -> index % 2 == half)
                .mapToObj(cases::get)
                .toList());
        suite.writeTo(game.folder().resolve("cases.json"));
        return CompletableFuture.supplyAsync(
                () -> suite.judge(game.run("conformance").withoutComplaints().text()));
    }
}
