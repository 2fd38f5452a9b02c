package org.flockwright.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Files that are written aside and replace their targets only on {@link #commit}. Whatever fails before that, or is
 * killed, leaves the old files whole.
 */
public final class StagedFiles implements AutoCloseable {
    /** Writes the bytes of one file. It need not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException, BadInputException;
    }

    /** With nothing aside, the target is to be deleted. */
    private record Staged(Path name, Path aside, Path target) {}

    private final List<Staged> staged = new ArrayList<>();
    private final Deque<Path> newFolders = new ArrayDeque<>();
    private final Thread cleanUpOnExit = new Thread(this::discard);

    public StagedFiles() {
        Runtime.getRuntime().addShutdownHook(cleanUpOnExit);
    }

    /** Replaces one file in one move. */
    public static void replace(Path file, Content content) throws BadInputException {
        try (StagedFiles files = new StagedFiles()) {
            files.write(file, content);
            files.commit();
        }
    }

    /** Writes a file aside, and makes its folders where they are missing. */
    public void write(Path file, Content content) throws BadInputException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file, "cannot write: this is a folder");
        }
        try {
            // A pipe or a device cannot be replaced, only written to.
            boolean special = Files.exists(file) && !Files.isRegularFile(file);
            try (FileChannel channel = special ? FileChannel.open(file, StandardOpenOption.WRITE) : openAside(file)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                if (!special) {
                    channel.force(true);
                }
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }

    private synchronized FileChannel openAside(Path file) throws IOException {
        boolean exists = Files.exists(file);
        // The real path, so that saving through a link changes the file and keeps the link.
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        makeFolder(target.getParent());
        Path aside = besides(target);
        FileChannel channel = FileChannel.open(aside, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        staged.add(new Staged(file, aside, target));
        return channel;
    }

    private static Path besides(Path file) {
        return file.resolveSibling(".flockwright-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    public synchronized void delete(Path file) {
        staged.add(new Staged(file, null, file));
    }

    /** Leaves a file untouched if it already has the bytes that were written for it, and says whether it has. */
    public synchronized boolean dropIfUnchanged(Path file) throws BadInputException {
        try {
            for (Staged each : staged) {
                if (each.name().equals(file)
                        && Files.exists(each.target())
                        && Files.mismatch(each.aside(), each.target()) < 0) {
                    Files.delete(each.aside());
                    return staged.remove(each);
                }
            }
            return false;
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    private void makeFolder(Path folder) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            makeFolder(folder.getParent());
            Files.createDirectories(folder);
            newFolders.push(folder);
        }
    }

    /** Moves every file into place, and returns them as they were named. If one cannot be, those before it are put back. */
    public synchronized List<Path> commit() throws BadInputException {
        Deque<Staged> undoing = new ArrayDeque<>();
        for (Staged file : staged) {
            try {
                if (staged.size() > 1) {
                    undoing.push(new Staged(
                            file.name(), Files.exists(file.target()) ? keep(file.target()) : null, file.target()));
                }
                put(file);
            } catch (IOException e) {
                undo(undoing);
                throw BadInputException.cannot("write", file.name(), e);
            }
        }
        undoing.forEach(StagedFiles::deleteAside);
        List<Path> written = staged.stream().map(Staged::name).toList();
        staged.clear();
        newFolders.clear();
        return written;
    }

    private static Path keep(Path file) throws IOException {
        try {
            return Files.createLink(besides(file), file);
        } catch (IOException | UnsupportedOperationException noLinksHere) {
            return Files.copy(file, besides(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private static void put(Staged file) throws IOException {
        if (file.aside() == null) {
            Files.deleteIfExists(file.target());
            return;
        }
        if (Files.exists(file.target())
                && file.target().getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(file.aside(), Files.getPosixFilePermissions(file.target()));
        }
        Files.move(file.aside(), file.target(), StandardCopyOption.ATOMIC_MOVE);
    }

    private static void undo(Deque<Staged> undoing) {
        for (Staged old : undoing) {
            try {
                put(old);
                deleteAside(old);
            } catch (IOException stuck) {
                // The old bytes stay beside the file, so that they are not lost.
            }
        }
    }

    private static void deleteAside(Staged file) {
        if (file.aside() != null) {
            file.aside().toFile().delete();
        }
    }

    /** Removes whatever was not committed. */
    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUpOnExit);
        } catch (IllegalStateException exiting) {
            // The hook is already running, and has nothing left to do.
        }
    }

    private synchronized void discard() {
        staged.forEach(StagedFiles::deleteAside);
        newFolders.forEach(folder -> folder.toFile().delete());
        staged.clear();
        newFolders.clear();
    }
}
