package org.flockwright.render;

import java.awt.image.BufferedImage;
import java.util.List;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.World;

/**
 * Draws scenes in software, so that it works on any thread and with no display. What does not move is drawn once for
 * each camera position and kept. One thread at a time may use a renderer.
 */
public final class SceneRenderer {
    private static final Viewport STILL_SIZE = new Viewport(1280, 800, 1);

    private final AgentPainter agents = new AgentPainter();
    private final Backdrop backdrop = new Backdrop();
    private Picture picture;

    /** A finished picture of a whole scene: in 3D if anything flies, and from above otherwise. */
    public static Picture still(Frame frame) {
        World world = frame.scene().world();
        List<Flock> flocks = frame.scene().flocks();
        Camera camera = flocks.stream().anyMatch(Flock::spatial)
                ? orbitFitting(world, flocks, STILL_SIZE)
                : TopCamera.fitting(world.bounds(), STILL_SIZE);
        return new SceneRenderer().render(Sight.of(frame, camera, STILL_SIZE, Palette.LIGHT), true);
    }

    /** An orbit camera that shows the whole world, with its air if anything flies. */
    public static OrbitCamera orbitFitting(World world, List<Flock> flocks, Viewport viewport) {
        return OrbitCamera.fitting(
                world.bounds(), flocks.stream().anyMatch(Flock::spatial) ? world.height() : 0, viewport);
    }

    /**
     * Draws a picture, which is valid until the next call.
     *
     * @param polished whether to smooth the edges of a new 3D backdrop, which takes several times as long
     */
    public Picture render(Sight sight, boolean polished) {
        Projection projection = sight.camera().project(sight.viewport());
        picture = Picture.reuse(picture, sight.viewport(), BufferedImage.TYPE_INT_RGB);
        picture.copyFrom(backdrop.of(sight, polished));
        sight.heatMap()
                .ifPresent(heat ->
                        heat.paint(picture, projection, sight.stage().world().bounds(), 1));
        agents.paint(sight, projection, backdrop.terrain(), picture);
        return picture;
    }

    /** Whether polishing would improve the last picture. */
    public boolean isDraft() {
        return backdrop.isDraft();
    }
}
