package org.flockwright.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneJsonTest {
    private static final String SCENE = """
            {"formatVersion": 1,
             "world": {"bounds": {"minX": 0, "minZ": 0, "maxX": 1e1, "maxZ": 8}, "height": 5,
                       "edges": "wrap", "seed": "-9007199254740993", "timeStep": 0.02},
             "flocks": [], "zones": [], "fields": [], "machines": [], "roadmaps": [], "routes": [],
             "markers": [{"id": "m", "name": "\\"\\ud55c\\"\\n", "x": 1, "y": 2, "z": 3}],
             "obstacles": [{"id": "o", "name": "", "height": 2,
                            "shape": {"type": "circle", "x": 1, "z": 2, "radius": 0.5}}]}
            """;

    @Test
    void readsNumbersAndEscapesExactly() {
        Scene scene = SceneJson.parse("\uFEFF" + SCENE);
        assertEquals(
                new World(new Bounds(0, 0, 10, 8), 5, World.EdgeRule.WRAP, -9007199254740993L, 0.02), scene.world());
        assertEquals("\"한\"\n", scene.markers().get(0).name());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"radius\": 0.5 | \"radius\": -1 | scene.obstacles[0].shape: radius must be above 0",
                "\"height\": 5 | \"hight\": 5 | scene.world: \"height\" is missing",
                "\"zones\": [] | \"zones\": [], \"moods\": 1 | scene: \"moods\" is not known",
                "\"wrap\" | \"bounce\" | scene.world.edges: must be one of contain, wrap, respawn",
                "\"formatVersion\": 1 | \"formatVersion\": 2 | scene.formatVersion: this runtime reads up to version 1",
                "\"zones\": [] | \"zones\": [,] | line 4, column 26: a value is missing"
            })
    void namesThePlaceAndTheCauseOfAFault(String good, String bad, String expected) {
        String message = assertThrows(SceneException.class, () -> SceneJson.parse(SCENE.replace(good, bad)))
                .getMessage();
        assertTrue(message.startsWith(expected), message);
    }

    @Test
    void refusesEveryTruncationAndEndlessNesting() {
        for (int length = 0; length < SCENE.strip().length(); length++) {
            String cut = SCENE.substring(0, length);
            assertThrows(SceneException.class, () -> SceneJson.parse(cut));
        }
        assertThrows(SceneException.class, () -> SceneJson.parse("[".repeat(100_000)));
    }
}
