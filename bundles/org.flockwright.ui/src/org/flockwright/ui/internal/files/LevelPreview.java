package org.flockwright.ui.internal.files;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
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

    private final Composite frame;
    private final Canvas canvas;
    private final Label caption;
    private final LatestOnly painter = new LatestOnly("Flockwright preview");
    private final UiSignal painted;
    private volatile View view = new View(Optional.empty(), "");
    private Image image;

    /** These belong to the painter's thread. */
    private Level pictured;

    private Optional<BufferedImage> picture = Optional.empty();

    LevelPreview(Composite parent) {
        frame = new Composite(parent, SWT.BORDER);
        GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).applyTo(frame);
        canvas = new Canvas(frame, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        caption = new Label(frame, SWT.CENTER);
        GridDataFactory.fillDefaults().applyTo(caption);
        painted = new UiSignal(canvas, this::takeView);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Dispose, event -> {
            painter.close();
            Optional.ofNullable(image).ifPresent(Image::dispose);
        });
    }

    Control control() {
        return frame;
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
        caption.setText(view.caption());
        canvas.redraw();
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();

        if (image != null) {
            Rectangle size = image.getBounds();
            double scale = Math.min((double) area.width / size.width, (double) area.height / size.height);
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
                    (area.height - height) / 2,
                    width,
                    height);
        }
    }
}
