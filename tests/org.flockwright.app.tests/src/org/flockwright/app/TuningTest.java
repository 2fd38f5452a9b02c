package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.flockwright.render.OrbitCamera;
import org.flockwright.render.Sight;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.testkit.Trials;
import org.flockwright.ui.canvas.SceneCanvas;
import org.flockwright.ui.play.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RealWorkbench.class)
class TuningTest {
    @TempDir
    Path folder;

    private Designer designer;

    @BeforeEach
    void openCurrents() {
        designer = Designer.onCurrents();
    }

    private float turnRateInTheRun() {
        return designer.moment().frame().scene().flocks().get(0).movement().turnRate();
    }

    @Test
    void aSliderActsWhileItIsHeldAndIsOneStepOrNone() {
        designer.clickInOutline("Crowd", 0);
        Point middle = Hands.middle(designer.field("Movement", "Turn rate", Canvas.class));
        long step = designer.moment().frame().step();
        Hands.hold(middle, new Point(middle.x - 300, middle.y), 1);
        Ui.until("the run to take it", () -> turnRateInTheRun() == 10);
        assertTrue(designer.moment().frame().step() > step);
        Hands.press("Escape");
        Hands.release(1);
        Ui.until(
                "the old value",
                () -> turnRateInTheRun() == 540 && !designer.document().isDirty());
        Hands.drag(middle, new Point(middle.x + 300, middle.y), 1);
        Ui.until("the new value", () -> turnRateInTheRun() == 900);
        Hands.press("ctrl+z");
        Ui.until("one undo", () -> !designer.document().isDirty());
    }

    @Test
    void aFlockThatArrivesAtAMarkerComesAlongWhileItIsDragged() {
        designer.take("Marker");
        designer.click(20, 35);
        designer.clickInOutline("Crowd", 0);
        designer.clickInProperties("Remove Follow field");
        Ui.until(
                "the removal",
                () -> Ui.all(Ui.window(), Label.class)
                        .noneMatch(label -> label.getText().equals("Follow field")));
        designer.addBehavior("Arrive");
        designer.take("Select");
        Hands.hold(designer.at(20, 35), designer.at(25, 85), 1);
        Ui.until("the crowd to gather at the held marker", () -> {
            FlockFrame flock = designer.moment().frame().flocks().get(0);
            return IntStream.range(0, 200)
                            .filter(agent -> Math.hypot(flock.x(agent) - 25, flock.z(agent) - 85) < 20)
                            .count()
                    > 150;
        });
        Hands.release(1);
    }

    @Test
    void aWrongValueIsRefusedInPlaceWithTheReason() {
        String start = designer.text();
        designer.clickInOutline("Source", 0);
        Map.of(
                        "-1",
                        "Not changed: it cannot be -1; use a value from 0 to 100000 m.",
                        "high",
                        "Not changed: \"high\" is not a number.",
                        "50",
                        "Not changed: its top is below its bottom; raise the top to 50 m or more.")
                .forEach((value, reason) -> {
                    designer.set("Zone", "Bottom", value);
                    Ui.find(Ui.window(), Label.class, label -> label.getText().equals(reason));
                });
        Hands.press("Escape");
        assertEquals(List.of(start, false), List.of(designer.text(), Ui.get(designer.document()::isDirty)));
    }

    @Test
    void aProblemAppearsAsItIsMadeAndLeadsToItsObjectWhileTheRestRuns() {
        designer.take("Rectangle");
        designer.drag(-1, 5, 15, 95);
        Table problems = Ui.find(
                Ui.window(),
                Table.class,
                table -> table.getItemCount() == 1
                        && table.getItem(0).getText().startsWith("flock \"Crowd\": it has no room"));
        Hands.click(Ui.get(() -> problems.toDisplay(60, problems.getItemHeight() / 2)), 1);
        designer.expectSelected("Crowd");
        Hands.press("ctrl+z");
        Ui.until(
                "the crowd to be back",
                () -> problems.getItemCount() == 0
                        && designer.moment().frame().scene().agentCount() == 200);
    }

