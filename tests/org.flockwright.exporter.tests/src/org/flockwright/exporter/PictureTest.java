package org.flockwright.exporter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flockwright.render.Camera;
import org.flockwright.render.OrbitCamera;
import org.flockwright.render.Palette;
import org.flockwright.render.Picture;
import org.flockwright.render.Point3;
import org.flockwright.render.Projection;
import org.flockwright.render.SceneRenderer;
import org.flockwright.render.Sight;
import org.flockwright.render.TopCamera;
import org.flockwright.render.Viewport;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.testkit.SceneSketch;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;

class PictureTest {
    private static final Viewport VIEW = new Viewport(400, 300, 2);

    private final SceneSketch sketch = new SceneSketch();

    private Picture render(Camera camera) {
        return new SceneRenderer()
                .render(
                        Sight.of(Trials.watch(sketch.build(), 0, (before, after) -> {}), camera, VIEW, Palette.LIGHT),
                        false);
    }

    private static int colorAt(Picture picture, Camera camera, Point3 place) {
        Projection projection = camera.project(VIEW);
        Point3 view = projection.toView(place);
        return picture.pixels()[(int) projection.pixelY(view) * picture.width() + (int) projection.pixelX(view)]
                & 0xFFFFFF;
    }

    private static boolean isRed(int rgb) {
        return (rgb >> 16) > 2 * (rgb & 0xFF);
    }

    @Test
    void theTopViewIsAMapAtTheScreensDensity() {
        sketch.flocks.clear();
        sketch.add(3, SceneSketch.box(30, 0, 40, 10));
        Picture picture = render(new TopCamera(20, 15, 10));
        assertEquals(List.of(800, 600), List.of(picture.width(), picture.height()));
        assertEquals(Palette.LIGHT.obstacle(), picture.pixels()[110 * 800 + 710] & 0xFFFFFF);
        assertEquals(Palette.LIGHT.ground(), picture.pixels()[510 * 800 + 710] & 0xFFFFFF);
    }

    @Test
    void aFlierCastsAShadowAndHidesBehindATower() {
        sketch.flock.count = 1;
        sketch.flock.spatial = true;
        sketch.flock.radius = 1;
        sketch.spawn(sketch.flock, new Shape.Circle(21, 11, 0.001f), 5, 5);
        Camera camera = new OrbitCamera(new Point3(21, 0, 11), 0, 0.5, 40);
        Picture open = render(camera);
        assertTrue(isRed(colorAt(open, camera, new Point3(21, 5, 11))));
        assertTrue((colorAt(open, camera, new Point3(21, 0, 11)) & 0xFF) < (Palette.LIGHT.ground() & 0xFF) - 25);
        sketch.add(12, SceneSketch.box(15, 14, 27, 16));
        assertFalse(isRed(colorAt(render(camera), camera, new Point3(21, 5, 11))));
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        TopCamera before = new TopCamera(20, 15, 10);
        TopCamera after = before.zoomed(3, 37, 211, VIEW);
        assertEquals(before.groundX(37, VIEW), after.groundX(37, VIEW), 1e-9);
        assertEquals(before.groundZ(211, VIEW), after.groundZ(211, VIEW), 1e-9);
    }

    @Test
    void onlyAColourThatWouldVanishAgainstTheGroundIsChanged() {
        int starling = 0x2C3140;
        assertEquals(
                List.of(starling, 0xFFFFFF), List.of(Palette.LIGHT.visible(starling), Palette.DARK.visible(0xFFFFFF)));
        assertTrue((Palette.DARK.visible(starling) & 0xFF) > 150 && (Palette.LIGHT.visible(0xFFFFFF) & 0xFF) < 150);
    }
}
