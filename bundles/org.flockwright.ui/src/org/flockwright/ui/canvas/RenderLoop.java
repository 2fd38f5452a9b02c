package org.flockwright.ui.canvas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.flockwright.render.Picture;
import org.flockwright.render.SceneRenderer;
import org.flockwright.render.Sight;
import org.flockwright.render.Viewport;
import org.flockwright.ui.UiSignal;
import org.flockwright.ui.document.LatestOnly;
import org.flockwright.ui.play.Status;

/** Draws pictures on a thread of its own, one at a time, and hands each to the UI thread as an image. */
final class RenderLoop {
    /** What to draw, and the moment of the run that it is from. */
    record Order(Sight sight, Optional<Status.Moment> moment) {}

    /** A finished picture. */
    record Shot(Image image, Order order) {}

    private record Drawn(ImageData data, Order order, boolean draft, long millis) {}

    /** How long the camera and the stage must rest before the backdrop is polished. */
    private static final int SETTLING_MILLIS = 200;

    /** A picture that takes longer than this competes with the editing for the processor. */
    private static final int COSTLY_MILLIS = 8;

    private final Control owner;
    private final Runnable resume = this::resume;
    private final Supplier<Optional<Order>> orders;
    private final SceneRenderer renderer = new SceneRenderer();
    private final LatestOnly thread = new LatestOnly("Flockwright renderer");
    private final UiSignal finished;
    private final Runnable settle = this::settle;
    private volatile Drawn drawn;
    private byte[] bytes = new byte[0];
    private Shot shot;
    private int greatestZoom = 100;
    private boolean settled;
    private boolean busy;
    private boolean stale;

    RenderLoop(Control owner, Supplier<Optional<Order>> orders) {
        this.owner = owner;
        this.orders = orders;
        finished = new UiSignal(owner, this::present);
        owner.addListener(SWT.Dispose, event -> {
            event.display.timerExec(-1, settle);
            event.display.timerExec(-1, resume);
            thread.close();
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
        if (!busy) {
            orders.get().ifPresentOrElse(this::start, () -> {
                replaceShot(null);
                owner.redraw();
            });
        }
    }

    private void start(Order order) {
        Sight sight = order.sight();
        Sight last = drawn == null ? null : drawn.order().sight();
        if (last == null
                || !last.camera().equals(sight.camera())
                || !last.viewport().equals(sight.viewport())
                || !last.stage().equals(sight.stage())) {
            settled = false;
            owner.getDisplay().timerExec(SETTLING_MILLIS, settle);
        }
        if (shot == null || !sight.equals(last) || settled && drawn.draft()) {
            busy = true;
            boolean polished = settled;
            thread.submit(() -> draw(order, polished));
        }
    }

    private void settle() {
        settled = true;
        request();
    }

    private void draw(Order order, boolean polished) {
        long start = System.nanoTime();
        try {
            Picture picture = renderer.render(order.sight(), polished);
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
            drawn = new Drawn(
                    data, order, renderer.isDraft(), TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        } catch (RuntimeException | OutOfMemoryError e) {
            drawn = new Drawn(null, order, false, 0);
            ILog.of(RenderLoop.class).error("Cannot draw the scene", e);
        }
        finished.run();
    }

    private void present() {
        Drawn result = drawn;
        if (result.data() != null) {
            replaceShot(new Shot(
                    new Image(owner.getDisplay(), (ImageDataProvider) zoom -> pixelsAt(zoom, result)), result.order()));
            owner.redraw();
            // Painting now keeps a stream of pictures from starving the window of its own repaints.
            owner.update();
        }
        // While another canvas is being edited on, this one rests between costly pictures.
        if (!settled
                && result.millis() > COSTLY_MILLIS
                && owner.getDisplay().getFocusControl() instanceof SceneCanvas focused
                && focused != owner) {
            owner.getDisplay().timerExec((int) Math.min(SETTLING_MILLIS * 0.9, 4 * result.millis()), resume);
        } else {
            resume();
        }
    }

    private void resume() {
        busy = false;
        if (stale) {
            request();
        }
    }

    private ImageData pixelsAt(int zoom, Drawn result) {
        greatestZoom = Math.max(greatestZoom, zoom);
        Viewport size = result.order().sight().viewport();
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
