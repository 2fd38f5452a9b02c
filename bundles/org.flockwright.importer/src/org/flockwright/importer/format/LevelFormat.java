package org.flockwright.importer.format;

import java.nio.file.Path;
import org.flockwright.files.BadInputException;

/** Reads one kind of level file. Contribute one to the extension point {@code org.flockwright.importer.formats}. */
public interface LevelFormat {
    /** Reads the level's size and lists its layers. */
    Level read(Path file) throws BadInputException;

    /** Whether a file is surely of this format. It is asked only where several formats share the file's ending. */
    default boolean recognizes(Path file) throws BadInputException {
        return false;
    }
}
