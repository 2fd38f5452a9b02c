package org.flockwright.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A fault in something that the user gave us. The message is one line: the file, the place, and the cause. */
public final class BadInputException extends Exception {
    public BadInputException(String message) {
        super(OneLine.of(message));
    }

    public BadInputException(Path file, String cause) {
        this(file + ": " + cause);
    }

    /** For a fault at a line, counted from 1. A line of 0 or less is unknown, and left out. */
    public BadInputException(Path file, int line, String cause) {
        this(file + (line > 0 ? ":" + line : "") + ": " + cause);
    }

    /** Puts a failure of the file system into words, for an action such as "read" or "write". */
    public static BadInputException cannot(String action, Path file, IOException failure) {
        return new BadInputException(file, "cannot " + action + ": " + reason(failure));
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, not a folder";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
