package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.flockwright.examples.Example;
import org.flockwright.examples.SceneSource;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.ui.document.Documents;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RealWorkbench.class)
class ChangedOnDiskTest {
    private Path file;
    private String saved;
    private Designer designer;

    @BeforeEach
    void openAScene(@TempDir Path folder) throws BadInputException, IOException {
        file = folder.resolve("mine.flock");
        SceneFile.save(Example.BOIDS.load(), file);
        saved = Files.readString(file);
        Ui.run(() -> Documents.open(Ui.page(), SceneSource.ofFile(file)));
        designer = Designer.on("mine");
    }

    private String pull(String count) throws IOException {
        String pulled = saved.replace("count=\"700\"", "count=\"" + count + "\"")
                .replace("<scene ", "<!-- Pulled. -->\n<scene ");
        Files.writeString(file, pulled);
        return pulled;
    }

    private void answer(String title, String button) {
        Shell question = Ui.dialog(title);
        Hands.click(Ui.button(question, button));
        Ui.until("the window", () -> Display.getCurrent().getActiveShell() == Ui.window());
    }

    @Test
    void aSceneWithNoEditsIsReloadedAndRunsOn() throws IOException {
        String pulled = pull("40");
        Ui.until("the smaller flock", () -> designer.moment().frame().scene().agentCount() == 40);
        assertEquals(List.of(pulled, false), List.of(designer.text(), Ui.get(designer.document()::isDirty)));
    }

    @Test
    void editsAreAskedAboutAndSurviveEitherAnswer() throws IOException {
        designer.take("Marker");
        designer.click(20, 20);
        designer.expectInFile("<marker");
        pull("40");
        answer("Reload the Scene?", "Keep My Edits");
        designer.expectInFile("count=\"700\"");

        pull("50");
        answer("Reload the Scene?", "Reload");
        designer.expectInFile("count=\"50\"");
        assertFalse(designer.text().contains("<marker"));
        Hands.press("ctrl+z");
        designer.expectInFile("<marker");
    }

    @Test
    void aMergeConflictIsNamedWithItsLineAndTheSceneStays() throws IOException {
        Files.writeString(file, saved.replace("  <flock ", "<<<<<<< HEAD\n=======\n>>>>>>> theirs\n  <flock "));
        Ui.find(
                Ui.dialog("Cannot Reload the Scene"),
                Label.class,
                message -> message.getText().matches("(?s).*mine.flock:4: [^\n]*conflict.*"));
        answer("Cannot Reload the Scene", "OK");
        assertEquals(saved, designer.text());

        pull("40");
        designer.expectInFile("count=\"40\"");
    }
}
