package org.flockwright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.flockwright.files.OneLine;

/**
 * Where a command writes.
 *
 * @param results for what a program may read
 * @param messages for people
 * @param interactive whether a person watches the messages, so that progress can rewrite its line
 */
public record Terminal(PrintWriter results, PrintWriter messages, boolean interactive) {
    /** Standard output and standard error, in UTF-8. */
    public static Terminal standard() {
        return new Terminal(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("flockwright.interactive"));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    void say(String message) {
        messages.println(OneLine.of(message));
    }
}
