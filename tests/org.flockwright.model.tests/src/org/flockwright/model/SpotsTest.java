package org.flockwright.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.Spot;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;

class SpotsTest {
    private static final String FLOCK =
            "<flock name='F' count='%s' space='%s' speed='0' locomotion='force' separationRange='0.8' machine='M'><separation weight='3'/><arrive target='Z' slowingRadius='1'/></flock>"
                    + "<stateMachine name='M' scope='agent'><state name='Go'><transition to='There' guard='atSpot'/></state><state name='There'><transition to='Go' guard='not atSpot'/></state></stateMachine>";

    @Test
    void foodIsUsedUpInItsTimeAndGrowsBackInItsOwn() {
        Play play = new Play(
                FLOCK.formatted(1, "planar")
                        + "<zone name='Z' kind='food' spots='1' useTime='2' regrowTime='5'><circle x='20' z='20' radius='9'/></zone>");
        List<Spot> history = Stream.generate(
                        () -> play.steps(1).simulation.frame().spots().get(0))
                .limit(1500)
                .toList();
        List<Spot> fromFirstBite =
                history.stream().dropWhile(spot -> spot.amount() == 1).toList();
        assertEquals(120, fromFirstBite.stream().takeWhile(Spot::ripe).count(), 1);
        assertEquals(
                300,
                fromFirstBite.stream()
                        .dropWhile(Spot::ripe)
                        .takeWhile(spot -> !spot.ripe())
                        .count(),
                1);
        assertTrue(history.stream().noneMatch(spot -> spot.taken() && !spot.ripe()));
    }

    @Test
    void aLoneAgentTakesTheNearestSpot() {
        Play play = new Play(FLOCK.formatted(1, "planar")
                + "<zone name='Z' kind='perch' spots='30'><circle x='20' z='20' radius='15'/></zone>");
        FlockFrame start = play.flock();
        Spot nearest = Collections.min(
                play.steps(1).simulation.frame().spots(),
                Comparator.comparingDouble(spot -> Math.hypot(spot.x() - start.x(0), spot.z() - start.z(0))));
        assertArrayEquals(
                new float[] {nearest.x(), nearest.z()},
                new float[] {play.steps(900).flock().x(0), play.flock().z(0)},
                0.01f);
    }

    @Test
    void eachPerchOnARoofHoldsOneBirdAndTheRestWait() {
        Play play = new Play(FLOCK.formatted(12, "spatial") + """
            <zone name='Z' kind='perch' spots='8' bottom='3' top='4'><circle x='20' z='20' radius='9'/></zone>
            <obstacle height='3'><circle x='20' z='20' radius='10'/></obstacle>""");
        play.model.getFlocks().get(0).setSpawnZone(play.model.getZones().get(0));
        Simulation run = new Simulation(play.compile());
        Trials.advance(run, 1200);
        FlockFrame birds = run.frame().flocks().get(0);
        assertArrayEquals(new int[] {4, 8}, birds.headCounts());
        IntStream.range(0, 12).forEach(bird -> assertEquals(3.25, birds.y(bird), 0.05));
    }

    @Test
    void spotsKeepOutOfObstacles() {
        Play play = new Play(
                FLOCK.formatted(1, "planar")
                        + "<zone name='Z' kind='food' spots='200'><circle x='20' z='20' radius='9'/></zone><obstacle><circle x='20' z='20' radius='5'/></obstacle>");
        DoubleSummaryStatistics radii = play.simulation.frame().spots().stream()
                .mapToDouble(spot -> Math.hypot(spot.x() - 20, spot.z() - 20))
                .summaryStatistics();
        assertTrue(radii.getCount() == 200 && radii.getMin() > 5.2 && radii.getMax() <= 9, radii.toString());
    }
}
