package org.flockwright.ui.canvas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.flockwright.render.Camera;
import org.flockwright.render.Palette;
import org.flockwright.render.Picture;
import org.flockwright.render.SceneRenderer;
import org.flockwright.render.Viewport;
import org.flockwright.runtime.Frame;
import org.flockwright.ui.UiSignal;

/** Draws pictures on a thread of its own, one at a time, and hands each to the UI thread as an image. */
final class RenderLoop {
    /** What to draw. */
    record Order(Frame frame, Camera camera, Viewport viewport, Palette palette) {}

    /** A finished picture. */
    record Shot(Image image, Order order) {}

    private record Drawn(ImageData data, Order order, boolean draft) {}

    private final Control owner;
    private final Supplier<Optional<Order>> orders;
    private final SceneRenderer renderer = new SceneRenderer();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread worker = new Thread(work, "Flockwright renderer");
        worker.setDaemon(true);
        return worker;
    });
    private final UiSignal finished;
    private volatile Drawn drawn;
    private byte[] bytes = new byte[0];
    private Shot shot;
    private int greatestZoom = 100;
    private boolean busy;
    private boolean stale;

    RenderLoop(Control owner, Supplier<Optional<Order>> orders) {
        this.owner = owner;
        this.orders = orders;
        finished = new UiSignal(owner, this::present);
        owner.addListener(SWT.Dispose, event -> {
            thread.shutdown();
            replaceShot(null);
        });
    }

    /** Pixels for each point. SWT tells it only by the zoom at which it asks for images. */
    double scale() {
        return greatestZoom / 100.0;
    }

    Optional<Shot> shot() {
        return Optional.ofNullable(shot);
    }

    /** Asks for a new picture. While one is being drawn, any number of calls add up to one more. */
    void request() {
        stale = busy;
        if (busy) {
            return;
        }
        Optional<Order> order = orders.get();
        if (order.isEmpty()) {
            replaceShot(null);
            owner.redraw();
        } else if (shot == null || !order.get().equals(shot.order()) || drawn.draft()) {
            busy = true;
            thread.execute(() -> draw(order.get()));
        }
    }

    private void draw(Order order) {
        try {
            Picture picture = renderer.render(order.frame(), order.camera(), order.viewport(), order.palette());
            if (bytes.length != picture.pixels().length * Integer.BYTES) {
                bytes = new byte[picture.pixels().length * Integer.BYTES];
            }
            // This is the layout that the window systems use, so SWT copies it without converting each pixel.
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(picture.pixels());
            ImageData data = new ImageData(
                    picture.width(),
                    picture.height(),
                    Integer.SIZE,
                    new PaletteData(0xFF00, 0xFF0000, 0xFF000000),
                    Integer.BYTES,
                    bytes);
            drawn = new Drawn(data, order, renderer.isDraft());
        } catch (RuntimeException | OutOfMemoryError e) {
            drawn = new Drawn(null, order, false);
            ILog.of(RenderLoop.class).error("Cannot draw the scene", e);
        }
        finished.run();
    }

    private void present() {
        busy = false;
        Drawn result = drawn;
        if (result.data() != null) {
            replaceShot(new Shot(
                    new Image(owner.getDisplay(), (ImageDataProvider) zoom -> pixelsAt(zoom, result)), result.order()));
            owner.redraw();
            // Painting now keeps a stream of pictures from starving the window of its own repaints.
            owner.update();
        }
        if (stale || result.draft()) {
            request();
        }
    }

    private ImageData pixelsAt(int zoom, Drawn result) {
        greatestZoom = Math.max(greatestZoom, zoom);
        Viewport size = result.order().viewport();
        Viewport wanted = new Viewport(size.width(), size.height(), zoom / 100.0);
        return wanted.equals(size) ? result.data() : result.data().scaledTo(wanted.pixelWidth(), wanted.pixelHeight());
    }

    private void replaceShot(Shot next) {
        if (shot != null) {
            shot.image().dispose();
        }
        shot = next;
    }
}
