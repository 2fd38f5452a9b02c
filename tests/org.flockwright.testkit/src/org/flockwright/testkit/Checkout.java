package org.flockwright.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Places in and beside the checkout. */
public final class Checkout {
    private Checkout() {}

    public static Path path(String relative) {
        return Path.of(System.getProperty("flockwright.checkout"))
                .resolve(relative)
                .normalize();
    }

    /** A file of the collection of real levels. The test is skipped where that is absent. */
    public static Path realLevel(String relative) {
        Path levels = path("../shared/levels");
        Assumptions.assumeTrue(Files.isDirectory(levels), "The real levels are not at ../shared/levels");
        return levels.resolve(relative);
    }
}
