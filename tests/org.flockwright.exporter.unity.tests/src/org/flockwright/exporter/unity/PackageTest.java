package org.flockwright.exporter.unity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.conformance.Case;
import org.flockwright.conformance.Suite;
import org.flockwright.examples.Example;
import org.flockwright.exporter.Bake;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.Poses;
import org.flockwright.runtime.Recording;
import org.flockwright.runtime.Replay;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.MonoBuild;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports many scenes into one project, compiles the package from there, and runs it under Mono. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PackageTest {
    private Path scratch;
    private Path project;
    private MonoBuild build;

    @BeforeAll
    void exportAndCompile(@TempDir Path folder) throws BadInputException {
        scratch = folder;
        project = folder.resolve("project");
        Exports.run(Scenes.of(Example.DOVES), "doves", project, Optional.of(new Bake(4, true)));
        Exports.run(Scenes.of(Example.HAWK), "hawk", project, Optional.of(new Bake(3, false)));
        Exports.run(Scenes.of(Example.MARCH), "march", project);
        Exports.run(Scenes.of(Example.CURRENTS), "currents", project);
        Exports.run(Scenes.of(Example.STARLINGS), "starlings", project);
        Exports.run(Scenes.busy(), "busy", project);
        Exports.run(Scenes.chase(), "chase", project);
        Exports.run(Scenes.crowd(2500), "crowd", project);
        Exports.run(Scenes.crowd(0), "empty", project, Optional.of(new Bake(0, false)));
        Exports.run(Scenes.lopsided(), "lopsided", project);
        Exports.run(Scenes.wrapping(), "wrapping", project, Optional.of(new Bake(5, false)));
        Exports.run(Scenes.hostile(), Scenes.HOSTILE, project, Optional.of(new Bake(1, false)));
        Exports.run(Scenes.pair("a", "Old", "b", "Gone"), "changed", project);
        Exports.run(Scenes.pair("a", "Renamed", "c", "Added"), "changed", project);
        build = MonoBuild.of(project, folder, "ENABLE_LEGACY_INPUT_MANAGER");
    }

    @TestFactory
    Stream<DynamicNode> everyStepAgreesWithJavaHoweverMonoRoundsFloats() throws IOException {
        return conform(Suite.steps(), MonoBuild.Floats.values());
    }

    @TestFactory
    Stream<DynamicNode> everyExampleRunsAsInJava() throws IOException {
        return conform(Suite.examples(), MonoBuild.Floats.WIDENED);
    }

    @TestFactory
    Stream<DynamicNode> theComponentsWorkOnAStandInForUnity() {
        return Stream.of("CapChecks", "ExampleChecks", "FaultChecks", "FileChecks", "GameCodeChecks", "LookChecks")
                .map(checks -> DynamicContainer.dynamicContainer(checks, check(checks)));
    }

    @Test
    void thePlayerWalksWithTheInputSystemToo(@TempDir Path folder) {
        MonoBuild other = MonoBuild.of(project, folder, "ENABLE_INPUT_SYSTEM", "FLOCKWRIGHT_INPUT_SYSTEM");
        assertEquals(
                "ThePlayerWalksUpToTheDovesAndTheyScatter\t",
                other.run(MonoBuild.Floats.WIDENED, "check", "ExampleChecks", project, "ThePlayerWalks")
                        .lines()
                        .findFirst()
                        .orElseThrow());
    }

    @Test
    void theScriptInTheDocsCompilesAsAGamesOwn(@TempDir Path scripts) throws IOException {
        String page = Files.readString(Checkout.path("docs/unity.md"));
        Files.writeString(scripts.resolve("Game.cs"), page.split("```csharp")[1].split("```")[0]);

        assertTrue(Files.exists(build.compileGame(scripts)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"doves", "hawk", "wrapping"})
    void aRecordingPlaysAsInJavaPastItsEnd(String name) throws IOException {
        Path file = project.resolve("Assets/Flockwright/" + name + ".flockbake");
        int frames = 130;
        int framesASecond = 13;
        Iterator<String> lines = build.run(MonoBuild.Floats.WIDENED, "replay", file, frames, framesASecond)
                .lines()
                .iterator();
        Replay replay = new Replay(Recording.read(file));
        for (int frame = 0; frame < frames; frame++) {
            replay.advance(1.0 / framesASecond);
            for (Poses poses : replay.flocks()) {
                IntStream.range(0, poses.count())
                        .forEach(agent -> assertPose(poses, agent, lines.next().split(" ", 7)));
            }
        }
        assertFalse(lines.hasNext());
    }

    private static void assertPose(Poses poses, int agent, String[] words) {
        float[] matrix = poses.transform(agent, new float[16]);
        double[] expected = {matrix[12], matrix[13], matrix[14], matrix[8], matrix[9], matrix[10]};
        assertArrayEquals(
                expected,
                Stream.of(words).limit(6).mapToDouble(Double::parseDouble).toArray(),
                1e-4);
        assertEquals(poses.state(agent), words[6]);
    }

    private Stream<DynamicNode> conform(List<Case> cases, MonoBuild.Floats... ways) throws IOException {
        Suite suite = new Suite(cases);
        Path file = Files.createTempFile(scratch, "suite", ".json");
        suite.writeTo(file);
        return Stream.of(ways).map(floats -> {
            String printed = build.run(floats, "conform", file);
            return DynamicContainer.dynamicContainer(
                    floats.name(), Stream.concat(suite.judge(printed), Stream.of(noGarbage(cases, printed))));
        });
    }

    private static DynamicTest noGarbage(List<Case> cases, String printed) {
        return DynamicTest.dynamicTest("no step allocates", () -> {
            List<String> lines =
                    printed.lines().filter(line -> line.startsWith("garbage ")).toList();
            for (int index = 0; index < cases.size(); index++) {
                assertEquals(
                        "garbage " + index + " 0",
                        lines.get(index),
                        cases.get(index).name());
            }
        });
    }

    private Stream<DynamicTest> check(String checks) {
        List<String> lines = build.run(MonoBuild.Floats.WIDENED, "check", checks, project, "")
                .lines()
                .toList();
        assertFalse(lines.isEmpty());
        return lines.stream()
                .map(line -> line.split("\t", 2))
                .map(result -> DynamicTest.dynamicTest(result[0], () -> assertEquals("", result[1], result[0])));
    }
}
