package org.flockwright.exporter.godot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.render.Point3;
import org.flockwright.runtime.Playback;
import org.flockwright.runtime.Poses;
import org.flockwright.runtime.Simulation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a game's code can do with the nodes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NodesTest {
    private Printout engine;

    @BeforeAll
    void run(@TempDir Path folder) throws Exception {
        Game game = new Game(folder);
        game.export(Scenes.odd(), Scenes.ODD_NAME);
        game.put("name.txt", Scenes.ODD_NAME);
        game.export(Scenes.sentries(), "sentries");
        game.export(Example.HAWK);
        engine = game.run("nodes", "--scanned", "--locale", "tr-TR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3d", "2d"})
    void namesStayText(String dimension) {
        assertEquals(Scenes.ODD_NAME, engine.saw("project"));
        assertEquals("3", engine.saw("odd flocks in " + dimension));
        assertEquals(Scenes.ODD_NAME, engine.saw("odd state in " + dimension));
        assertEquals(Scenes.ODD_NAME, engine.saw("odd clip in " + dimension));
        assertEquals("0.5", engine.saw("odd variable in " + dimension));
        assertArrayEquals(
                dimension.equals("3d") ? new double[] {3, 0, 4} : new double[] {48, 64},
                engine.numbers("odd marker in " + dimension));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3d", "2d"})
    void messagesReachThoseTheyAreFor(String dimension) {
        assertEquals("Idle Alert Idle", engine.saw("sent to one in " + dimension));
        assertEquals("Idle Idle Idle", engine.saw("forced in " + dimension));
        assertEquals("Alert Alert Alert", engine.saw("sent to all in " + dimension));
        assertEquals("Alert Idle Idle", engine.saw("sent within in " + dimension));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3d", "2d"})
    void guardsReadTheVariablesAndMarkersThatTheGameSets(String dimension) {
        assertEquals("Alert Alert Idle", engine.saw("calmed in " + dimension));
        assertEquals("1.0", engine.saw("variable in " + dimension), "it is kept within its limits");
        assertEquals("Idle Idle Idle", engine.saw("all calmed in " + dimension));
        assertEquals("Alert Idle Alert", engine.saw("marker moved in " + dimension));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3d", "2d"})
    void eachChangeOfStateIsSignalledOnce(String dimension) {
        assertEquals(
                "1 Idle Alert, 1 Alert Idle, 0 Idle Alert, 1 Idle Alert, 2 Idle Alert, 2 Alert Idle, 0 Alert Idle, 1 Alert Idle, 0 Idle Alert, 2 Idle Alert",
                String.join(", ", engine.all("signal in " + dimension)));
        assertEquals("shout", engine.saw("clip in " + dimension));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3d", "2d"})
    void aListenerMayRestartTheScene(String dimension) {
        assertEquals("Idle Idle Idle", engine.saw("restarted in " + dimension));
    }

    @Test
    void aNodeCanBeMadeInCodeAndPutAnywhere() {
        assertEquals("3", engine.saw("agents of a node made in code"));
        assertArrayEquals(new double[] {102, 5, -1}, engine.numbers("marker of a turned node"), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 60, 144})
    void thePathIsTheEditorsAtAnyFrameRate(int frames) throws BadInputException {
        assertArrayEquals(pathInJava(frames, frames), engine.numbers("path at " + frames + " fps"), 1e-3);
        List<Point3> path = engine.points("path at " + frames + " fps");
        List<Point3> usual = engine.points("path at 60 fps");
        for (int third = 1; third <= 3; third++) {
            assertEquals(
                    0,
                    path.get(third * frames / 3 - 1)
                            .minus(usual.get(third * 20 - 1))
                            .length(),
                    1e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "tr", "ko"})
    void theGamesLocaleChangesNothing(String locale) {
        assertEquals("tr_TR", engine.saw("system's locale"));
        assertEquals(engine.saw("path at 60 fps"), engine.saw("path in " + locale));
    }

    @Test
    void aFrameOverItsBudgetTakesOneStep() throws BadInputException {
        assertArrayEquals(Arrays.copyOfRange(pathInJava(60, 2), 3, 6), engine.numbers("dove over budget"), 1e-3);
        assertEquals("9", engine.saw("limited doves"));
    }

    @Test
    void onlyWrongCallsAreReportedAndTheyChangeNothing() {
        assertEquals("""
                there is no flock "Nobody" among ["Sentries"]
                there is no marker "Nothing" among ["Thief"]
                a place must be finite
                seconds must be 0 or more, but is -1.0
                there is no state "Asleep" among ["Idle", "Alert"]
                a value must be a number
                flock "Sentries" has 3 agents, and no 3
                flock "Sentries" has 3 agents, and no -2
                cannot play its data: scene.flocks[0].behaviors[3]: unknown behaviour "juggle"
                cannot play its data: scene.flocks[0].senses.neighborhood: unknown type "farthest"
                cannot play its data: scene: it is damaged; export it again
                cannot play res://flockwright/sentries/generated/data.tres: there is no recording; export the scene with a bake
                """.lines().map(line -> "ERROR: Flockwright: " + line).toList(), engine.complaints());
        assertEquals("Idle Idle Idle", engine.saw("after misuse"));
        assertEquals(List.of("0", "0", "0"), engine.all("agents of a scene that is refused"));
    }

    private static double[] pathInJava(int framesPerSecond, int frames) throws BadInputException {
        try (Simulation simulation = new Simulation(Scenes.of(Example.HAWK))) {
            Playback playback = new Playback(simulation);
            Poses doves = playback.flock("Doves");
            DoubleStream.Builder path = DoubleStream.builder();
            for (int frame = 0; frame < frames; frame++) {
                playback.advance(1.0 / framesPerSecond);
                path.add(doves.x(7)).add(doves.y(7)).add(doves.z(7));
            }
            return path.build().toArray();
        }
    }
}
