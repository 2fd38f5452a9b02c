package org.flockwright.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.testkit.Checkout;

/** Scenes of the model's tests. */
public final class Samples {
    public static final Path FILE = Path.of("scenes", "sample.flock");

    private Samples() {}

    /** The text of a format 1 file that uses every class of the model. */
    public static String everything() throws IOException {
        return Files.readString(Checkout.path("tests/org.flockwright.model.tests/samples/format-1.flock"));
    }

    /** A scene with a default world on line 2, and the given elements from line 3. */
    public static SceneModel with(String elements) throws BadInputException {
        return SceneFile.parse(FILE, "<scene formatVersion='1'>\n<world/>\n" + elements + "\n</scene>");
    }
}
