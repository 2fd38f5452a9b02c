package org.flockwright.ui.document;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.flockwright.files.BadInputException;
import org.flockwright.model.World;
import org.flockwright.model.validation.Problem;
import org.flockwright.render.GroundImage;
import org.flockwright.ui.Listeners;

/** Loads the picture that a world names, off the UI thread. */
public final class BackgroundImage implements AutoCloseable {
    private final LatestOnly loader = new LatestOnly("Flockwright background");
    private final Listeners results = new Listeners();
    private String path;
    private volatile Optional<GroundImage> image = Optional.empty();
    private volatile Optional<Problem> problem = Optional.empty();

    public Optional<GroundImage> image() {
        return image;
    }

    public Optional<Problem> problem() {
        return problem;
    }

    public Listeners results() {
        return results;
    }

    void update(World world) {
        String wanted = world.getBackground();
        if (!Objects.equals(wanted, path)) {
            path = wanted;
            loader.submit(() -> load(world, wanted));
        }
    }

    private void load(World world, String file) {
        image = Optional.empty();
        problem = Optional.empty();
        try {
            image = file == null || file.isEmpty() ? image : Optional.of(GroundImage.read(Path.of(file)));
        } catch (IOException | InvalidPathException e) {
            String cause = e instanceof IOException failure
                    ? BadInputException.cannot("read", Path.of(file), failure).getMessage()
                    : e.getMessage();
            problem = Optional.of(Problem.warning(world, "its background " + cause, "choose another picture"));
        }
        results.fire();
    }

    @Override
    public void close() {
        loader.close();
    }
}
