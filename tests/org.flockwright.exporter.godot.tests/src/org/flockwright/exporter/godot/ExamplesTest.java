package org.flockwright.exporter.godot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.render.Point3;
import org.flockwright.runtime.scene.Field;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The examples do in the game what they are about. The march takes long, so only {@link ConformanceTest} plays it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExamplesTest {
    private Printout engine;

    @BeforeAll
    void run(@TempDir Path folder) throws Exception {
        Game game = Game.existing(folder);
        for (Example example : List.of(Example.DOVES, Example.HAWK, Example.CURRENTS)) {
            game.export(example);
        }
        engine = game.run("examples").withoutComplaints();
    }

    @Test
    void dovesGoThroughTheirCycle() {
        assertEquals(
                List.of("Flying Landing glide", "Landing Eating peck", "Eating TakingOff flap", "TakingOff Flying fly"),
                engine.all("doves change"));
        assertTrue(heights("doves on entering Eating").getMax() < 0.5);
        assertTrue(heights("doves on entering Flying").getMin() > 4.8);
    }

    @Test
    void thePlayerScattersTheDovesWhileTheHawkKeepsAway() {
        assertEquals("Eating", engine.saw("doves left in peace"));
        assertEquals("Fleeing", engine.saw("doves near the player"));
        assertEquals("Circling", engine.saw("hawk meanwhile"));
        assertEquals(4, nearestToThePlayer("startled doves"), 0.2);
        assertTrue(nearestToThePlayer("scattered doves") > 8);
        assertTrue(heights("scattered doves").getMin() > 2);
    }

    @Test
    void theCrowdFlowsWithTheCurrents() throws BadInputException {
        Field field = Scenes.of(Example.CURRENTS).fields().get(0);
        List<Point3> before = engine.points("crowd");
        List<Point3> after = engine.points("crowd a step later");
        double agreement = IntStream.range(0, before.size())
                .mapToDouble(agent -> {
                    Point3 at = before.get(agent);
                    Point3 stride = after.get(agent).minus(at);
                    float[] flow = new float[3];
                    field.sample((float) at.x(), 0, (float) at.z(), flow);
                    return Math.cos(Math.atan2(stride.z(), stride.x()) - Math.atan2(flow[2], flow[0]));
                })
                .average()
                .orElseThrow();
        assertTrue(agreement > 0.9, "the mean cosine between stride and flow is " + agreement);
        assertTrue(before.stream().mapToDouble(Point3::x).average().orElseThrow() > 25, "it has left its source");
    }

    private DoubleSummaryStatistics heights(String subject) {
        return engine.points(subject).stream().mapToDouble(Point3::y).summaryStatistics();
    }

    private double nearestToThePlayer(String subject) {
        Point3 player = engine.points("player").get(0);
        return engine.points(subject).stream()
                .mapToDouble(dove -> dove.minus(player).length())
                .min()
                .orElseThrow();
    }
}
