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
        Path aside = target.resolveSibling(".flockwright-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + ".tmp");
        FileChannel channel = FileChannel.open(aside, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        staged.add(new Staged(file, aside, target));
        return channel;
    }

    private void makeFolder(Path folder) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            makeFolder(folder.getParent());
            Files.createDirectories(folder);
            newFolders.push(folder);
        }
    }

    /** Moves every file into place, and returns them as they were named. */
    public synchronized List<Path> commit() throws BadInputException {
        for (Staged file : staged) {
            try {
                if (Files.exists(file.target())
                        && file.target()
                                .getFileSystem()
                                .supportedFileAttributeViews()
                                .contains("posix")) {
                    Files.setPosixFilePermissions(file.aside(), Files.getPosixFilePermissions(file.target()));
                }
                Files.move(file.aside(), file.target(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw BadInputException.cannot("write", file.name(), e);
            }
        }
        List<Path> written = staged.stream().map(Staged::name).toList();
        staged.clear();
        newFolders.clear();
        return written;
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
        staged.forEach(file -> file.aside().toFile().delete());
        newFolders.forEach(folder -> folder.toFile().delete());
        staged.clear();
        newFolders.clear();
    }
}
