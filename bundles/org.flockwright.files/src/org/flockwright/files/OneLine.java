package org.flockwright.files;

import java.util.HexFormat;

/** Makes users' text safe to show in a message of one line. */
public final class OneLine {
    private static final int LONGEST_QUOTE = 60;

    private OneLine() {}

    /** Spells out line breaks and other control characters, which would garble a terminal. */
    public static String of(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints().forEach(letter -> {
            if (letter == '\n') {
                line.append("\\n");
            } else if (Character.isISOControl(letter)) {
                line.append("\\u").append(HexFormat.of().toHexDigits((char) letter));
            } else {
                line.appendCodePoint(letter);
            }
        });
        return line.toString();
    }

    /** The text in quotation marks, cut short if it is long. */
    public static String quoted(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        return '"' + of(fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...") + '"';
    }
}
