package org.flockwright.files;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Suggests what a mistyped word was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 20;

    private Spelling() {}

    /** The end of a complaint about an unknown word: the likeliest of the known ones, or else a list of them. */
    public static String advice(String typed, Collection<String> known) {
        Optional<String> meant = closest(typed, known);
        if (meant.isPresent()) {
            return "did you mean " + OneLine.quoted(meant.get()) + "?";
        }
        return known.isEmpty() ? "there are none to choose from" : "choose from " + list(known);
    }

    /** The words in quotation marks, with commas between them. */
    public static String list(Collection<String> words) {
        return words.stream().limit(MOST_LISTED).map(OneLine::quoted).collect(Collectors.joining(", "))
                + (words.size() > MOST_LISTED ? " and " + (words.size() - MOST_LISTED) + " more" : "");
    }

    /** The known word that is a likely misspelling away, if any. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        int allowed = Math.min(3, Math.max(1, typed.length() / 3));
        return known.stream()
                .filter(word -> Math.abs(word.length() - typed.length()) <= allowed && distance(typed, word) <= allowed)
                .min(Comparator.comparingInt(word -> distance(typed, word)));
    }

    /** The number of letters to add, drop, change or swap with the next, whatever their case. */
    private static int distance(String typed, String word) {
        String one = typed.toLowerCase(Locale.ROOT);
        String other = word.toLowerCase(Locale.ROOT);
        int[] beforeLast = new int[0];
        int[] last = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int[] row = new int[other.length() + 1];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int change = last[j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, 1 + Math.min(last[j], row[j - 1]));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
                }
            }
            beforeLast = last;
            last = row;
        }
        return last[other.length()];
    }
}
