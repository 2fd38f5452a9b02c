package org.flockwright.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A run of a short command in a process of its own, for the sake of what it leaves cached. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Runs in the configuration's folder. The one argument says whether that is read-only. */
    public static void main(String[] arguments) throws IOException {
        Equinox.start(
                Product.running(),
                Path.of("").toAbsolutePath(),
                Boolean.parseBoolean(arguments[0]),
                Equinox.escape("info", "boids"));
    }

    /** Lets Equinox cache the resolved bundles and their extensions. */
    static void fill(Product product, Path configuration) throws IOException, InterruptedException {
        if (!run(product, configuration, false, "-Xshare:auto")) {
            throw new IOException("see the logs in " + configuration);
        }
    }

    /** Has Java archive the classes that it loads into a file in the configuration. Not every Java can. */
    static boolean archiveClasses(Product product, Path configuration, String fileName)
            throws IOException, InterruptedException {
        return run(product, configuration, true, "-XX:ArchiveClassesAtExit=" + fileName);
    }

    private static boolean run(Product product, Path configuration, boolean readOnly, String sharing)
            throws IOException, InterruptedException {
        List<String> options = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xlog:disable", sharing);
        Process process = product.java(options, Rehearsal.class, List.of(Boolean.toString(readOnly)))
                .directory(configuration.toFile())
                .redirectErrorStream(true)
                .redirectOutput(configuration.resolve("rehearsal.log").toFile())
                .start();
        return process.waitFor() == 0;
    }
}
