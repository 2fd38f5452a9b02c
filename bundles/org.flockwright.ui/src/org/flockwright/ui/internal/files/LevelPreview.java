package org.flockwright.ui.internal.files;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.LevelPicture;
import org.flockwright.importer.format.Level;
import org.flockwright.model.SceneModel;
import org.flockwright.ui.UiSignal;
import org.flockwright.ui.document.LatestOnly;

/** Shows what an import would make, which it works out off the UI thread. */
final class LevelPreview {
    private static final int MARGIN = 6;

    private record View(Optional<BufferedImage> sketch, String caption) {}

    private final Canvas canvas;
    private final LatestOnly painter = new LatestOnly("Flockwright preview");
    private final UiSignal painted;
    private volatile View view = new View(Optional.empty(), "");
    private Image image;

    /** These belong to the painter's thread. */
    private Level pictured;

    private Optional<BufferedImage> picture = Optional.empty();

    LevelPreview(Composite parent) {
        canvas = new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        painted = new UiSignal(canvas, this::takeView);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Dispose, event -> {
            painter.close();
            Optional.ofNullable(image).ifPresent(Image::dispose);
        });
    }

    Control control() {
        return canvas;
    }

    void say(String text) {
        painter.submit(() -> publish(new View(Optional.empty(), text)));
    }

    void show(Path file, Level level, List<Level.Layer> solid) {
        painter.submit(() -> {
            Rectangle2D whole = new Rectangle2D.Double(level.x(), level.z(), level.width(), level.depth());
            try {
                SceneModel scene =
                        new LevelImport(file, level, solid, 1, 0).run().scene();
                picture = level == pictured ? picture : LevelPicture.of(level, whole);
                pictured = level;
                publish(new View(
                        Optional.of(LevelSketch.of(scene, picture, whole)),
                        Math.round(scene.getWorld().getWidth()) + " x "
                                + Math.round(scene.getWorld().getDepth()) + " cells, "
                                + Counts.of(scene.getObstacles().size(), "obstacle")));
            } catch (BadInputException e) {
                publish(new View(Optional.empty(), "No preview. Finish will say what is wrong."));
            }
        });
    }

    private void publish(View next) {
        view = next;
        painted.run();
    }

    private void takeView() {
        Optional.ofNullable(image).ifPresent(Image::dispose);
        image = view.sketch()
                .map(sketch -> {
                    ImageData data = new ImageData(
                            sketch.getWidth(), sketch.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
                    int[] pixels = ((DataBufferInt) sketch.getRaster().getDataBuffer()).getData();
                    data.setPixels(0, 0, pixels.length, pixels, 0);
                    return new Image(canvas.getDisplay(), data);
                })
                .orElse(null);
        canvas.setToolTipText(view.caption());
        canvas.redraw();
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        String caption = view.caption();
        Point text = gc.textExtent(caption);
        gc.drawText(
                caption,
                (area.width - text.x) / 2,
                image == null ? (area.height - text.y) / 2 : area.height - text.y - MARGIN,
                true);
        if (image != null) {
            Rectangle size = image.getBounds();
            int room = area.height - text.y - 3 * MARGIN;
            double scale = Math.min((area.width - 2.0 * MARGIN) / size.width, (double) room / size.height);
            int width = (int) Math.max(1, size.width * scale);
            int height = (int) Math.max(1, size.height * scale);
            gc.setInterpolation(SWT.HIGH);
            gc.drawImage(
                    image,
                    0,
                    0,
                    size.width,
                    size.height,
                    (area.width - width) / 2,
                    MARGIN + (room - height) / 2,
                    width,
                    height);
        }
    }
}
