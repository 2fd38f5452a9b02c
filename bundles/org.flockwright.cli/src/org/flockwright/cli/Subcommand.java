package org.flockwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.flockwright.files.Decimals;
import org.flockwright.model.value.Meta;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share. */
abstract class Subcommand implements Callable<Integer> {
    final Terminal terminal;

    @Spec
    private CommandSpec spec;

    Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    final ParameterException badUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    final void requireWithin(String option, double value, Meta.Range range) {
        if (!range.contains(value)) {
            throw badUsage(option + " must be from " + Decimals.format(range.least()) + " to "
                    + Decimals.format(range.most()) + ", not " + Decimals.format(value));
        }
    }

    /** Refuses to write a result over the input, or two results to one file. A null path is no file. */
    final void requireDifferent(Path... files) {
        Set<Path> seen = new HashSet<>();
        for (Path file : files) {
            if (file != null && !seen.add(identity(file))) {
                throw badUsage(file + " is named twice, and would be overwritten");
            }
        }
    }

    static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notThereYet) {
            return file.toAbsolutePath().normalize();
        }
    }
}
