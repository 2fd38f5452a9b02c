package org.flockwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flockwright.testkit.Outcome;

/**
 * An archive, unpacked where its user cannot write. Permissions do not bind root, so root runs it as nobody.
 *
 * @param folder the product's
 * @param home the user's, where commands run
 */
record Installation(Path folder, Path home) {
    /** The tests' commands end before the optimizing compiler and the usual collector would pay off. */
    static final String SHORT_RUNS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private static final boolean AS_ROOT = Outcome.of("id", "-u").out().strip().equals("0");

    /** The new folder must have no space in its path, since {@code JAVA_OPTS} cannot carry one. */
    static Installation of(Path archive, Path newFolder) throws IOException {
        Path programs = Files.createDirectories(newFolder.resolve("my 프로그램"));
        Path home = Files.createDirectory(newFolder.resolve("home"));
        Outcome.of("tar", "-xf", archive.toString(), "-C", programs.toString()).succeeded();
        Outcome.of("chmod", "-R", "a-w", programs.toString()).succeeded();
        Outcome.of("chmod", "a+rwx", home.toString()).succeeded();
        try (Stream<Path> unpacked = Files.list(programs)) {
            return new Installation(unpacked.findFirst().orElseThrow(), home);
        }
    }

    /** A command of the user's, who has no display, no locale and no Java. */
    ProcessBuilder asUser(Object... words) {
        List<String> command = new ArrayList<>(
                AS_ROOT ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups") : List.of());
        Stream.of(words).map(Object::toString).forEach(command::add);
        ProcessBuilder process = new ProcessBuilder(command).directory(home.toFile());
        process.environment().keySet().retainAll(List.of("PATH"));
        process.environment()
                .putAll(Map.of(
                        "HOME",
                        home.toString(),
                        "XDG_CACHE_HOME",
                        caches().toString(),
                        "JAVA_OPTS",
                        SHORT_RUNS + " -Duser.home=" + home,
                        "JAVA_HOME",
                        "/no/java"));
        return process;
    }

    ProcessBuilder flockwright(String... arguments) {
        return asUser(Stream.concat(Stream.of(folder.resolve("flockwright")), Stream.of(arguments))
                .toArray());
    }

    Outcome run(String... arguments) {
        return Outcome.of(flockwright(arguments));
    }

    Path caches() {
        return home.resolve("my caches");
    }

    /** Every file and folder of the product, with the time of its last change. */
    List<String> listing() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted().toList()) {
                lines.add(file + " " + Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS));
            }
        }
        return lines;
    }
}
