package org.flockwright.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.TextFile;
import org.flockwright.files.XmlElement;
import org.flockwright.testkit.Checkout;
import org.junit.jupiter.api.Test;

class MigrationTest {
    private static Migration renaming(String ending) {
        return scene -> new XmlElement(
                scene.name() + ending,
                scene.line(),
                scene.attributes(),
                scene.children(),
                scene.text(),
                scene.commentsBefore(),
                scene.commentsAtEnd());
    }

    @Test
    void aSceneTakesTheMigrationsFromItsOwnVersionOnInOrder() throws BadInputException {
        XmlElement scene = XmlElement.parse(Path.of("a.flock"), "<scene/>");
        List<Migration> migrations = List.of(renaming("-2"), renaming("-3"));
        assertEquals(
                List.of("scene-2-3", "scene-3", "scene"),
                IntStream.rangeClosed(1, 3)
                        .mapToObj(version ->
                                Migration.upgrade(scene, version, migrations).name())
                        .toList());
    }

    @Test
    void everyVersionHasASampleThatStillOpens() throws BadInputException {
        for (int version = 1; version <= SceneFile.FORMAT_VERSION; version++) {
            Path sample = Checkout.path("tests/org.flockwright.model.tests/samples/format-" + version + ".flock");
            assertTrue(TextFile.read(sample).contains("formatVersion=\"" + version + "\""));
            assertFalse(SceneFile.load(sample).getFlocks().isEmpty());
        }
    }
}
