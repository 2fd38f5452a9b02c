package org.flockwright.ui.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * What a scene's file held when the editor last read or wrote it.
 *
 * @param stamp changes whenever the file does, and is quick to take
 * @param digest of its text, whatever the line ends; empty if there is no file
 */
record DiskCopy(String stamp, String digest) {
    static final DiskCopy NONE = new DiskCopy("", "");

    static DiskCopy of(String stamp, String text) {
        try {
            return new DiskCopy(
                    stamp,
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256")
                                    .digest(text.replace("\r", "").getBytes(StandardCharsets.UTF_8))));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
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
