package org.flockwright.cli;

import java.nio.file.Path;
import org.flockwright.model.value.Meta;
import picocli.CommandLine.Option;

/** The options of the commands that can write down a run. */
final class Recording {
    @Option(names = "--trace", paramLabel = "F.csv", description = "Writes every agent's state, from step 0 on.")
    Path trace;

    @Option(names = "--every", paramLabel = "K", description = "Traces only every K-th step.")
    Integer every;

    @Option(names = "--png", paramLabel = "F", description = "Writes a picture of the last step.")
    Path png;

    int stride() {
        return every == null ? 1 : every;
    }

    void check(Subcommand command, Path scene) {
        command.requireDifferent(scene, trace, png);
        command.requireWithin("--every", stride(), new Meta.Range(1, Integer.MAX_VALUE));
        if (every != null && trace == null) {
            throw command.badUsage("--every needs --trace");
        }
    }
}
