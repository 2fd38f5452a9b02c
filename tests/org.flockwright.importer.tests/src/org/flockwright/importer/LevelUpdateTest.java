package org.flockwright.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.format.Level;
import org.flockwright.model.Marker;
import org.flockwright.model.Obstacle;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.Clipping;
import org.flockwright.model.edit.EditStack;
import org.flockwright.model.file.SceneFile;
import org.flockwright.model.validation.Validation;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Levels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LevelUpdateTest {
    @TempDir
    Path folder;

    private Path level(String... rows) throws IOException {
        return Files.writeString(folder.resolve("town.tmx"), Levels.tmx(List.of(rows)));
    }

    private static LevelUpdate.Changes update(SceneModel scene, Path file) throws BadInputException {
        Level level = LevelFormats.read(file);
        return LevelUpdate.apply(
                new LevelImport(
                                file,
                                level,
                                LayerChoice.remembered(
                                        file, level, scene.getWorld().getLevel().getLayers()),
                                1,
                                0)
                        .runForUpdate(),
                scene);
    }

    private static String text(SceneModel scene) {
        return SceneFile.toText(scene, Path.of("town.flock"));
    }

    @Test
    void anUnchangedLevelChangesNoByte() throws Exception {
        Path file = level(Levels.town().toArray(String[]::new));
        SceneModel scene = Imports.run(file, 1, 10).scene();
        scene.getWorld().setWidth(20);
        String before = text(scene);
        assertEquals(new LevelUpdate.Changes(0, 0, 0), update(scene, file));
        assertEquals(before, text(scene));
    }

    @Test
    void obstaclesFollowTheLevelAndKeepWhatTheDesignerGaveThem() throws Exception {
        SceneModel scene = Imports.scene(level("@@..@..", ".......", "......@"));
        Obstacle inn = scene.getObstacles().get(0);
        inn.setName("Inn");
        inn.setHeight(9);
        Clipping.paste(Clipping.copy(List.of(scene.getObstacles().get(1))), scene);
        String before = text(scene);
        EditStack edits = new EditStack(scene, () -> {});
        Path changed = level("@@@.....", "........", "...@..@.");
        Level level = LevelFormats.read(changed);
        LevelImport.Result result = new LevelImport(changed, level, LayerChoice.suggested(level), 1, 0).runForUpdate();

        edits.apply(
                "Re-import", () -> assertEquals(new LevelUpdate.Changes(1, 1, 1), LevelUpdate.apply(result, scene)));
        assertSame(inn, scene.getObstacles().get(0));
        assertEquals(
                List.of("Inn", 9.0, 8.0),
                List.of(inn.getName(), inn.getHeight(), scene.getWorld().getWidth()));
        assertEquals(5 + 1, ModelGeometry.obstacleArea(scene));
        assertEquals(List.of(), Validation.problemsOf(scene));
        edits.undo();
        assertEquals(before, text(scene));
    }

    @Test
    void everythingElseInASceneStays() throws Exception {
        SceneModel scene = SceneFile.load(Checkout.path("tests/org.flockwright.model.tests/samples/format-1.flock"));
        scene.getWorld().getLevel().getLayers().add("Collision");
        Function<SceneModel, String> ownWork =
                model -> text(model).replaceAll("(?s)<world.*</world>|<obstacle [^>]*imported.*", "");
        String before = ownWork.apply(scene);
        update(scene, level("@.", ".."));
        assertEquals(before, ownWork.apply(scene));
        assertTrue(before.contains("<waypoint")
                && before.contains("<controlLine")
                && before.contains("<stateMachine")
                && before.contains("\"House\""));
    }

    @Test
    void theOpenGroundFollowsTheWalls() throws Exception {
        SceneModel scene = Imports.run(level(".@...", ".@..."), 1, 2).scene();
        update(scene, level("...@.", "...@."));
        assertTrue(text(scene).contains("<polygon outline=\"0,0 3,0 3,2 0,2\"/>"));
        assertSame(scene.getZones().get(0), scene.getFlocks().get(0).getSpawnZone());
    }

    @Test
    void aMarkerMovesWithItsPointAndOutlivesIt() throws Exception {
        String map =
                "<map orientation='orthogonal' width='9' height='9' tilewidth='1' tileheight='1'><objectgroup name='Solid'>%s</objectgroup></map>";
        Path file = folder.resolve("town.tmx");
        SceneModel scene =
                Imports.scene(Files.writeString(file, map.formatted("<object name='Door' x='1'><point/></object>")));
        Marker door = scene.getMarkers().get(0);
        update(scene, Files.writeString(file, map.formatted("<object name='Door' x='5'><point/></object>")));
        update(scene, Files.writeString(file, map.formatted("")));
        assertEquals(List.of(List.of(door), 5.0), List.of(scene.getMarkers(), door.getX()));
    }

    @Test
    void theChecksumIgnoresLooksAndLineEnds() throws Exception {
        Path file = level("@.", "..");
        String checksum = Imports.run(file, 1, 0).checksum();
        assertEquals(
                checksum,
                Imports.run(
                                Files.writeString(
                                        file,
                                        Files.readString(file)
                                                .replace("\n", "\r\n")
                                                .replace("1,", "3,")),
                                1,
                                5)
                        .checksum());
        assertNotEquals(checksum, Imports.run(level(".@", ".."), 1, 0).checksum());
    }

    @Test
    void aRenamedLayerIsAFaultAndNotAnEmptyLevel() throws Exception {
        Path file = level("@.");
        SceneModel scene = Imports.scene(file);
        Files.writeString(file, Files.readString(file).replace("Collision", "Collisions"));
        assertTrue(assertThrows(BadInputException.class, () -> update(scene, file))
                .getMessage()
                .endsWith("there is no layer \"Collision\" any more; did you mean \"Collisions\"?"));
    }
}
