package org.flockwright.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.flockwright.files.BadInputException;

/** Damages a file in seeded ways, as a slip of the hand, a bad merge or a bad disk would. */
public final class Mutations {
    /** Reads a damaged file. It may refuse it, but must not fail in any other way. */
    @FunctionalInterface
    public interface Reader {
        void read(Path file) throws BadInputException;
    }

    private static final Pattern VALUE = Pattern.compile("-?[0-9]+(\\.[0-9]+)?|(?<=[\"'])[A-Za-z][\\w ./-]*(?=[\"'])");
    private static final List<String> ODD_VALUES = List.of(
            "",
            "0",
            "-1",
            "0.5",
            "3",
            "255",
            "4097",
            "16777216",
            "2147483647",
            "4294967295",
            "-2147483648",
            "1e30",
            "1e308",
            "1e999",
            "1e-300",
            "NaN",
            "null",
            "[]",
            "{}",
            "x",
            "..");

    private Mutations() {}

    /** Replaces the file with each mutant in turn, and checks that the reader both takes some and refuses some. */
    public static void assertSurvives(Path file, int mutants, Reader reader) throws IOException, BadInputException {
        reader.read(file);
        String original = Files.readString(file, StandardCharsets.ISO_8859_1);
        int refused = 0;
        for (int seed = 0; seed < mutants; seed++) {
            Files.writeString(file, mutate(original, new Random(seed * 7919L)), StandardCharsets.ISO_8859_1);
            try {
                reader.read(file);
            } catch (BadInputException e) {
                assertTrue(
                        e.getMessage().startsWith(file.getParent().toString())
                                && !e.getMessage().contains("Exception"),
                        "seed " + seed + ": " + e.getMessage());
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + e, e);
            }
        }
        assertTrue(refused > 0 && refused < mutants, refused + " were refused");
    }

    private static String mutate(String text, Random random) {
        StringBuilder mutant = new StringBuilder(text);
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(40));
        List<MatchResult> values = VALUE.matcher(text).results().toList();
        switch (values.isEmpty() ? random.nextInt(4) : random.nextInt(12)) {
            case 0 -> mutant.setLength(at);
            case 1 -> mutant.delete(at, end);
            case 2 -> mutant.insert(at, text.substring(at, end));
            case 3 -> mutant.setCharAt(at, (char) random.nextInt(256));
            case 4 -> mutant.delete(text.lastIndexOf('\n', at) + 1, Math.max(text.indexOf('\n', at), at) + 1);
            default -> {
                MatchResult value = values.get(random.nextInt(values.size()));
                mutant.replace(
                        value.start(),
                        value.end(),
                        random.nextInt(4) == 0
                                ? values.get(random.nextInt(values.size())).group()
                                : ODD_VALUES.get(random.nextInt(ODD_VALUES.size())));
            }
        }
        return mutant.toString();
    }
}
