package org.flockwright.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.flockwright.files.BadInputException;
import org.flockwright.files.StagedFiles;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesEveryOldFileAndNothingElse() throws Exception {
        Path old = Files.writeString(folder.resolve("old.txt"), "old");
        Path deep = folder.resolve("new/deep/file.txt");
        try (StagedFiles files = new StagedFiles()) {
            files.write(old, out -> out.write('n'));
            BadInputException fault = assertThrows(
                    BadInputException.class,
                    () -> files.write(deep, out -> {
                        out.write(new byte[100_000]);
                        throw new IOException("No space left on device");
                    }));
            assertEquals(deep + ": cannot write: No space left on device", fault.getMessage());
        }
        assertEquals("old", Files.readString(old));
        assertArrayEquals(new String[] {"old.txt"}, folder.toFile().list());
    }

    @Test
    void replacingKeepsALinkAndThePermissions() throws Exception {
        Assumptions.assumeTrue(
                folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path real = Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("real"), "old"), PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);
        StagedFiles.replace(link, out -> out.write('n'));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(real));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    }
}
