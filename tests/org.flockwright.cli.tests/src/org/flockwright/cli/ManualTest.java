package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands that the README and the manual give, and follows their links. */
class ManualTest {
    private static final Pattern COMMAND =
            Pattern.compile("\\./flockwright ((?:import|info|validate|run|route|export) [^`#\\n]*)");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");
    private static final String TOWN = "docs/town/town.tmx";
    private static final Set<String> TAKING_A_PATH = Set.of("-o", "--out");

    @TempDir
    Path folder;

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Checkout.path("docs"))) {
            return Stream.concat(
                            Stream.of("README.md"),
                            docs.map(page -> "docs/" + page.getFileName())
                                    .filter(page -> page.endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @Test
    void everyCommandWorksInTheOrderOfItsPage() throws IOException {
        int commands = 0;
        for (String page : pages()) {
            Path own = Files.createTempDirectory(folder, "page");
            Files.copy(
                    Checkout.path(TOWN),
                    Files.createDirectories(own.resolve(TOWN).getParent()).resolve("town.tmx"));
            for (Matcher command = COMMAND.matcher(Files.readString(Checkout.path(page))); command.find(); commands++) {
                String[] words = command.group(1).strip().split(" +");
                Outcome outcome = Commands.run(IntStream.range(0, words.length)
                        .mapToObj(at ->
                                words[at].matches(".*\\.[a-z]{3,5}") || at > 0 && TAKING_A_PATH.contains(words[at - 1])
                                        ? own.resolve(words[at])
                                        : words[at])
                        .toArray());
                assertEquals(0, outcome.exitCode(), page + ": " + command.group() + "\n" + outcome.err());
            }
        }
        assertTrue(commands >= 6, commands + " commands were found");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(String page) throws IOException {
        Path file = Checkout.path(page);
        for (Matcher link = LINK.matcher(Files.readString(file)); link.find(); ) {
            Path linked = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
            assertTrue(link.group(1).startsWith("https:") || Files.exists(linked), link.group());
            if (Files.exists(linked) && !link.group(2).isEmpty()) {
                assertTrue(
                        Files.readAllLines(linked).stream()
                                .filter(line -> line.startsWith("#"))
                                .anyMatch(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^a-z0-9 -]", "")
                                        .strip()
                                        .replace(' ', '-')
                                        .equals(link.group(2))),
                        link.group());
            }
        }
    }
}
