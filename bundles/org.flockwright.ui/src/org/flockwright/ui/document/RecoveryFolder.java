package org.flockwright.ui.document;

import java.io.IOException;
import java.io.StringReader;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.StagedFiles;
import org.flockwright.model.file.SceneFile;

/**
 * Holds a copy of each scene that has unsaved edits. Every running editor has a folder of its own with a lock in it, which the
 * system lets go however the process ends. So a folder that can be locked was left by a crash.
 */
final class RecoveryFolder implements AutoCloseable {
    private static final String LOCK = "lock";
    private static final String NOTES = ".properties";

    /**
     * A scene that was left behind.
     *
     * @param file where it belongs, if it has been saved
     * @param digest that of the file as the editor last knew it
     */
    record Leftover(Path copy, String name, Optional<Path> file, String digest) {}

    private final Path folder;
    private final FileChannel lock;

    private RecoveryFolder(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static RecoveryFolder create(Path root) throws IOException {
        Path folder = Files.createDirectories(root.resolve(UUID.randomUUID().toString()));
        FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock.lock();
        return new RecoveryFolder(folder, lock);
    }

    /** Takes over the folders beside this one whose editors are gone. */
    List<RecoveryFolder> abandoned() throws IOException {
        List<RecoveryFolder> found = new ArrayList<>();
        for (Path other : list(folder.getParent())) {
            // Closing a second channel to our own lock would let go of it.
            if (!other.equals(folder) && Files.isRegularFile(other.resolve(LOCK))) {
                FileChannel channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE);
                if (channel.tryLock() == null) {
                    channel.close();
                } else {
                    found.add(new RecoveryFolder(other, channel));
                }
            }
        }
        return found;
    }

    Path newCopy() {
        return folder.resolve(UUID.randomUUID() + "." + SceneFile.EXTENSION);
    }

    static void write(Leftover scene, String text) throws BadInputException {
        Properties notes = new Properties();
        notes.setProperty("name", scene.name());
        notes.setProperty("digest", scene.digest());
        scene.file().ifPresent(file -> notes.setProperty("file", file.toString()));
        StagedFiles.replace(notesOf(scene.copy()), out -> notes.store(out, null));
        StagedFiles.replace(scene.copy(), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    static void delete(Path copy) {
        copy.toFile().delete();
        notesOf(copy).toFile().delete();
    }

    List<Leftover> leftovers() throws IOException {
        List<Leftover> found = new ArrayList<>();
        for (Path copy : list(folder)) {
            if (copy.toString().endsWith("." + SceneFile.EXTENSION)) {
                Properties notes = new Properties();
                if (Files.exists(notesOf(copy))) {
                    notes.load(new StringReader(Files.readString(notesOf(copy), StandardCharsets.ISO_8859_1)));
                }
                found.add(new Leftover(
                        copy,
                        notes.getProperty("name", "Recovered"),
                        Optional.ofNullable(notes.getProperty("file")).map(Path::of),
                        notes.getProperty("digest", "")));
            }
        }
        return found;
    }

    /** Lets go of the folder, and removes it unless it still holds a scene. */
    @Override
    public void close() throws IOException {
        lock.close();
        if (leftovers().isEmpty()) {
            list(folder).forEach(file -> file.toFile().delete());
            folder.toFile().delete();
        }
    }

    private static Path notesOf(Path copy) {
        return copy.resolveSibling(copy.getFileName() + NOTES);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