    @Test
    void aBackgroundIsShownAndAMissingOneIsAWarning() throws IOException {
        Path picture = folder.resolve("level.png");
        designer.set("World", "Background", picture.toString());
        Ui.until("the warning", () -> designer.document().problems().toString().contains("no such file"));
        ImageIO.write(
                new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("real.png").toFile());
        designer.set("World", "Background", folder.resolve("real.png").toString());
        Ui.until(
                "the picture",
                () -> designer.canvas()
                                .shownSight()
                                .orElseThrow()
                                .stage()
                                .background()
                                .isPresent()
                        && designer.document().problems().isEmpty());
    }

    @Test
    void aClickedAgentShowsItsForcesAndTrailAndTheCameraFollowsIt() {
        Ui.until("the crowd to leave its zone", () -> designer.moment().frame().step() > 240);
        Hands.press("F5");
        Ui.until(
                "the pause",
                () -> !designer.document().player().status().playing()
                        && designer.canvas().shownMoment().orElseThrow().frame().step()
                                == designer.moment().frame().step());
        FlockFrame flock = designer.moment().frame().flocks().get(0);
        int agent = IntStream.range(0, 200)
                .filter(candidate ->
                        flock.x(candidate) > 14 && flock.x(candidate) < 26 && Math.abs(flock.z(candidate) - 36) < 8)
                .findFirst()
                .orElseThrow();
        designer.click(flock.x(agent), flock.z(agent));
        Status.Watched watched =
                Ui.await("the inspection", () -> designer.canvas().shownMoment().flatMap(Status.Moment::watched));
        assertEquals(
                List.of(agent, 2),
                List.of(watched.agent().number(), watched.inspection().forces().size()));
        assertTrue(watched.trail().size() > 10);

        Hands.click(Ui.tool("Follow the Selected Agent"));
        Hands.press("F6", "F6");
        SceneCanvas view = Ui.find(Ui.window(), SceneCanvas.class, SceneCanvas::isIn3d);
        Ui.until(
                "the camera to follow",
                () -> view.shownSight().orElseThrow().camera() instanceof OrbitCamera orbit
                        && orbit.target()
                                .equals(designer.moment()
                                        .watched()
                                        .orElseThrow()
                                        .position())
                        && !orbit.target().equals(watched.position()));
    }

    @Test
    void theTimelineGoesBackExactlyAndPlaysOn() {
        Ui.until("some history", () -> designer.moment().frame().step() > 200);
        Hands.click(Ui.find(
                Ui.window(),
                Canvas.class,
                canvas -> canvas.getClass().getSimpleName().equals("TimelineBar")));
        Ui.until(
                "the past",
                () -> !designer.document().player().status().playing()
                        && designer.moment().frame().step()
                                < designer.moment().span().last() * 0.6);
        Frame past = designer.moment().frame();
        FlockFrame expected = Trials.after(past.scene(), (int) past.step());
        IntStream.range(0, 200)
                .forEach(agent -> assertEquals(
                        0, Trials.distance(expected, agent, past.flocks().get(0), agent)));
        Hands.press("F5");
        Ui.until(
                "play",
                () -> designer.moment().frame().step() > past.step()
                        && designer.moment().samples().size() > 10);
    }

    @Test
    void savesAPictureWithTheHeatMapAndAnAnimatedGif() throws IOException {
        Hands.click(Ui.tool("Density Heat Map"));
        SceneCanvas view = Ui.find(
                Ui.window(),
                SceneCanvas.class,
                canvas -> canvas.isIn3d()
                        && canvas.shownSight().flatMap(Sight::heatMap).isPresent());
        Hands.click(Ui.tool("Save a picture"));
        Hands.chooseFile("Save Picture", folder.resolve("still"));
        Ui.until(
                "the picture",
                () -> Files.exists(folder.resolve("still.png"))
                        && Display.getCurrent().getActiveShell() == Ui.window());
        assertEquals(
                Ui.get(view::viewport).pixelWidth(),
                ImageIO.read(folder.resolve("still.png").toFile()).getWidth());

        Hands.click(Ui.tool("Save an animated GIF"));
        Ui.dialog("Animated GIF");
        Hands.press("1", "Return");
        Hands.chooseFile("Save Animated GIF", folder.resolve("run.gif"));
        Ui.until("the GIF", () -> Files.exists(folder.resolve("run.gif")));
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("run.gif").toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertEquals(25, reader.getNumImages(true));
            assertFalse(Arrays.equals(pixelsOf(reader.read(0)), pixelsOf(reader.read(24))));
        }
    }

    private static int[] pixelsOf(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
