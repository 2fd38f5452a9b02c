package org.flockwright.importer;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flockwright.files.BadInputException;
import org.flockwright.files.ImageFile;
import org.flockwright.files.Links;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.format.Scenery;

/** Paints the scenery of a level into one picture. */
public final class LevelPicture implements Scenery.Easel {
    private static final int LARGEST_SIDE = 4096;
    private static final int LARGEST_SOURCE_SIDE = 8192;

    private final Map<List<Object>, Optional<BufferedImage>> sources = new HashMap<>();
    private final Rectangle2D view;
    private final int width;
    private final int height;
    private BufferedImage picture;
    private Graphics2D graphics;

    private LevelPicture(Rectangle2D view, double cellPixels) {
        this.view = view;
        double scale = Math.min(cellPixels, LARGEST_SIDE / Math.max(view.getWidth(), view.getHeight()));
        width = (int) Math.max(1, Math.round(view.getWidth() * scale));
        height = (int) Math.max(1, Math.round(view.getHeight() * scale));
    }

    /**
     * The picture, if the level has any of its images.
     *
     * @param view the part of the level to show, in cell widths
     */
    public static Optional<BufferedImage> of(Level level, Rectangle2D view) {
        LevelPicture easel = new LevelPicture(view, level.cellPixels() > 0 ? level.cellPixels() : LARGEST_SIDE);
        try {
            level.scenery().paintOn(easel);
        } catch (BadInputException damaged) {
            // A fault in a layer that is only looked at costs no more than the rest of the picture.
        }
        Optional.ofNullable(easel.graphics).ifPresent(Graphics2D::dispose);
        return Optional.ofNullable(easel.picture);
    }

    @Override
    public Optional<BufferedImage> picture(Path from, String link) {
        return sources.computeIfAbsent(
                List.of(from, link), missing -> Links.follow(from, link).flatMap(LevelPicture::read));
    }

    private static Optional<BufferedImage> read(Path file) {
        try {
            return Optional.of(ImageFile.read(file, LARGEST_SOURCE_SIDE));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    @Override
    public void draw(BufferedImage source, AffineTransform placement, double opacity) {
        if (picture == null) {
            picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
            graphics = picture.createGraphics();
            graphics.scale(width / view.getWidth(), height / view.getHeight());
            graphics.translate(-view.getX(), -view.getY());
        }
        graphics.setComposite(AlphaComposite.SrcOver.derive((float) Math.max(0, Math.min(1, opacity))));
        graphics.drawImage(source, placement, null);
    }
}
