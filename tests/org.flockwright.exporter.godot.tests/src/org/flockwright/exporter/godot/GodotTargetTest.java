package org.flockwright.exporter.godot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.examples.Example;
import org.flockwright.exporter.Bake;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Neighborhood;
import org.flockwright.testkit.MachineSketch;
import org.flockwright.testkit.SceneSketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of an export, with no engine. */
class GodotTargetTest {
    private static final Bake SECOND = new Bake(1, false);

    @TempDir
    Path folder;

    @Test
    void anExistingProjectIsRecognisedAndKeepsItsSettings() throws Exception {
        Game game = Game.existing(folder);
        String settings = game.read("project.godot");
        assertEquals("godot", ExportTargets.recognising(folder).orElseThrow().id());
        assertEquals(List.of(), game.export(Example.HAWK).reports());
        assertEquals(settings, game.read("project.godot"));
        assertEquals(
                Set.of(".flockwright-export", "addons", "flockwright", "main.tscn", "project.godot"),
                filesIn(folder).keySet().stream()
                        .map(path -> path.getName(0).toString())
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ko-KR"})
    void theBytesAreTheSameAgainAndInAnyLocale(String language) throws Exception {
        Game usual = new Game(folder.resolve("usual"));
        usual.bake(Scenes.of(Example.HAWK), "HAWK I", SECOND);
        Map<Path, String> first = filesIn(usual.folder());
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            usual.bake(Scenes.of(Example.HAWK), "HAWK I", SECOND);
            new Game(folder.resolve("other")).bake(Scenes.of(Example.HAWK), "HAWK I", SECOND);
        } finally {
            Locale.setDefault(before);
        }
        assertEquals(first, filesIn(usual.folder()));
        assertEquals(first, filesIn(folder.resolve("other")));
    }

    @Test
    void oddNamesWriteNothingOutsideTheFolder() throws Exception {
        Path project = folder.resolve("a/b/project");
        new Game(project).export(Scenes.odd(), "../../" + Scenes.ODD_NAME);
        assertEquals(filesIn(project).size(), filesIn(folder).size());
        try (Stream<Path> scenes = Files.list(project.resolve("flockwright"))) {
            assertEquals(1, scenes.count());
        }
    }

    @Test
    void aFlockThatIsTooLargeIsReportedByName() throws Exception {
        Game game = new Game(folder);
        assertEquals(
                List.of(
                        "flock \"Swarm\": has 100,000 agents, too many for GDScript, so only 1,000 agents play live (the nodes' agent_limit); export with a bake to play it all"),
                game.export(Example.SWARM).reports());
        assertEquals(List.of(), game.export(Scenes.throng(100), "few").reports());
    }

    @Test
    void manyNearestNeighboursMakeASceneTooHeavy() {
        SceneSketch sketch = new SceneSketch();
        sketch.flock.count = 500;
        sketch.flock.senses = sketch.flock.senses.with(new Neighborhood.Nearest(7, 0));
        assertFalse(new Workload(sketch.build(), false).isTooHeavy());
        sketch.flock.senses = sketch.flock.senses.with(new Neighborhood.Nearest(100, 0));
        assertTrue(new Workload(sketch.build(), false).isTooHeavy());
    }

    @Test
    void aSceneThatIsTooHeavyIsReportedWithWhatItsRecordingCannotDo() throws Exception {
        SceneSketch sketch = MachineSketch.busy(new SceneSketch(), Machine.Scope.AGENT);
        sketch.flock.count = 500;
        Game game = new Game(folder);
        String heavy = "flock \"Flock\": is the heaviest of a scene that GDScript may not play live at full speed; ";
        assertEquals(
                List.of(heavy + "export with a bake to play it all"),
                game.export(sketch.build(), "heavy").reports());
        assertEquals(
                List.of(
                        heavy + "the nodes play the recording",
                        "marker \"Post\": moving it has no effect while the recording plays"),
                game.bake(sketch.build(), "heavy", SECOND).reports());
    }

    @Test
    void aRecordingThatAnExportDoesNotRenewIsReported() throws Exception {
        Game game = new Game(folder);
        assertEquals(List.of(), game.bake(Scenes.sentries(), "sentries", SECOND).reports());
        assertEquals(
                List.of(
                        "recording \"flockwright/sentries/generated/recording.tres\": is from an earlier export; export with a bake to renew it"),
                game.export(Scenes.sentries(), "sentries").reports());
    }

    @Test
    void everyScriptIsTyped() throws Exception {
        new Game(folder).export(Example.DOVES);
        Pattern untyped = Pattern.compile(
                "(?m)^\\s*(@\\S+ )?(var|const) \\w+( =|$)|^\\s*for \\w+ in |\\bfunc ?\\w*\\([^()]*\\):|\\bfunc ?\\w*\\(([^()]*, )?\\s*\\w+\\s*[,)]");
        Map<Path, String> scripts = filesIn(folder.resolve(Layout.ADD_ON));
        assertTrue(scripts.containsKey(Path.of("flockwright_3d.gd")));
        assertEquals(
                List.of(),
                scripts.entrySet().stream()
                        .filter(script -> script.getKey().toString().endsWith(".gd"))
                        .flatMap(script -> untyped.matcher(script.getValue())
                                .results()
                                .map(found -> script.getKey() + ": " + found.group()))
                        .toList());
    }

    private static Map<Path, String> filesIn(Path root) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(root.relativize(file), Files.readString(file));
            }
        }
        return texts;
    }
}
