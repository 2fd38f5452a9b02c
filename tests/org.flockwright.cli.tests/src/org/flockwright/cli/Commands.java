package org.flockwright.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.flockwright.testkit.Outcome;

/** Runs commands in this process, with no display. */
final class Commands {
    private Commands() {}

    static Outcome run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Flockwright.run(
                Stream.of(arguments).map(Object::toString).toArray(String[]::new),
                new Terminal(new PrintWriter(out), new PrintWriter(err), false),
                scene -> false);
        return new Outcome(exitCode, out.toString(), err.toString());
    }
}
