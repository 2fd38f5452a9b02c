package org.flockwright.files;

import java.util.Locale;

/** Counts of things, in words. */
public final class Counts {
    private Counts() {}

    /** Such as "1 agent" or "2,000 agents". */
    public static String of(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
