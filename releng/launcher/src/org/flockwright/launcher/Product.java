package org.flockwright.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The built product, in a checkout or installed. Nothing is ever written into it.
 *
 * @param launcherJar which is {@code launcher/launcher.jar} in the product's folder
 */
record Product(Path launcherJar) {
    static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    static Product running() throws IOException {
        return new Product(Path.of(System.getProperty("java.class.path")).toRealPath());
    }

    Path folder() {
        return launcherJar.getParent().getParent();
    }

    /** The configuration as it was built, before Equinox has cached anything in it. */
    Path configuration() {
        return folder().resolve("configuration");
    }

    /** A line for each bundle: its name, version, place, start level, and whether it starts, with commas between. */
    List<String> bundles() throws IOException {
        return Files.readAllLines(configuration().resolve(BUNDLE_LIST));
    }

    Path jarOf(String bundle) throws IOException {
        for (String line : bundles()) {
            if (line.startsWith(bundle + ",")) {
                return folder().resolve(line.split(",")[2]);
            }
        }
        throw new IOException(folder() + " lacks " + bundle);
    }

    /** Changes whenever the product is moved, replaced or run by another Java. */
    String identity() throws IOException {
        return List.of(
                        launcherJar,
                        Files.getLastModifiedTime(launcherJar).toMillis(),
                        bundles(),
                        System.getProperty("java.home"),
                        System.getProperty("java.vm.version"))
                .toString();
    }

    /** The command that runs a class of the launcher in a new process, on the Java that runs this one. */
    ProcessBuilder java(List<String> options, Class<?> main, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(words(Files.readString(launcherJar.resolveSibling("java.options"))));
        command.addAll(options);
        command.addAll(List.of("-cp", launcherJar.toString(), main.getName()));
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }

    static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }
}
