package org.flockwright.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.render.Camera;
import org.flockwright.render.Palette;
import org.flockwright.render.SceneRenderer;
import org.flockwright.render.TopCamera;
import org.flockwright.render.Viewport;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.ui.Listeners;
import org.flockwright.ui.UiSignal;
import org.flockwright.ui.document.SceneDocument;

/** Shows a document's running scene through a camera. Pictures are drawn off the UI thread, which only shows them. */
public class SceneCanvas extends Canvas {
    private static final int MOST_STRETCH = 8;

    private final SceneDocument document;
    private final RenderLoop loop = new RenderLoop(this, this::order);
    private final List<Consumer<Overlay>> overlays = new ArrayList<>();
    private final Listeners cameraListeners = new Listeners();
    private boolean in3d;
    /** Empty until the designer moves it; till then the whole scene is kept in view. */
    private Optional<Camera> movedCamera = Optional.empty();

    public SceneCanvas(Composite parent, SceneDocument document) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.document = document;
        Runnable unsubscribe = document.player().listeners().add(new UiSignal(this, this::refresh));
        addListener(SWT.Dispose, event -> unsubscribe.run());
        addListener(SWT.Resize, event -> refresh());
        addListener(SWT.Paint, event -> paint(event.gc));
        // Without a key listener, a canvas cannot take the focus.
        addListener(SWT.KeyDown, event -> {});
        addListener(SWT.MouseDown, event -> setFocus());
    }

    public final SceneDocument document() {
        return document;
    }

    public final Viewport viewport() {
        Rectangle area = getClientArea();
        return new Viewport(Math.max(1, area.width), Math.max(1, area.height), loop.scale());
    }

    public final Palette palette() {
        return getParent().getBackground().getRGB().getHSB()[2] < 0.5 ? Palette.DARK : Palette.LIGHT;
    }

    public final Camera camera() {
        return movedCamera.orElseGet(() -> scene().<Camera>map(scene -> in3d
                        ? SceneRenderer.orbitFitting(scene, viewport())
                        : TopCamera.fitting(scene.world().bounds(), viewport()))
                .orElse(new TopCamera(0, 0, 1)));
    }

    public final void setCamera(Camera camera) {
        movedCamera = Optional.of(camera);
        cameraMoved();
    }

    /** Brings the whole scene into view, and keeps it there when the canvas is resized. */
    public final void fit() {
        movedCamera = Optional.empty();
        cameraMoved();
    }

    public final boolean isIn3d() {
        return in3d;
    }

    public final void setIn3d(boolean perspective) {
        in3d = perspective;
        fit();
    }

    public final Listeners cameraListeners() {
        return cameraListeners;
    }

    /** Adds something to draw over each picture, on the UI thread. */
    public final void addOverlay(Consumer<Overlay> overlay) {
        overlays.add(overlay);
    }

    /** The frame in the picture that is on the screen. */
    public final Optional<Frame> shownFrame() {
        return loop.shot().map(shot -> shot.order().frame());
    }

    public final void refresh() {
        if (isVisible()) {
            loop.request();
        }
    }

    private Optional<Scene> scene() {
        return document.player().status().frame().map(Frame::scene);
    }

    private void cameraMoved() {
        refresh();
        redraw();
        cameraListeners.fire();
    }

    private Optional<RenderLoop.Order> order() {
        return document.player()
                .status()
                .frame()
                .map(frame -> new RenderLoop.Order(frame, camera(), viewport(), palette()));
    }

    private void paint(GC gc) {
        Optional<RenderLoop.Shot> shot = loop.shot();
        shot.ifPresentOrElse(present -> paintShot(gc, present), () -> clear(gc));
        if (!order().equals(shot.map(RenderLoop.Shot::order))) {
            // Covers a canvas that has come into sight, and a change of theme or scale, while the scene is paused.
            refresh();
        }
        Overlay overlay = new Overlay(gc, camera(), viewport(), palette());
        overlays.forEach(painter -> painter.accept(overlay));
        if (scene().isEmpty()) {
            overlay.notice(document.whyNotRunning());
        }
    }

    private void paintShot(GC gc, RenderLoop.Shot shot) {
        RenderLoop.Order drawn = shot.order();
        if (!drawn.viewport().equals(viewport()) || !drawn.camera().equals(camera())) {
            clear(gc);
        }
        if (drawn.camera() instanceof TopCamera old && camera() instanceof TopCamera now && !old.equals(now)) {
            // Moving the old picture answers a pan or zoom at once, however long the new one takes.
            Viewport size = drawn.viewport();
            double factor = now.pointsPerMetre() / old.pointsPerMetre();
            double left = viewport().width() / 2.0 + (old.groundX(0, size) - now.centerX()) * now.pointsPerMetre();
            double top = viewport().height() / 2.0 + (old.groundZ(0, size) - now.centerZ()) * now.pointsPerMetre();
            if (factor < MOST_STRETCH
                    && Math.abs(left) + Math.abs(top) < MOST_STRETCH * (size.width() + size.height())) {
                gc.setInterpolation(SWT.NONE);
                gc.drawImage(
                        shot.image(),
                        0,
                        0,
                        size.width(),
                        size.height(),
                        (int) Math.round(left),
                        (int) Math.round(top),
                        (int) Math.round(size.width() * factor),
                        (int) Math.round(size.height() * factor));
            }
        } else {
            gc.drawImage(shot.image(), 0, 0);
        }
    }

    private void clear(GC gc) {
        gc.setBackground(Overlay.color(palette().outside()));
        gc.fillRectangle(getClientArea());
    }
}
