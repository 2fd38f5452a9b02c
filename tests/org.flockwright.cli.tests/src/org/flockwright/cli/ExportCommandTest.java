package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @TempDir
    Path folder;

    private Outcome export(Object... options) {
        return Commands.run(
                Stream.concat(Stream.of("export", "doves", "--to", "json", "--out", folder), Stream.of(options))
                        .toArray());
    }

    @Test
    void anEditedFileIsReplacedOnlyByForce() throws IOException {
        export().succeeded();
        Path scene = folder.resolve("scene.json");
        String exported = Files.readString(scene);
        Files.writeString(scene, "mine");

        Outcome refused = export();
        assertEquals(List.of(1, "", "mine"), List.of(refused.exitCode(), refused.out(), Files.readString(scene)));
        assertTrue(
                refused.err().contains("scene.json was edited") && refused.err().contains("--force"), refused.err());

        export("--force").succeeded();
        assertEquals(exported, Files.readString(scene));
    }

    @Test
    void aRecordingIsBakedOnlyWhenAskedFor() throws IOException {
        Path baked = folder.resolve("scene.flockbake");
        export().succeeded();
        assertFalse(Files.exists(baked));

        export("--seconds", 2).succeeded();
        assertEquals(2, org.flockwright.runtime.Recording.read(baked).seconds(), 1e-6);
        assertFalse(org.flockwright.runtime.Recording.read(baked).loops());

        export("--seconds", 2, "--loop").succeeded();
        assertTrue(org.flockwright.runtime.Recording.read(baked).loops());
    }

    @Test
    void aFlockTooLargeForTheTargetIsReportedByName() {
        Outcome outcome =
                Commands.run("export", "swarm", "--to", "java", "--out", folder).succeeded();
        assertTrue(outcome.err().matches("(?s)warning: [^\n]*\"Swarm\"[^\n]*100,?000 agents.*"), outcome.err());
    }

    @Test
    void aTiledMapGivesTheScaleOfA2dGame() throws IOException, BadInputException {
        Path scene = folder.resolve("town.flock");
        Path map = Files.writeString(folder.resolve("town.tmx"), Levels.tmx(Levels.town()));
        Commands.run("import", map, "-o", scene, "--cell-size", 0.5).succeeded();
        assertEquals(32, ModelGeometry.pixelsPerMetre(SceneFile.load(scene)));
    }
}
