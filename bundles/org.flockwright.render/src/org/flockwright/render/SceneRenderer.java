package org.flockwright.render;

import org.flockwright.runtime.Frame;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;

/**
 * Draws frames in software, so that it works on any thread and with no display. What does not move is drawn once for
 * each camera position and kept. One thread at a time may use a renderer.
 */
public final class SceneRenderer {
    private static final Viewport STILL_SIZE = new Viewport(1280, 800, 1);

    private final AgentPainter agents = new AgentPainter();
    private final Backdrop backdrop = new Backdrop();
    private Picture picture;

    /** A finished picture of a whole scene: in 3D if anything flies, and from above otherwise. */
    public static Picture still(Frame frame) {
        Scene scene = frame.scene();
        Camera camera = hasFliers(scene)
                ? orbitFitting(scene, STILL_SIZE)
                : TopCamera.fitting(scene.world().bounds(), STILL_SIZE);
        SceneRenderer renderer = new SceneRenderer();
        renderer.render(frame, camera, STILL_SIZE, Palette.LIGHT);
        return renderer.render(frame, camera, STILL_SIZE, Palette.LIGHT);
    }

    public static boolean hasFliers(Scene scene) {
        return scene.flocks().stream().anyMatch(Flock::spatial);
    }

    /** An orbit camera that shows the whole scene. */
    public static OrbitCamera orbitFitting(Scene scene, Viewport viewport) {
        return OrbitCamera.fitting(
                scene.world().bounds(), hasFliers(scene) ? scene.world().height() : 0, viewport);
    }

    /** Draws a frame. The picture is valid until the next call. */
    public Picture render(Frame frame, Camera camera, Viewport viewport, Palette palette) {
        picture = Picture.reuse(picture, viewport.pixelWidth(), viewport.pixelHeight());
        picture.copyFrom(backdrop.of(frame.scene(), camera, viewport, palette));
        agents.paint(frame, camera.project(viewport), backdrop.terrain(), picture);
        return picture;
    }

    /** Whether the last picture was a quick one for a moving camera, so that drawing it again would be smoother. */
    public boolean isDraft() {
        return backdrop.isDraft();
    }
}
