package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReimportTest {
    @TempDir
    Path folder;

    private Path level;
    private Path scene;

    @BeforeEach
    void importAndAddAMarker() throws IOException {
        level = Files.writeString(folder.resolve("town.tmx"), Levels.tmx(List.of("@...", "....")));
        scene = folder.resolve("town.flock");
        Commands.run("import", level, "-o", scene, "--cell-size", 2, "--flock", 3)
                .succeeded();
        Files.writeString(scene, Files.readString(scene).replace("</scene>", "<marker name='Mine'/></scene>"));
        Files.writeString(level, Levels.tmx(List.of("@@..", "...@")));
    }

    private List<Object> areaAgentsAndMarker() throws IOException {
        Outcome info = Commands.run("info", scene).succeeded();
        return List.of(
                info.number("obstacleArea"),
                info.out().contains("\"count\"") ? info.number("count") : 0,
                Files.readString(scene).contains("Mine"));
    }

    @Test
    void importingTheSameLevelAgainKeepsTheRestOfTheScene() throws IOException {
        assertTrue(Commands.run("import", level, "-o", scene)
                .succeeded()
                .err()
                .contains("1 obstacle added, 1 changed and 0 removed"));
        assertEquals(List.of(12.0, 3.0, true), areaAgentsAndMarker());
        Commands.run("import", level, "-o", scene, "--flock", 5).succeeded();
        assertEquals(List.of(12.0, 5.0, true), areaAgentsAndMarker());
    }

    @Test
    void aLevelThatMovedUpdatesOnRequestAndReplaceStartsAnew() throws IOException {
        Path moved = Files.move(level, folder.resolve("마을 2.tmx"));
        Commands.run("import", moved, "-o", scene, "--update").succeeded();
        assertEquals(List.of(12.0, 3.0, true), areaAgentsAndMarker());
        Commands.run("import", moved, "-o", scene, "--replace").succeeded();
        assertEquals(List.of(3.0, 0.0, false), areaAgentsAndMarker());
    }

    @Test
    void aSceneOfANewerFormatIsLeftUntouched() throws IOException {
        String newer = Files.readString(scene).replace("formatVersion=\"1\"", "formatVersion=\"99\"");
        Files.writeString(scene, newer);
        assertEquals(1, Commands.run("import", level, "-o", scene).exitCode());
        assertEquals(newer, Files.readString(scene));
    }

    @Test
    void theSuggestionIsNamedEvenIfItIsTheOnlyLayer() throws IOException {
        Files.writeString(level, Files.readString(level).replaceFirst("(?s)<layer name=\"Grass\".*?</layer>", ""));
        assertTrue(Commands.run("import", level, "-o", scene, "--replace")
                .succeeded()
                .err()
                .startsWith("note: took \"Collision\" as solid\n"));
    }
}
