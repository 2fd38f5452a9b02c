package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.flockwright.compiler.ModelGeometry;
import org.flockwright.examples.Example;
import org.flockwright.examples.SceneSource;
import org.flockwright.files.BadInputException;
import org.flockwright.model.file.SceneFile;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.SceneJson;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Levels;
import org.flockwright.testkit.Trespass;
import org.flockwright.testkit.Trials;
import org.flockwright.testkit.Validators;
import org.flockwright.ui.document.SceneDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(RealWorkbench.class)
class FileMenuTest {
    @TempDir
    Path folder;

    @Test
    void ourOwnTownGoesFromImportToExport() throws Exception {
        importRunSaveAndExport(
                Files.writeString(folder.resolve("town.tmx"), Levels.tmx(Levels.town())),
                Levels.blockedCells(Levels.town()));
    }

    @ParameterizedTest
    @CsvSource({"movingai/Berlin_0_256.map,17389", "tiled/themanaworld/maps/009-1.tmx,7377"})
    void aRealLevelGoesFromImportToExport(String level, int blockedCells) throws Exception {
        importRunSaveAndExport(Checkout.realLevel(level), blockedCells);
    }

    private void importRunSaveAndExport(Path level, long blockedCells) throws Exception {
        Hands.press("alt+f", "i");
        Shell wizard = Ui.dialog("Import Level");
        Hands.replaceText(Ui.field(wizard, "Level:", Text.class), level.toString());
        Hands.replaceText(Ui.field(wizard, "Flock:", Text.class), "2000");
        Hands.click(Ui.button(wizard, "Finish"));
        SceneDocument document = Ui.document(SceneSource.ofFile(level).name());
        assertEquals(blockedCells, Ui.get(() -> ModelGeometry.obstacleArea(document.model())));
        assertTrue(Ui.get(document::isDirty));

        Ui.until(
                "the flock to run",
                () -> document.player().status().frame().orElseThrow().step() > 120);
        Hands.press("alt+s", "p");
        Ui.until("the pause", () -> !document.player().status().playing());
        Frame shown = document.player().status().frame().orElseThrow();
        Trespass.assertClear(shown.scene(), shown.flocks().get(0));

        Hands.press("alt+f", "s");
        Hands.chooseFile("Save Scene", folder.resolve("saved.flock"));
        Ui.document("saved");
        assertEquals(
                2000,
                SceneFile.load(folder.resolve("saved.flock")).getFlocks().get(0).getCount());

        export("JSON");
        FlockFrame inGame = Trials.after(SceneJson.read(folder.resolve("game/scene.json")), (int) shown.step());
        IntStream.range(0, 2000)
                .forEach(agent -> assertEquals(
                        0, Trials.distance(inGame, agent, shown.flocks().get(0), agent)));
        export("glTF");
        Validators.assertValidGltf(folder.resolve("game/saved.glb"));
    }

    private void export(String format) {
        Ui.until("the window", () -> Display.getCurrent().getActiveShell() == Ui.window());
        Hands.press("alt+f", "e");
        Shell wizard = Ui.dialog("Export");

        Hands.replaceText(
                Ui.field(wizard, "Folder:", Text.class), folder.resolve("game").toString());
        Hands.click(Ui.button(wizard, format));
        Hands.click(Ui.button(wizard, "Finish"));
        Ui.until("the export to end", wizard::isDisposed);
    }

    @Test
    void anOpenedSceneComesBackThroughOpenRecent() throws BadInputException {
        Path file = folder.resolve("mine.flock");
        SceneFile.save(Example.BOIDS.load(), file);
        Hands.press("ctrl+o");
        Hands.chooseFile("Open Scene", file);
        Ui.document("mine");
        Hands.press("ctrl+w");
        Ui.until("the tab to close", () -> Ui.page().getActiveEditor() == null);
        Hands.press("alt+f", "r", "Return");
        assertEquals(Optional.of(file), Ui.document("mine").file());
    }

    @Test
    void aBrokenLevelIsExplainedInTheWizard() throws IOException {
        Path level = Files.writeString(folder.resolve("cut.map"), "type octile\nheight two");
        Hands.press("ctrl+i");
        Shell wizard = Ui.dialog("Import Level");
        Hands.replaceText(Ui.field(wizard, "Level:", Text.class), level.toString());
        Ui.find(
                wizard,
                Text.class,
                message -> message.getText().strip().equals(level + ":2: height: \"two\" is not a whole number"));
        assertFalse(Ui.get(() -> wizard.getDefaultButton().isEnabled()));
        Hands.press("Escape");
        Ui.until("the wizard to close", wizard::isDisposed);
    }
}
