package org.flockwright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.runtime.Audience;
import org.flockwright.runtime.Checkpoint;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static final String HEARING = "<state name='A'><transition to='B' message='hi'/></state><state name='B'/>";

    /** Agent 0 of 200 is made to speak, and the others move to B when they hear it. */
    private static Play speaking(String send) {
        Play play = new Play(Play.scene(
                "agent",
                200,
                HEARING + "<state name='Speak'><sendMessage message='hi' " + send
                        + "/><transition to='B' message='hi'/></state>"));
        play.machines.force("F", 0, "Speak");
        return play;
    }

    private static List<Integer> hearers(Play play) {
        return IntStream.range(0, 200)
                .filter(agent -> play.machines.state("F", agent).name().equals("B"))
                .boxed()
                .toList();
    }

    @Test
    void eachKindOfRecipientIsWhoBruteForceFinds() {
        FlockFrame start = speaking("").flock();
        List<Integer> byDistance = IntStream.range(1, 200)
                .boxed()
                .sorted(Comparator.comparingDouble(agent -> Trials.distance(start, 0, start, agent)))
                .toList();
        assertEquals(List.of(0), hearers(speaking("to='self'").steps(2)));
        assertEquals(byDistance.subList(0, 1), hearers(speaking("to='nearest'").steps(2)));
        assertEquals(200, hearers(speaking("to='flock'").steps(2)).size());
        for (double radius : new double[] {0.1, 4, 9, 100}) {
            assertEquals(
                    byDistance.stream()
                            .filter(agent -> Trials.distance(start, 0, start, agent) < radius)
                            .sorted()
                            .toList(),
                    hearers(speaking("to='radius' radius='" + radius + "'").steps(2)));
        }
    }

    @Test
    void aDelayedMessageArrivesOnItsStepAlsoAfterARestore() {
        Play play = speaking("to='self' delay='0.5'").steps(10);
        Checkpoint onItsWay = play.simulation.checkpoint();
        play.steps(30).simulation.restore(onItsWay, play.simulation.scene());
        assertEquals(List.of("1 Speak", "31 B", "31 B"), play.steps(30).changes);
    }

    @Test
    void aFlockWarnsAnotherOnceAndAnyMemberHearsForAFlock() {
        Play play = new Play(Play.scene("flock", 200, HEARING) + """
            <flock name='Sentries' count='9' machine='S'/><stateMachine name='S'><state name='Cry'><sendMessage message='hi' to='radius' radius='6' delay='1'/></state></stateMachine>""");
        assertEquals(List.of("61 B"), play.steps(90).changes);
    }

    @Test
    void theGameSendsToAnAgentAFlockOrAPlace() {
        Play play = new Play(Play.scene("agent", 200, HEARING));
        FlockFrame start = play.flock();
        play.machines.send("hi", new Audience.Agent("F", 7));
        play.machines.send("hi", new Audience.Within(start.x(9), 0, start.z(9), 0.1f));
        play.machines.send("hi", new Audience.WholeFlock("F"), 0.1);
        play.machines.send("unheard of", new Audience.WholeFlock("F"));
        assertEquals(List.of(7, 9), hearers(play.steps(6)));
        assertEquals(200, hearers(play.steps(1)).size());
    }

    @Test
    void aFloodOfMessagesIsCountedAndTakesBoundedMemory() {
        Play play = new Play(Play.scene(
                "agent",
                2000,
                "<state name='A'><sendMessage on='execute' message='hi' to='self' delay='1000'/></state>"));
        assertEquals(530 * 2000 - (1 << 20), play.steps(530).machines.lostMessages());
    }
}
