package org.flockwright.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a command did. */
public record Outcome(int exitCode, String out, String err) {
    private static final int PATIENCE_MINUTES = 5;

    public static Outcome of(String... command) {
        return of(new ProcessBuilder(command));
    }

    public static Outcome of(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("out", ".txt");
            Path err = Files.createTempFile("err", ".txt");
            Process process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                fail(command.command() + " hangs");
            }
            Outcome outcome = new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
            Files.delete(out);
            Files.delete(err);
            return outcome;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(command.command() + " did not run", e);
        }
    }

    public Outcome succeeded() {
        assertEquals(0, exitCode, out + err);
        return this;
    }

    /** The first value with this name in the JSON that was printed. */
    public String json(String name) {
        Matcher member = Pattern.compile('"' + name + "\": \"?([^\",\\n]*)").matcher(out);
        assertTrue(member.find(), "no " + name + " in " + out + err);
        return member.group(1);
    }

    public double number(String name) {
        return Double.parseDouble(json(name));
    }
}
