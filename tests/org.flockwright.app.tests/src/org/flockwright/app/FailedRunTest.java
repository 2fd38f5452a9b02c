package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.OptionalInt;
import org.flockwright.examples.Example;
import org.flockwright.ui.play.Cue;
import org.flockwright.ui.play.Player;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RealWorkbench.class)
class FailedRunTest {
    @Test
    void aFaultInAStepIsReportedAndTheEditsAndTheEditorSurvive() {
        Designer designer = Designer.onExample(Example.DOVES);
        Player player = designer.document().player();
        designer.take("Marker");
        designer.click(30, 30);
        designer.expectInFile("<marker");

        // No designer can send a message with no name, so it stands for a fault of ours.
        player.cue(new Cue(Cue.Kind.SEND_MESSAGE, "doves", OptionalInt.empty(), null));
        Ui.until("the report", () -> designer.document().whyNotRunning().startsWith("The simulation stopped"));
        assertFalse(player.status().playing());
        designer.expectInFile("<marker");

        Hands.press("shift+F5");
        Ui.until(
                "the run to be back",
                () -> player.status().frame().isPresent()
                        && player.status().failure().isEmpty());
        assertEquals(1, designer.moment().frame().scene().markers().size());
    }
}
