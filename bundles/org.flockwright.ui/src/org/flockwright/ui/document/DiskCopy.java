package org.flockwright.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.flockwright.files.Digests;

/**
 * What a scene's file held when the editor last read or wrote it.
 *
 * @param stamp changes whenever the file does, and is quick to take
 * @param digest of its text, whatever the line ends; empty if there is no file
 */
record DiskCopy(String stamp, String digest) {
    static final DiskCopy NONE = new DiskCopy("", "");

    static DiskCopy of(String stamp, String text) {
        return new DiskCopy(stamp, Digests.of(text.replace("\r", "")));
    }

    /** Empty for a file that is missing. */
    static String stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException missing) {
            return "";
        }
    }
}
