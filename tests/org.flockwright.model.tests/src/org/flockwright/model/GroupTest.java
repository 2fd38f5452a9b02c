package org.flockwright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flockwright.compiler.Compilation;
import org.flockwright.model.validation.Problem;
import org.flockwright.runtime.Checkpoint;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.Kernel;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.testkit.Trespass;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupTest {
    private static final String DOOR =
            "<obstacle><polygon outline='19,0 21,0 21,19.5 19,19.5'/></obstacle><obstacle><polygon outline='19,20.5 21,20.5 21,40 19,40'/></obstacle>";

    private static String walkers(String name, int count, double x, double z, String more) {
        return ("<flock name='%1$s' count='%2$s' radius='0.3' locomotion='force' speed='2.2' maxSpeed='3' maxForce='14' turnRate='540' turnTime='0.1' separationRange='0.9' spawnZone='%1$s start' %5$s</flock>"
                        + "<zone name='%1$s start'><circle x='%3$s' z='%4$s' radius='3'/></zone>")
                .formatted(name, count, x, z, more);
    }

    private static Play play(String route, String level) {
        return new Play(walkers("F", 15, 5, 20, "><travelRoute weight='3' route='R'/>") + "<roadmap><route name='R' "
                + route + "/></roadmap>" + level);
    }

    private static Group group(Play play) {
        return play.simulation.frame().groups().get(0);
    }

    private static void until(Play play, double seconds, BooleanSupplier done) {
        double deadline = play.simulation.time() + seconds;
        while (!done.getAsBoolean()) {
            assertTrue(
                    play.steps(5).simulation.time() < deadline,
                    () -> group(play).members().toString());
            Trespass.assertClear(play.simulation.scene(), play.flock());
        }
    }

    private static void arrive(Play play, double seconds) {
        until(
                play.steps(1),
                seconds,
                () -> play.simulation.frame().groups().stream()
                        .allMatch(group ->
                                group.count(Group.Mode.ARRIVED) == group.flock().count()));
    }

    private static DoubleSummaryStatistics over(Play play, IntToDoubleFunction value) {
        return IntStream.range(0, play.flock().count()).mapToDouble(value).summaryStatistics();
    }

    @ParameterizedTest
    @CsvSource({"column,0,15.4", "line,15.4,0", "wedge,4.4,4.4"})
    void aFormationFilesThroughADoorFormsAgainAndStandsStill(String formation, double width, double depth) {
        Play play = play("points='5,20 38,20' formation='" + formation + "'", DOOR);
        arrive(play, 40);
        FlockFrame end = play.steps(60).flock();
        assertEquals(width, over(play, end::z).getMax() - over(play, end::z).getMin(), 0.7);
        assertEquals(depth, over(play, end::x).getMax() - over(play, end::x).getMin(), 0.7);
        FlockFrame later = play.steps(120).flock();
        assertTrue(
                over(play, agent -> Trials.distance(end, agent, later, agent)).getMax() < 1e-3);
    }

    @Test
    void theLeaderFollowsTheBoundaryOfWhatBlocksALinkByItsShorterSideAndKeepsOffIt() {
        Play play = new Play(walkers("F", 15, 5, 20, "><travelRoute weight='3' route='R'/>")
                + "<obstacle><polygon outline='17,17 23,17 23,30 17,30'/></obstacle><roadmap kind='waypoints' reach='0'><waypoint name='W' x='6' z='20'/><waypoint name='E' x='34' z='20'/>"
                + "<link from='W' to='E'/><route name='R' points='5,20 35,20'/></roadmap>");
        Polyline path = group(play.steps(1)).path();
        DoubleSummaryStatistics beside = IntStream.range(0, path.size())
                .filter(point -> path.x(point) > 17 && path.x(point) < 23)
                .mapToDouble(path::z)
                .summaryStatistics();
        assertTrue(beside.getMin() > 13 && beside.getMax() < 16, beside.toString());
        arrive(play, 25);
    }

    @Test
    void aGroupChasesAGoalThatTheGameKeepsMoving() {
        Play play = play("points='5,20' goal='G'", DOOR + "<marker name='G' x='12' z='20'/>");
        for (int step = 0; step < 600; step++) {
            play.simulation.moveMarker("G", 12 + Math.min(20, step / 20f), 0, 20 + Math.max(0, step - 400) / 20f);
            Trespass.assertClear(play.simulation.scene(), play.steps(1).flock());
        }
        assertTrue(group(play).leaderX() > 22);
        arrive(play, 25);
        assertEquals(0, Math.hypot(group(play).leaderX() - 32, group(play).leaderZ() - 30), 0.4);
    }

    @Test
    void agentsWithHeadingLocomotionGetThroughToo() {
        Play play = play("points='5,20 35,30'", DOOR);
        play.model.getFlocks().get(0).setLocomotion(Locomotion.HEADING);
        play.simulation.adopt(play.compile());
        arrive(play, 60);
    }

    @ParameterizedTest
    @CsvSource({"true,2.5,true", "true,1.5,false", "false,2.5,false"})
    void aGroupPassesAPillarOnBothSidesOnlyIfItMayAndThePillarIsSmall(
            boolean maySplit, double small, boolean bothSides) {
        Play play = play(
                "points='5,20 36,20' formation='wedge' maySplit='" + maySplit + "' smallObstacle='" + small + "'",
                "<obstacle><circle x='22' z='20.2' radius='1'/></obstacle>");
        Set<Boolean> sides = new HashSet<>();
        Trials.watch(
                play.compile(),
                1200,
                (before, after) -> IntStream.range(0, 15)
                        .filter(agent -> before.x(agent) < 22 && after.x(agent) >= 22)
                        .forEach(agent -> sides.add(after.z(agent) > 20)));
        assertEquals(bothSides ? 2 : 1, sides.size());
    }

    @ParameterizedTest
    @CsvSource({"loop,1 2 0 1 2 0", "patrol,1 2 1 0 1 2"})
    void loopsAndPatrolsVisitTheirStopsInOrder(String repeat, String order) {
        Play play = play("points='5,20 30,8 30,32' repeat='" + repeat + "'", "").steps(1);
        double[][] stops = {{5, 20}, {30, 8}, {30, 32}};
        for (String stop : order.split(" ")) {
            double[] place = stops[Integer.parseInt(stop)];
            until(
                    play,
                    17,
                    () -> over(
                                            play,
                                            agent -> Math.hypot(
                                                    play.flock().x(agent) - place[0],
                                                    play.flock().z(agent) - place[1]))
                                    .getMin()
                            < 2.5);
        }
        assertTrue(group(play).path().size() < 400, "the trail must not grow with each lap");
    }

    @Test
    void aGroupFollowsAMovingGoalAndGoesRoundWhatIsPutInItsWay() {
        Play play = play(
                "points='5,20' goal='G'",
                "<marker name='G' x='15' z='20'/><obstacle><circle x='35' z='5' radius='3'/></obstacle>");
        arrive(play, 15);
        play.model.getMarkers().get(0).setX(36);
        play.simulation.adopt(play.compile());
        Group moving = group(play.steps(120));
        Circle rock = (Circle) play.model.getObstacles().get(0).getShape();
        rock.setX(moving.leaderX() + 1);
        rock.setZ(20);
        play.simulation.adopt(play.compile());
        arrive(play, 25);
        assertTrue(over(play, play.flock()::x).getMin() > 28);
    }

    @Test
    void theLeaderWaitsForThoseWhoAreLostEvenInTheClearanceBandButNotForOneWalledIn() {
        Play play = new Play(
                "<flock name='F' count='60' radius='0.3' locomotion='force' speed='2.2' maxSpeed='3' separationRange='0.9'><travelRoute weight='3' route='R'/></flock><roadmap radius='1'><route name='R' points='5,5 35,5'/></roadmap>"
                        + "<obstacle><wall points='0,15 34,15'/></obstacle><obstacle><wall points='0,32 40,32'/></obstacle>");
        long walledIn = IntStream.range(0, 60)
                .filter(agent -> play.flock().z(agent) > 32)
                .count();
        assertTrue(group(play.steps(5)).count(Group.Mode.LOST) > 0 && walledIn > 0);
        assertTrue(group(play.steps(600)).leaderX() < 20);
        until(play, 90, () -> group(play).count(Group.Mode.ARRIVED) == 60 - walledIn);
        assertEquals(walledIn, group(play).count(Group.Mode.STRANDED));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.5, 5})
    void twoGroupsThatMeetInACorridorBothArrive(double width) {
        Play play = new Play(walkers("F", 15, 4, 20, "><travelRoute weight='3' route='R'/>")
                + walkers("G", 15, 36, 20, "><travelRoute weight='3' route='S'/>")
                + "<roadmap><route name='R' points='4,20 36,20'/><route name='S' points='36,20 4,20'/></roadmap>"
                + "<obstacle><polygon outline='12,0 28,0 28,%1$s 12,%1$s'/></obstacle><obstacle><polygon outline='12,%2$s 28,%2$s 28,40 12,40'/></obstacle>"
                        .formatted(20 - width / 2, 20 + width / 2));
        arrive(play, 45);
    }

    @Test
    void aStateTravelsAndArrivalIsAGuardAndTheRunCanBeRewound() {
        Play play = new Play(
                walkers("F", 15, 5, 20, "machine='M'>") + DOOR
                        + "<roadmap><route name='Out' points='5,20 33,25'/><route name='Home' points='33,25 5,20' formation='wedge'/></roadmap><stateMachine name='M'>"
                        + "<state name='A'><travelRoute weight='3' route='Out'/><transition to='B' guard='arrived >= 90%'/></state><state name='B'><travelRoute weight='3' route='Home'/><transition to='A' guard='all(atTarget)'/></state></stateMachine>");
        until(play, 90, () -> play.changes.size() == 3);
        assertTrue(over(play, play.flock()::x).getAverage() > 25);
        Simulation other = new Simulation(play.simulation.scene(), 2, Kernel.SCALAR);
        while (other.steps() < play.simulation.steps()) {
            Checkpoint here = other.checkpoint();
            Trials.advance(other, 3);
            other.restore(here, play.compile());
            Trials.advance(other, (int) Math.min(37, play.simulation.steps() - other.steps()));
        }
        other.close();
        assertEquals(play.simulation.hash(), other.hash());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "> | true",
                "walls='hide'> | false",
                "><travelRoute route='R'/> | false",
                "walls='seeThrough'><travelRoute route='R'/> | true"
            })
    void neighboursBehindAWallAreIgnoredByChoiceAndByGroups(String flock, boolean sees) {
        Play play = new Play(
                walkers("F", 20, 20, 20, flock)
                        + "<roadmap><route name='R' points='5,20'/></roadmap><obstacle><wall points='20,0 20,40' thickness='0'/></obstacle>");
        FlockFrame start = play.flock();
        assertEquals(
                sees,
                IntStream.range(0, 20)
                        .anyMatch(agent -> play.simulation.inspect(0, agent).neighbors().stream()
                                .anyMatch(other -> start.x(other) < 20 != start.x(agent) < 20)));
        double listed = IntStream.range(0, 20)
                .map(agent -> play.simulation.inspect(0, agent).neighbors().size())
                .average()
                .orElseThrow();
        assertEquals(listed, play.steps(1).simulation.meanNeighbors(), 1e-9);
    }

    @Test
    void aStopThatCannotBeReachedIsNamedAndTheGroupGoesAsFarAsItCan() {
        Play play = play("points='5,20 15,20 20,5'", DOOR);
        assertEquals(
                List.of("route \"R\": its stop at 20,5 is inside an obstacle; move it onto open ground"),
                Compilation.of(play.model).problems().stream()
                        .map(Problem::message)
                        .toList());
        assertEquals(
                List.of(15f, 0L),
                List.of(group(play.steps(900)).leaderX(), group(play).count(Group.Mode.ARRIVED)));
    }
}
