package org.flockwright.ui.document;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.flockwright.files.BadInputException;
import org.flockwright.files.ImageFile;
import org.flockwright.files.Links;
import org.flockwright.importer.LevelFormats;
import org.flockwright.importer.LevelPicture;
import org.flockwright.model.LevelSource;
import org.flockwright.model.World;
import org.flockwright.model.validation.Problem;
import org.flockwright.render.GroundImage;
import org.flockwright.ui.Listeners;

/** Loads the picture that a world names, or else paints that of its level, off the UI thread. */
public final class BackgroundImage implements AutoCloseable {
    private static final int LARGEST_SIDE = 8192;

    /** The part of a level that lies under the world, in cell widths. */
    private record LevelView(String path, Rectangle2D part) {}

    private final LatestOnly loader = new LatestOnly("Flockwright background");
    private final Listeners results = new Listeners();
    private Object shown = "";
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

    /** Takes the scene's file, or any path on this computer if it has none. */
    void update(World world, Path scene) {
        String own = Objects.requireNonNullElse(world.getBackground(), "");
        LevelSource level = world.getLevel();
        Object wanted = !own.isEmpty() || level == null || level.getPath() == null
                ? own
                : new LevelView(
                        level.getPath(),
                        new Rectangle2D.Double(
                                world.getX() / level.getCellSize(),
                                world.getZ() / level.getCellSize(),
                                world.getWidth() / level.getCellSize(),
                                world.getDepth() / level.getCellSize()));
        if (!wanted.equals(shown)) {
            shown = wanted;
            loader.submit(() -> {
                problem = Optional.empty();
                image = (wanted instanceof LevelView view ? paint(view, scene) : load(world, own, scene))
                        .map(GroundImage::of);
                results.fire();
            });
        }
    }

    /** Has the next update paint the level again. */
    void forgetLevel() {
        shown = shown instanceof LevelView ? "" : shown;
    }

    /** It is no fault if the level is missing: not everyone who has the scene has that. */
    private static Optional<BufferedImage> paint(LevelView view, Path scene) {
        Optional<Path> file = Links.follow(scene, view.path());
        try {
            return file.isPresent() && !view.part().isEmpty()
                    ? LevelPicture.of(LevelFormats.read(file.get()), view.part())
                    : Optional.empty();
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    private Optional<BufferedImage> load(World world, String link, Path scene) {
        try {
            return link.isEmpty()
                    ? Optional.empty()
                    : Optional.of(ImageFile.read(Links.require(scene, link), LARGEST_SIDE));
        } catch (BadInputException e) {
            problem = Optional.of(Problem.warning(world, "its background " + e.getMessage(), "choose another picture"));
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        loader.close();
    }
}
