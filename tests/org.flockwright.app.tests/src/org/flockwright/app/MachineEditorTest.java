package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Label;
import org.flockwright.examples.Example;
import org.flockwright.ui.fsm.DiagramCanvas;
import org.flockwright.ui.fsm.diagram.Arrow;
import org.flockwright.ui.fsm.diagram.Place;
import org.flockwright.ui.play.Player;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RealWorkbench.class)
class MachineEditorTest {
    @Test
    void aFleeingStateThatIsAddedDuringTheRunIsEntered() {
        Diagrammer diagram = Diagrammer.on(Example.DOVES);
        Designer designer = diagram.designer();
        String before = designer.text();
        designer.take("Marker");
        designer.click(36, 53);
        designer.set("Marker", "Name", "Cat");
        diagram.doubleClick(diagram.at(() -> new Place(460, -55)));
        diagram.enter("Fleeing");
        designer.addBehavior("Flee");
        designer.expectInFile("<flee weight=\"1\" target=\"marker-");
        Hands.drag(diagram.rimOf("Any state"), diagram.middleOf("Fleeing"), 1);
        diagram.type("dist");
        Hands.press("Return");
        diagram.type("Ca");
        Hands.press("Return");
        diagram.enter(") < 90");
        designer.expectInFile("guard=\"distance(Cat) &lt; 90\"");
        diagram.expectState("Fleeing");
        assertTrue(designer.document().player().status().playing());
        assertFalse(designer.moment().span().edits().isEmpty(), "the run went on, and did not restart");
        Ui.until(
                "a band for it on the timeline",
                () -> designer.moment().samples().stream()
                        .anyMatch(sample -> sample.bands()
                                .get("doves")
                                .get(0)
                                .state()
                                .name()
                                .equals("Fleeing")));

        designer.clickInOutline("Cat", 0);
        designer.set("Marker", "Name", "Old Tom");
        designer.expectInFile("distance(Old Tom)");
        Hands.click(diagram.middleOf("Flying"), 1);
        designer.undoEverything();
        assertEquals(before, designer.text());
        diagram.expectState("Flying");
    }

    @Test
    void arrowsAreDrawnBentReconnectedCopiedAndLaidOut() {
        Diagrammer diagram = Diagrammer.on(Example.DOVES);
        Designer designer = diagram.designer();
        String before = designer.text();
        Hands.drag(diagram.middleOf("Landing"), diagram.middleOf("Flying"), 1);
        diagram.enter("tim > 30");
        Ui.until(
                "a mark",
                () -> !diagram.canvas()
                        .highlights()
                        .problemsOf(diagram.arrow("Landing → Flying").transition())
                        .isEmpty());
        Ui.find(
                Ui.window(),
                Label.class,
                label -> label.getText()
                        .equals("At column 1: there is no variable or word \"tim\"; did you mean \"time\"?"));
        Hands.click(designer.field("Transition", "Guard", StyledText.class));
        Hands.press("ctrl+a");
        Hands.type("time > 30");
        Hands.press("Return");
        Ui.until("no problems", () -> designer.document().problems().isEmpty());
        designer.clickInProperties("Give it a higher priority");
        Ui.until(
                "the first place",
                () -> diagram.arrow("Landing → Flying").tag().priority().equals("1"));

        Hands.drag(diagram.at(() -> diagram.arrow("Landing → Flying").curve().end()), diagram.middleOf("TakingOff"), 1);
        diagram.expectArrows("Landing → TakingOff");
        Hands.drag(diagram.labelOf("Landing → TakingOff"), diagram.at(() -> new Place(250, 130)), 1);
        designer.expectInFile("bends=\"2");
        Hands.drag(diagram.rimOf("Eating"), diagram.middleOf("Eating"), 1);
        diagram.type("");
        Hands.press("Escape");
        designer.set("Transition", "Message", "crumbs");
        designer.expectInFile("to=\"eating\" message=\"crumbs\"");

        String drawn = designer.text();
        Hands.hold(diagram.middleOf("Flying"), diagram.at(() -> new Place(230, 0)), 1);
        Hands.press("Escape");
        Hands.release(1);
        assertEquals(drawn, designer.text());
        Hands.press("F2");
        diagram.enter("Aloft");
        Hands.xdotool("keydown", "shift");
        Hands.click(diagram.middleOf("Landing"), 1);
        Hands.xdotool("keyup", "shift");
        Hands.press("ctrl+c", "ctrl+v");
        diagram.expectArrows("Aloft 2 → Landing 2");
        Hands.click(Ui.tool("Lay out"));
        Ui.until("the layout", () -> designer.document().edits().undoLabel().equals(Optional.of("Lay Out")));
        Ui.run(() -> DiagramTest.assertTidy(diagram.canvas().diagram().orElseThrow()));
        designer.undoEverything();
        assertEquals(before, designer.text());
    }

    @Test
    void statesAreForcedBrokenOnAndReplayedAndMessagesSentByHand() {
        Diagrammer diagram = Diagrammer.on(Example.HAWK);
        Player player = diagram.designer().document().player();
        diagram.pick(diagram.middleOf("Fleeing"), 1);
        Hands.click(Ui.tool("Send a message"));
        Hands.pickFromMenu(0);
        diagram.expectState("Fleeing");
        Ui.until("the break", () -> !player.status().playing());
        assertEquals(
                1,
                Ui.get(() -> diagram.canvas()
                        .highlights()
                        .pulse()
                        .orElseThrow()
                        .flash(diagram.canvas().diagram().orElseThrow().arrows().stream()
                                .map(Arrow::transition)
                                .filter(way -> way.getId().equals("startled"))
                                .findFirst()
                                .orElseThrow())));

        long broke = diagram.designer().moment().frame().step();
        diagram.pick(diagram.middleOf("Eating"), 0);
        diagram.expectState("Eating");
        player.seek(broke - 1);
        diagram.expectState("Flying");
        player.seek(broke);
        diagram.expectState("Fleeing");
        player.seek(broke + 1);
        diagram.expectState("Eating");
    }

    @Test
    void aFlockGetsAMachineAndItsDiagramIsSavedAsPictures(@TempDir Path folder) throws IOException {
        Designer designer = Designer.onExample(Example.BOIDS);
        Ui.until(
                "no diagram",
                () -> Ui.all(Ui.window(), DiagramCanvas.class).findAny().isEmpty());
        designer.clickInOutline("Boids", 0);
        designer.clickInProperties("Start a new state machine");
        Diagrammer.of(designer).expectState("Roaming");
        for (int format = 0; format < 2; format++) {
            Path file = folder.resolve(format == 0 ? "a.svg" : "a.png");
            Hands.click(Ui.tool("Save the diagram"));
            Hands.pickFromMenu(format);
            Hands.chooseFile("Save Diagram", file);
            Ui.until("the file", () -> Files.exists(file));
        }
        assertTrue(Files.readString(folder.resolve("a.svg")).contains(">Level flight</text>"));
        BufferedImage png = ImageIO.read(folder.resolve("a.png").toFile());
        assertTrue(
                IntStream.of(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                                .filter(rgb -> rgb == 0xFF3B8BE0)
                                .count()
                        > 500,
                "the state's outline");
    }
}
