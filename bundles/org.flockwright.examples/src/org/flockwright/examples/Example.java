package org.flockwright.examples;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.files.BadInputException;
import org.flockwright.files.TextFile;
import org.flockwright.model.SceneModel;
import org.flockwright.model.file.SceneFile;

/** The scenes that come with the product. */
public enum Example {
    BOIDS("Birds that flock in 3D among towers"),
    CURRENTS("A crowd that flows along control lines"),
    DOVES("Doves that fly, land, feed and take off"),
    HAWK("The doves, with a hawk and a player to flee from"),
    MARCH("Four groups on four roadmaps, through doors and round pillars"),
    STARLINGS("A murmuration of 20,000 that each mind seven others, and a falcon"),
    SWARM("100,000 agents on a wrapping world");

    /** The one that opens when no scene is named. */
    public static final Example FIRST = DOVES;

    private final String summary;

    Example(String summary) {
        this.summary = summary;
    }

    public static Optional<Example> named(String name) {
        return Stream.of(values())
                .filter(example -> example.id().equalsIgnoreCase(name))
                .findFirst();
    }

    /** What the command line calls it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String summary() {
        return summary;
    }

    /** A fresh copy of the scene. */
    public SceneModel load() throws BadInputException {
        Path name = Path.of(id());
        try (InputStream in = Example.class.getResourceAsStream("/scenes/" + id() + "." + SceneFile.EXTENSION)) {
            return SceneFile.parse(name, TextFile.read(name, in));
        } catch (IOException e) {
            throw BadInputException.cannot("read", name, e);
        }
    }
}
