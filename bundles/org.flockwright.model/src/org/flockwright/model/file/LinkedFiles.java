package org.flockwright.model.file;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.flockwright.files.Links;

/** Converts the paths of linked files, so that a project can be moved, and a scene saved into another folder. */
final class LinkedFiles {
    private LinkedFiles() {}

    static String resolve(Path scene, String written) {
        try {
            // A path from another system's drive, or on a server, is kept as it is.
            return written.isEmpty() || Links.leavesForNetwork(scene, written) || written.matches("[A-Za-z]:[/\\\\].*")
                    ? written
                    : folderOf(scene)
                            .resolve(written.replace('\\', '/'))
                            .normalize()
                            .toString();
        } catch (InvalidPathException notAPathHere) {
            return written;
        }
    }

    static String relativize(Path scene, String absolute) {
        try {
            return Links.leavesForNetwork(scene, absolute)
                    ? absolute
                    : folderOf(scene).relativize(Path.of(absolute)).toString().replace(File.separatorChar, '/');
        } catch (IllegalArgumentException onAnotherDrive) {
            return absolute;
        }
    }

    private static Path folderOf(Path scene) {
        return scene.toAbsolutePath().normalize().getParent();
    }
}
