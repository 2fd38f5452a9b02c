package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.flockwright.examples.Example;
import org.flockwright.ui.document.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RealWorkbench.class)
class WelcomeTest {
    @Test
    void aPictureOpensItsExampleWhichPlaysOnBehindThePage() {
        Hands.press("alt+v", "w");
        for (Example example : Example.values()) {
            assertTrue(Ui.get(pictureOf(example)::getImage) != null);
        }
        Hands.click(pictureOf(Example.CURRENTS));
        Designer designer = Designer.on("currents");

        Hands.press("alt+v", "w");
        Ui.until("the welcome page", () -> Ui.page().getActiveEditor() instanceof WelcomePage);
        long step = designer.moment().frame().step();
        Ui.until("the scene to play on", () -> designer.moment().frame().step() > step + 30);
        assertEquals(Optional.of(designer.document()), Ui.get(() -> Documents.active(Ui.page())));
    }

    private static Button pictureOf(Example example) {
        return Ui.find(
                Ui.window(),
                Button.class,
                button -> ("Open the example " + example.id()).equals(button.getToolTipText()));
    }
}
