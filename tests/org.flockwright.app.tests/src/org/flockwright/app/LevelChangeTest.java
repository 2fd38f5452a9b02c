package org.flockwright.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.flockwright.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RealWorkbench.class)
class LevelChangeTest {
    @TempDir
    Path folder;

    private static void expectPreview(Shell wizard, String caption) {
        Ui.find(wizard, Label.class, label -> label.getText().equals(caption));
    }

    private static void answer(String button) {
        Hands.click(Ui.button(Ui.dialog("Re-import the Level?"), button));
        Ui.until("the window", () -> Display.getCurrent().getActiveShell() == Ui.window());
    }

    @Test
    void theTownIsPreviewedPaintedAndFollowedAsItChanges() throws IOException {
        Files.copy(Checkout.path("docs/town/tiles.png"), folder.resolve("tiles.png"));
        Path level = Files.copy(Checkout.path("docs/town/town.tmx"), folder.resolve("town.tmx"));
        String original = Files.readString(level);
        Hands.press("ctrl+i");
        Shell wizard = Ui.dialog("Import Level");
        Hands.replaceText(Ui.field(wizard, "Level:", Text.class), level.toString());
        expectPreview(wizard, "80 x 52 cells, 15 obstacles");
        Tree layers = Ui.find(wizard, Tree.class, any -> true);
        Hands.click(Ui.get(() -> Hands.middle(layers, layers.getItem(2).getBounds())), 1);
        Hands.press("space");
        expectPreview(wizard, "80 x 52 cells, 38 obstacles");
        Hands.click(Ui.button(wizard, "Finish"));
        Designer designer = Designer.on("town");
        Ui.until("the tiles", () -> designer.document().background().image().isPresent());
        designer.take("Marker");
        designer.click(40, 20);

        Files.writeString(level, original.replace("width=\"14\" height=\"14\"", "width=\"8\" height=\"8\""));
        answer("Re-import");
        designer.expectInFile("z=\"30.3125\" radius=\"0.25\"");
        designer.expectInFile("<marker");

        Files.writeString(level, original);
        answer("Not Now");
        Ui.until(
                "a warning",
                () -> designer.document().problems().stream()
                        .anyMatch(problem -> problem.cause().equals("its level town.tmx has changed")));
        Hands.press("ctrl+shift+i");
        Hands.click(Ui.button(Ui.dialog("Re-import Level"), "Finish"));
        designer.expectInFile("z=\"30.5\" radius=\"0.4375\"");
        Ui.until("no warning", () -> designer.document().problems().isEmpty());
    }

    @Test
    void aSceneClosesWhileTheFocusIsInAView() {
        Designer.onNewScene().clickInOutline("World", 0);
        Hands.press("ctrl+w");
        Ui.until("the tab to close", () -> Ui.page().getActiveEditor() == null);
    }
}
