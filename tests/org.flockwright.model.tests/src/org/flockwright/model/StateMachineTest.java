package org.flockwright.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flockwright.compiler.Compilation;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.runtime.Audience;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateMachineTest {
    private static Play play(String scope, int count, String machine) {
        return new Play(Play.scene(scope, count, machine));
    }

    @Test
    void aCycleWithNoConditionsTakesOneTransitionAStep() {
        Play play = play(
                "agent", 1, "<state name='A'><transition to='B'/></state><state name='B'><transition to='A'/></state>");
        assertEquals(List.of("1 B", "2 A", "3 B"), play.steps(3).changes);
    }

    @Test
    void theFirstOpenTransitionWinsAndThoseFromAnyStateComeFirst() {
        String states =
                "<state name='A'><transition to='B' guard='false'/><transition to='C'/><transition to='B'/></state><state name='B'/><state name='C'/><state name='D'/>";
        assertEquals(List.of("1 C"), play("agent", 1, states).steps(5).changes);
        assertEquals(
                List.of("1 D"),
                play("agent", 1, states + "<anyState><transition to='D'/></anyState>")
                        .steps(5)
                        .changes);
    }

    @Test
    void previousStateLeadsBackAndASelfLoopDoesNotChangeWhereTo() {
        Play play = play(
                        "flock",
                        3,
                        "<previousState id='back'/><state name='A'><transition to='back'/><transition to='B' timeout='1'/></state>"
                                + "<state name='B'><transition to='B' message='again'/><transition to='back' timeout='0.5'/></state>")
                .steps(70);
        play.machines.send("again", new Audience.WholeFlock("F"));
        assertEquals(List.of("61 B", "71 B", "101 A", "102 B"), play.steps(35).changes);
    }

    @Test
    void actionsRunInOrderAndRatesKeepToTheLimits() {
        Play play = play("agent", 1, """
            <variable name='log' most='1000000'/><variable name='hunger' initial='0.25'/>
            <state name='A'><setVariable on='enter' variable='log' value='log * 10 + 1'/><setVariable on='execute' variable='log' value='log * 10 + 2'/>
              <setVariable on='exit' variable='log' value='log * 10 + 3'/><transition to='B' guard='log > 100'/></state>
            <state name='B'><setVariable on='enter' variable='log' value='log * 10 + 4'/><setVariable variable='log' value='0' condition='hunger > 0.5'/>
              <rate variable='hunger' perSecond='0.3'/><rate variable='hunger' perSecond='-9' condition='speed > 1'/></state>
            """).steps(62);
        assertEquals(12234, play.variable("log"));
        assertEquals(0.55, play.variable("hunger"), 1e-4);
        assertEquals(1, play.steps(120).variable("hunger"));
    }

    @Test
    void aTimeOutIsDrawnEvenlyFromItsRange() {
        Play play = play(
                "agent",
                1000,
                "<state name='A'><transition to='B' timeout='1' timeoutSpread='2'/></state><state name='B'/>");
        assertEquals(0, play.steps(60).headCounts().get(1));
        assertEquals(500, play.steps(61).headCounts().get(1), 50);
        assertEquals(1000, play.steps(60).headCounts().get(1));
    }

    @Test
    void aChanceIsDrawnOnceEachTimeThatTheTransitionOpens() {
        Play play = play(
                "agent",
                1000,
                "<state name='A'><transition to='B' chance='0.3' guard='time &lt; 1 or time > 2'/></state><state name='B'/>");
        assertEquals(300, play.steps(100).headCounts().get(1), 45);
        assertEquals(510, play.steps(100).headCounts().get(1), 45);
    }

    @Test
    void aFlockFollowsItsCaptainAndAgentsGoTheirOwnWays() {
        String machine =
                "<variable name='v' spread='0.4'/><state name='A'><transition to='B' guard='v > 0.5'/></state><state name='B'/>";
        Play flock = play("flock", 5, machine);
        Play agents = play("agent", 5, machine);
        for (Play play : List.of(flock, agents)) {
            play.machines.setVariable("F", 3, "v", 1);
        }
        assertEquals(
                List.of(List.of(5, 0), List.of(4, 1)),
                List.of(flock.steps(1).headCounts(), agents.steps(1).headCounts()));
        flock.machines.setVariable("F", 0, "v", 1);
        assertEquals(List.of(0, 5), flock.steps(1).headCounts());
        assertEquals(List.of("2 B"), flock.changes);
    }

    @Test
    void twoFlocksShareAMachineButNotItsState() {
        Play play = new Play(Play.scene("flock", 2, "<state name='A'/><state name='B' clip='run'/>")
                + "<flock name='G' count='2' machine='M'/>");
        play.machines.force("G", "B");
        play.steps(1);
        assertEquals(
                List.of("", "run"),
                List.of(
                        play.machines.state("F", 1).clip(),
                        play.machines.state("G", 1).clip()));
        assertEquals(
                "there is no state \"C\" among [A, B]",
                assertThrows(IllegalArgumentException.class, () -> play.machines.force("F", "C"))
                        .getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"heading", "force"})
    void speedNeverSnapsEvenWhenABlendIsCutShort(String locomotion) {
        Play play = new Play("<flock name='F' count='1' variation='0' locomotion='" + locomotion
                + "' machine='M'/><stateMachine name='M'>" + """
            <state name='A' ownLimits='true' speed='5' maxSpeed='5' maxForce='6' blendTime='1'><transition to='B' timeout='1'/></state>
            <state name='B' ownLimits='true' speed='1' maxSpeed='1' maxForce='6' blendTime='1'><transition to='C' timeout='0.5'/></state>
            <state name='C' ownLimits='true' speed='0.5' maxSpeed='0.5' maxForce='6' blendTime='1'/></stateMachine>""");
        play.model.getWorld().setEdges(EdgeRule.WRAP);
        FlockFrame last = Trials.watch(
                        play.compile(), 300, (before, after) -> assertEquals(speedOf(before), speedOf(after), 0.101))
                .flocks()
                .get(0);
        assertEquals(0.5, speedOf(last), 1e-3);
    }

    private static double speedOf(FlockFrame flock) {
        return Math.hypot(flock.velocityX(0), flock.velocityZ(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"heading", "force"})
    void aGroundStateBringsFliersDownLevelAndAnAirStateLetsThemUp(String locomotion) {
        Play play = new Play("<flock name='F' count='10' space='spatial' locomotion='" + locomotion
                + "' machine='M'><separation/></flock><stateMachine name='M'>" + """
            <state name='Walk' movement='ground' ownLimits='true' speed='1' maxSpeed='1'><wander/></state><state name='Fly'><seek weight='3' target='Up'/></state></stateMachine>
            <marker name='Up' x='20' y='20' z='20'/>""");
        FlockFrame down = play.steps(600).flock();
        play.machines.force("F", "Fly");
        FlockFrame up = play.steps(600).flock();
        for (int agent = 0; agent < 10; agent++) {
            assertArrayEquals(new float[] {0.25f, 0}, new float[] {down.y(agent), down.headingY(agent)}, 1e-2f);
            assertTrue(up.y(agent) > 10);
        }
    }

    @Test
    void anEditKeepsStatesAndVariablesAndRestartsThoseWhoseStateIsGone() {
        Play play = play(
                "agent",
                4,
                "<variable name='u'/><variable name='v'/><state name='A'/><state name='B'/><state name='C'/>");
        play.machines.force("F", 0, "C");
        play.machines.force("F", 1, "B");
        play.machines.setVariable("F", 0, "v", 0.5f);
        play.steps(2);
        StateMachine machine = play.model.getMachines().get(0);
        new SceneEdits(play.model)
                .delete(List.of(
                        machine.getVariables().get(0), machine.getNodes().get(1)));
        play.model.getFlocks().get(0).setCount(6);
        play.simulation.adopt(play.compile());
        assertEquals(List.of(5, 1), play.steps(1).headCounts());
        assertEquals(0.5f, play.variable("v"));
    }

    @Test
    void whatHasAnErrorIsLeftOutAndTheRestRunsOn() {
        SceneModel model = Play.parse(
                Play.scene(
                        "agent",
                        1,
                        "<variable name='v' least='2'/><state name='A'><transition to='B' guard='hungr > 1'/><transition to='C'/>"
                                + "<transition to='B' guard='v > 1'/><transition to='B'/></state><state name='B'/><state name='C' blendTime='-1'/>"));
        Machine machine = Compilation.of(model)
                .playable()
                .orElseThrow()
                .scene()
                .machines()
                .get(0);
        assertEquals(
                List.of(2, 1),
                List.of(
                        machine.states().size(),
                        machine.states().get(0).transitions().size()));
    }
}
