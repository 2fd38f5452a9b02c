package org.flockwright.importer;

import org.flockwright.files.Counts;

/** Ends an import from within a sink, whose methods throw nothing checked. */
final class LevelTooLarge extends RuntimeException {
    LevelTooLarge(String what, int limit, String noun) {
        super(what + " more than the limit of " + Counts.of(limit, noun));
    }
}
