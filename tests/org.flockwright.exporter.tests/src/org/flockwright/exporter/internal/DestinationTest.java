package org.flockwright.exporter.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flockwright.exporter.Export;
import org.flockwright.files.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DestinationTest {
    private static final Export.Overwriting NEVER = files -> {
        throw new BadInputException(
                files.stream().map(Path::getFileName).toList().toString());
    };

    @TempDir
    Path folder;

    /** Takes paths and texts in turn. */
    private void export(Export.Overwriting overwriting, String... files) throws BadInputException {
        try (Destination destination = new Destination(folder)) {
            destination.takeOver("addon");
            destination.writeOnce("mine", out -> out.write('0'));
            for (int at = 0; at < files.length; at += 2) {
                byte[] bytes = files[at + 1].getBytes(StandardCharsets.UTF_8);
                destination.write(files[at], out -> out.write(bytes));
            }
            destination.commit(overwriting);
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !file.endsWith(Ledger.NAME))
                    .toList()) {
                texts.put(folder.relativize(file).toString(), Files.readString(file));
            }
        }
        return texts;
    }

    @Test
    void onlyOurOwnFilesAreReplacedOrRemovedAndUnchangedOnesAreNotTouched() throws Exception {
        export(NEVER, "scene", "1", "other scene", "1", "addon/same", "1", "addon/old", "1");
        Files.writeString(folder.resolve("mine"), "my mesh");
        Files.writeString(folder.resolve("addon/theirs"), "theirs");
        Files.setLastModifiedTime(folder.resolve("addon/same"), FileTime.fromMillis(1000));
        export(NEVER, "scene", "2", "addon/same", "1");
        assertEquals(
                Map.of(
                        "scene",
                        "2",
                        "other scene",
                        "1",
                        "addon/same",
                        "1",
                        "addon/theirs",
                        "theirs",
                        "mine",
                        "my mesh"),
                contents());
        assertEquals(
                1000, Files.getLastModifiedTime(folder.resolve("addon/same")).toMillis());
    }

    @Test
    void editedAndForeignFilesAreAskedAboutBeforeAnythingChanges() throws Exception {
        export(NEVER, "edited", "1", "plain", "1", "addon/retired", "1", "checked out", "a\nb\n");
        for (String file : List.of("edited", "foreign", "addon/retired")) {
            Files.writeString(folder.resolve(file), "precious");
        }
        Files.writeString(folder.resolve("checked out"), "a\r\nb\r\n");
        Map<String, String> before = contents();
        String[] next = {"plain", "2", "edited", "1", "foreign", "2", "checked out", "c\n"};
        assertEquals(
                "[edited, foreign, retired]",
                assertThrows(BadInputException.class, () -> export(NEVER, next)).getMessage());
        assertEquals(before, contents());
        export(Export.Overwriting.ALWAYS, next);
        assertEquals(
                Map.of("plain", "2", "edited", "1", "foreign", "2", "checked out", "c\n", "mine", "0"), contents());
    }

    @Test
    void aFailureWhileMovingFilesIntoPlacePutsTheOldOnesBack() throws Exception {
        export(NEVER, "first", "1", "addon/old", "1");
        Files.writeString(folder.resolve("last"), "in the way");
        Export.Overwriting obstructing = files -> assertDoesNotThrow(() -> {
            Files.delete(folder.resolve("last"));
            Files.createDirectories(folder.resolve("last/full"));
        });
        assertThrows(BadInputException.class, () -> export(obstructing, "first", "2", "new/file", "2", "last", "2"));
        assertEquals(Map.of("first", "1", "addon/old", "1", "mine", "0"), contents());
        assertFalse(Files.exists(folder.resolve("new")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "a/../../up", "/root", "C:/x", "a\\..\\b", "line\nbreak"})
    void nothingIsWrittenOutside(String path) throws IOException {
        assertTrue(assertThrows(BadInputException.class, () -> export(NEVER, path, "1"))
                .getMessage()
                .endsWith("outside the export folder"));
        assertEquals(Map.of(), contents());
    }

    @Test
    void aLedgerCannotHaveAFileOutsideRemoved() throws Exception {
        Path outside = Files.writeString(folder.resolve("outside"), "1");
        folder = Files.createDirectories(folder.resolve("game/addon")).getParent();
        Files.writeString(
                folder.resolve(Ledger.NAME), "<<<<<<< HEAD\n" + Ledger.checksumOf(outside) + "  addon/../../outside\n");
        export(Export.Overwriting.ALWAYS, "scene", "1");
        assertTrue(Files.exists(outside));
    }
}
