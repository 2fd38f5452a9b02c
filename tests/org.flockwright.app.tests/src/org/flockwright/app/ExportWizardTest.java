package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.flockwright.examples.Example;
import org.flockwright.model.file.SceneFile;
import org.flockwright.runtime.SceneJson;
import org.flockwright.ui.document.SceneDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RealWorkbench.class)
class ExportWizardTest {
    @TempDir
    Path folder;

    private Path exported() {
        return folder.resolve("game/src/main/resources/flockwright/mine/scene.json");
    }

    private void untilExportedWith(int count) {
        Ui.until(
                "an export of " + count,
                () -> Files.exists(exported())
                        && assertDoesNotThrow(() -> SceneJson.read(exported())).agentCount() == count);
        Ui.until("the window", () -> Display.getCurrent().getActiveShell() == Ui.window());
    }

    private static void setCount(SceneDocument document, int count) {
        Ui.get(() -> {
            document.edits()
                    .apply(
                            "Change Count",
                            () -> document.model().getFlocks().get(0).setCount(count));
            return true;
        });
    }

    @Test
    void theWizardKnowsTheEngineAndTheExportRepeatsByKeyAndOnSaveButAsksAboutEditedFiles() throws Exception {
        Files.writeString(Files.createDirectories(folder.resolve("game")).resolve("build.gradle"), "");
        SceneFile.save(Example.DOVES.load(), folder.resolve("mine.flock"));
        Hands.press("ctrl+o");
        Hands.chooseFile("Open Scene", folder.resolve("mine.flock"));
        SceneDocument document = Ui.document("mine");
        Hands.press("ctrl+shift+e");
        Shell wizard = Ui.dialog("Export");
        Hands.replaceText(
                Ui.field(wizard, "Folder:", Text.class), folder.resolve("game").toString());
        Ui.find(wizard, Label.class, label -> label.getText().startsWith("This is a Java project. The scene is added"));
        Hands.click(Ui.button(wizard, "Export again whenever the scene is saved"));
        Hands.click(Ui.button(wizard, "Finish"));
        untilExportedWith(60);

        setCount(document, 61);
        Hands.press("ctrl+shift+e");
        untilExportedWith(61);

        // The choice outlasts the tab.
        Hands.press("ctrl+s", "ctrl+w");
        Ui.until("the tab to close", () -> Ui.page().getActiveEditor() == null);
        Hands.press("alt+f", "r", "Return");
        setCount(Ui.document("mine"), 62);
        Hands.press("ctrl+s");
        untilExportedWith(62);

        Files.writeString(exported(), "edited");
        for (String answer : List.of("Cancel Export", "Replace")) {
            Hands.press("ctrl+shift+e");
            Shell question = Ui.dialog("Replace Edited Files?");
            assertEquals("edited", Files.readString(exported()));
            Hands.click(Ui.button(question, answer));
            Ui.until("the window", () -> Display.getCurrent().getActiveShell() == Ui.window());
        }
        Ui.until("the file to be replaced", () -> exported().toFile().length() > 100);
        untilExportedWith(62);
    }
}
