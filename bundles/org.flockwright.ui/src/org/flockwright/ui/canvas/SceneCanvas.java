package org.flockwright.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.flockwright.compiler.Blueprint;
import org.flockwright.render.Camera;
import org.flockwright.render.Palette;
import org.flockwright.render.Point3;
import org.flockwright.render.SceneRenderer;
import org.flockwright.render.Sight;
import org.flockwright.render.TopCamera;
import org.flockwright.render.Viewport;
import org.flockwright.runtime.Frame;
import org.flockwright.ui.Listeners;
import org.flockwright.ui.Themes;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.document.ViewOption;
import org.flockwright.ui.play.AgentId;
import org.flockwright.ui.play.Status;

/** Shows a document's running scene through a camera. Pictures are drawn off the UI thread, which only shows them. */
public class SceneCanvas extends Canvas {
    private static final int MOST_STRETCH = 8;
    private static final int AGENT_PICK_POINTS = 9;

    private final SceneDocument document;
    private final RenderLoop loop = new RenderLoop(this, this::order);
    private final List<Consumer<Overlay>> overlays = new ArrayList<>();
    private final Listeners cameraListeners = new Listeners();
    private boolean missedRefresh = true;
    private boolean in3d;
    /** Empty until the designer moves it; till then the whole scene is kept in view. */
    private Optional<Camera> movedCamera = Optional.empty();

    public SceneCanvas(Composite parent, SceneDocument document) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.document = document;
        Stream.of(
                        document.player().listeners(),
                        document.changes(),
                        document.selection().changes(),
                        document.options().changes(),
                        document.tracingChanges(),
                        document.background().results())
                .forEach(events -> events.follow(this, this::refresh));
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
        return Themes.paletteOf(getParent());
    }

    public final Camera camera() {
        Camera own = movedCamera.orElseGet(() -> blueprint()
                .<Camera>map(scene -> in3d
                        ? SceneRenderer.orbitFitting(scene.world(), scene.flocks(), viewport())
                        : TopCamera.fitting(scene.world().bounds(), viewport()))
                .orElse(new TopCamera(0, 0, 1)));
        return followed().map(own::centeredOn).orElse(own);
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

    /** The moment of the run in the picture that is on the screen. */
    public final Optional<Status.Moment> shownMoment() {
        return loop.shot().flatMap(shot -> shot.order().moment());
    }

    /** What the picture on the screen was drawn from. */
    public final Optional<Sight> shownSight() {
        return loop.shot().map(shot -> shot.order().sight());
    }

    /** The agent that is drawn nearest to a point of the view, if one is near. */
    public final Optional<AgentId> agentAt(int x, int y) {
        return shownSight().flatMap(sight -> AgentPicker.nearest(sight, x, y, AGENT_PICK_POINTS));
    }

    /** The scene to draw: the one that was in effect at the step shown. */
    protected Optional<Blueprint> blueprint() {
        return document.player().status().moment().map(Status.Moment::blueprint);
    }

    /** The point that the camera keeps in the middle. */
    protected Optional<Point3> followed() {
        return document.player()
                .status()
                .moment()
                .flatMap(Status.Moment::watched)
                .filter(watched -> document.options().isOn(ViewOption.FOLLOW))
                .map(Status.Watched::position);
    }

    private void refresh() {
        missedRefresh = !isVisible();
        if (!missedRefresh) {
            loop.request();
        }
    }

    private void cameraMoved() {
        refresh();
        redraw();
        cameraListeners.fire();
    }

    private Optional<RenderLoop.Order> order() {
        Optional<Status.Moment> moment = document.player().status().moment();
        Optional<Frame> frame = moment.map(Status.Moment::frame);
        // The player may move on between two questions, so the camera is aimed by the moment that is drawn.
        Camera camera = followed()
                .flatMap(place -> moment)
                .flatMap(Status.Moment::watched)
                .map(watched -> camera().centeredOn(watched.position()))
                .orElseGet(this::camera);
        return blueprint()
                .map(scene -> new RenderLoop.Order(
                        new Sight(
                                Stages.of(
                                        document,
                                        scene,
                                        frame.map(shown -> shown.scene().fields())
                                                .orElse(List.of())),
                                Stages.shown(
                                        frame.map(Frame::flocks).orElse(List.of()),
                                        flock -> flock.flock().id(),
                                        document.hidden()),
                                Stages.shown(
                                        frame.map(Frame::spots).orElse(List.of()),
                                        spot -> spot.zone().id(),
                                        document.hidden()),
                                frame.map(Frame::groups).orElse(List.of()),
                                moment.flatMap(Status.Moment::heatMap),
                                camera,
                                viewport(),
                                palette()),
                        moment));
    }

    private void paint(GC gc) {
        Optional<Sight> drawn = shownSight();
        // A plan answers a pan or zoom at once by moving its old picture; other views wait for the new one.
        Camera camera =
                in3d || followed().isPresent() ? drawn.map(Sight::camera).orElseGet(this::camera) : camera();
        loop.shot().ifPresentOrElse(shot -> paintShot(gc, shot, camera), () -> clear(gc));
        if (missedRefresh
                || drawn.filter(sight -> !sight.palette().equals(palette())
                                || !sight.viewport().equals(viewport()))
                        .isPresent()) {
            // Covers a canvas that has come into sight, and a change of theme or scale, while the scene is paused.
            refresh();
        }
        Overlay overlay = new Overlay(gc, camera, viewport(), palette());
        overlays.forEach(painter -> painter.accept(overlay));
        if (document.player().status().frame().isEmpty()) {
            overlay.notice(document.whyNotRunning());
        }
    }

    private void paintShot(GC gc, RenderLoop.Shot shot, Camera camera) {
        Sight drawn = shot.order().sight();
        Viewport size = drawn.viewport();
        if (!size.equals(viewport()) || !drawn.camera().equals(camera)) {
            clear(gc);
        }
        if (drawn.camera() instanceof TopCamera old && camera instanceof TopCamera now && !old.equals(now)) {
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
