package org.flockwright.exporter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Outcome;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaTargetTest {
    @TempDir
    Path folder;

    @Test
    void theSampleGameReachesTheEditorsHashHeadlessWithNothingOfEclipse() throws Exception {
        Scene scene = Exports.busyScene(3);
        new Export(scene, "비둘기 \"1\"\n../", 0, ExportTargets.find("java").orElseThrow(), folder, Optional.empty())
                .run(new NullProgressMonitor(), Export.Overwriting.ALWAYS);
        String printed = Outcome.of(new ProcessBuilder(
                                System.getProperty("flockwright.maven"),
                                "--batch-mode",
                                "--quiet",
                                "-Dmaven.compiler.failOnWarning",
                                "-Dmain=game.Headless",
                                "-Dsystem.flags=-XshowSettings:properties",
                                "compile",
                                "exec:exec")
                        .directory(folder.toFile())
                        .redirectErrorStream(true))
                .succeeded()
                .out();
        assertTrue(printed.contains("hash " + Trials.hash(scene, 600, 2, Kernel.VECTOR)), printed);
        assertEquals(
                List.of("flockwright-runtime.jar"),
                printed.lines()
                        .map(line -> line.replaceFirst(".*/", ""))
                        .filter(line -> line.matches(".*(eclipse|osgi|flockwright).*\\.jar"))
                        .toList());
        assertTrue(printed.contains("gdx-backend-headless"));
    }

    @ParameterizedTest
    @CsvSource({"pom.xml,src/main/resources", "build.gradle.kts,assets"})
    void anExistingProjectGetsOnlyTheRuntimeAndTheSceneAndTheSameBytesAgain(String landmark, String resources)
            throws Exception {
        Files.writeString(folder.resolve(landmark), "theirs");
        Files.createDirectories(folder.resolve(resources));
        assertEquals("java", ExportTargets.recognising(folder).orElseThrow().id());
        List<Path> files = Exports.run(Exports.busyScene(1), "java", folder, 1);
        assertTrue(
                files.stream()
                        .allMatch(file -> file.startsWith(folder.resolve("flockwright"))
                                || file.startsWith(folder.resolve(resources + "/flockwright/scene"))),
                files.toString());
        String checksums = Files.readString(folder.resolve(".flockwright-export"));
        Exports.run(Exports.busyScene(1), "java", folder, 1);
        assertEquals(checksums, Files.readString(folder.resolve(".flockwright-export")));
        try (ZipFile sources = new ZipFile(
                folder.resolve("flockwright/flockwright-runtime-sources.jar").toFile())) {
            assertNotNull(sources.getEntry("org/flockwright/runtime/Playback.java"));
        }
    }
}
