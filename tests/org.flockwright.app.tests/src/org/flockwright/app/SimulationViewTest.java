package org.flockwright.app;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.flockwright.render.OrbitCamera;
import org.flockwright.render.Palette;
import org.flockwright.render.TopCamera;
import org.flockwright.ui.canvas.SceneCanvas;
import org.flockwright.ui.document.SceneDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RealWorkbench.class)
class SimulationViewTest {
    private SceneDocument document;

    @BeforeEach
    void openTheFirstExample() {
        Hands.press("alt+f", "x", "Return");
        document = Ui.document("boids");
    }

    private long step() {
        return document.player().status().frame().orElseThrow().step();
    }

    @Test
    void pausesStepsResetsAndChangesSpeed() {
        Hands.click(Ui.tool("Pause"));
        Ui.tool("Play");
        long paused = step();
        Hands.click(Ui.tool("Step"));
        Ui.until("one more step", () -> step() == paused + 1);
        Hands.click(Ui.tool("Reset"));
        Ui.until("the start", () -> step() == 0);
        Hands.click(
                Hands.middle(Ui.find(Ui.window(), Combo.class, combo -> "Speed".equals(combo.getToolTipText()))), 5);
        Ui.until("double speed", () -> document.player().status().speed() == 2);
        Hands.press("F5");
        Ui.until("play", () -> step() > 5);
    }

    @Test
    void theCameraOrbitsZoomsAndGoesToTheTop() {
        SceneCanvas canvas = Ui.find(Ui.window(), SceneCanvas.class, SceneCanvas::isIn3d);
        OrbitCamera start = (OrbitCamera) Ui.get(canvas::camera);
        Point middle = Hands.middle(canvas);
        Hands.drag(middle, new Point(middle.x + 60, middle.y + 30), 1);
        Hands.click(middle, 4);
        Ui.until(
                "the orbit",
                () -> canvas.camera() instanceof OrbitCamera now
                        && now.yaw() < start.yaw()
                        && now.pitch() > start.pitch()
                        && now.distance() < start.distance());
        Hands.click(Ui.tool("Top view"));
        Ui.until("the top view", () -> canvas.camera() instanceof TopCamera);
    }

    @Test
    void bothThemesAreReadableAndTheCanvasFollowsThem() {
        SceneCanvas canvas = Ui.find(Ui.window(), SceneCanvas.class, SceneCanvas::isIn3d);
        Hands.press("alt+v", "t", "d");
        Ui.until("the dark palette", () -> canvas.palette().equals(Palette.DARK) && textStandsOut());
        Hands.press("alt+v", "t", "l");
        Ui.until("the light palette", () -> canvas.palette().equals(Palette.LIGHT) && textStandsOut());
    }

    private static boolean textStandsOut() {
        return Ui.all(Ui.window(), Control.class)
                .filter(control -> control instanceof Text
                        || control instanceof Tree
                        || control instanceof Label label && !label.getText().isEmpty())
                .allMatch(control -> Math.abs(control.getForeground().getRGB().getHSB()[2]
                                - control.getBackground().getRGB().getHSB()[2])
                        > 0.5);
    }
}
