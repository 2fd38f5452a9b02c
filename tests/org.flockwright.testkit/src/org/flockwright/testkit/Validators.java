package org.flockwright.testkit;

import java.nio.file.Path;

/** Other people's checkers for the formats that we export. */
public final class Validators {
    private Validators() {}

    /** Asserts that Khronos's validator has no error and no warning. */
    public static void assertValidGltf(Path file) {
        Outcome.of("node", script("gltf"), file.toString()).succeeded();
    }

    public static Outcome checkAgainstSchema(Path schema, Path file) {
        return Outcome.of("node", script("schema"), schema.toString(), file.toString());
    }

    private static String script(String name) {
        return Checkout.path("tests/validators/" + name + ".mjs").toString();
    }
}
