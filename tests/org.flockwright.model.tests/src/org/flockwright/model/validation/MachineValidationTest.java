package org.flockwright.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flockwright.compiler.Compilation;
import org.flockwright.model.Play;
import org.flockwright.runtime.Audience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineValidationTest {
    private static List<String> problems(String machine) {
        return Compilation.of(Play.parse(Play.scene("flock", 1, machine))).problems().stream()
                .map(Problem::message)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<state name='A'/><state name='B'/> | state \"B\": it cannot be reached",
                "<state name='A'><transition to='A'/></state> | transition \"A → A\": it is part of a cycle",
                "<state name='A'><transition to='B'/></state><state name='B'><transition to='A' guard='true'/></state> | transition \"B → A\": it is part of a cycle",
                "<previousState id='p'/><state name='A'><transition to='B'/></state><state name='B'><transition to='p'/></state> | \"B → Previous state\": it is part of a cycle",
                "<anyState><transition to='B'/></anyState><state name='A'/><state name='B'><transition to='A'/></state> | \"Any state → B\": it is part of a cycle",
                "<state name='A'><transition to='A' guard='tim > 1'/></state> | transition \"A → A\": guard, column 1: there is no variable or word \"tim\"; did you mean \"time\"?",
                "<state name='A'><transition to='A' guard='arrived > 90%'/></state> | nobody ever arrives",
                "<state name='A'><transition to='A' guard='landed > 90'/></state> | write a percentage",
                "<state name='A'><sendMessage message='alram'/><transition to='A' message='alarm'/></state> | no transition waits for \"alram\"; did you mean \"alarm\"?",
                "<variable name='v'/><state name='A'><setVariable variable='v' value=''/></state> | value, column 1: it ends too soon",
                "<anyState/> | it has no state"
            })
    void namesTheFault(String machine, String expected) {
        assertTrue(
                problems(machine).stream().anyMatch(problem -> problem.contains(expected)),
                problems(machine).toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "timeout='1' | timeout='2' guard='onGround' | true",
                "timeout='1' timeoutSpread='2' | timeout='2' | false",
                "message='a' | message='a' chance='0.5' | true",
                "message='a' chance='0.5' | message='a' | false",
                "message='a' | message='b' | false",
                "guard='speed > 1' | guard='onGround and (speed>=2)' | true",
                "guard='speed > 1' | guard='speed >= 1' | false",
                "guard='speed > 2' | guard='speed > 1' | false",
                "guard='onGround or speed &lt; 3' | guard='speed &lt; 2' | true",
                "guard='speed > 1' | guard='speed > 2 or onGround' | false",
                "guard='speed > 1' | guard='height > 2' | false"
            })
    void aTransitionIsShadowedOnlyIfItCanNeverBeTaken(String first, String second, boolean shadowed) {
        List<String> problems = problems(
                "<state name='A'><transition to='B' %s/><transition to='C' %s/></state><state name='B'/><state name='C'/>"
                        .formatted(first, second));
        assertEquals(
                shadowed
                        ? List.of(
                                "transition \"A → C\": it is never taken",
                                "state \"C\": it cannot be reached from the start")
                        : List.of(),
                problems.stream().map(problem -> problem.split("[,;]")[0]).toList());
    }

    @Test
    void aMachineAtTheLimitRunsAndOneBeyondIsRefused() {
        IntFunction<String> ring = size -> IntStream.range(0, size)
                .mapToObj(state -> "<state name='S%s'><transition to='S%s' message='m%s'/></state>"
                        .formatted(state, (state + 1) % size, state))
                .collect(Collectors.joining());
        Play play = new Play(Play.scene("agent", 1, ring.apply(64)));
        IntStream.range(0, 64)
                .forEach(message -> play.machines.send("m" + message, new Audience.WholeFlock("F"), message / 60.0));
        assertEquals(List.of("63 S63", "64 S0"), play.steps(70).changes.subList(62, 64));
        assertTrue(problems(ring.apply(65)).get(0).contains("more than 64 states"));
    }

    @Test
    void statesOfTwoMachinesMayShareNamesButNotTransitions() {
        String other =
                "<flock name='G' machine='N'/><stateMachine name='N'><state name='A'><transition to='B' timeout='1'/></state><state name='B'/></stateMachine>";
        assertEquals(
                List.of(),
                Compilation.of(Play.parse(
                                Play.scene("flock", 1, "<state name='A'><transition to='A' timeout='1'/></state>")
                                        + other))
                        .problems());
        assertTrue(assertThrows(
                        AssertionError.class,
                        () -> Play.parse(
                                Play.scene("flock", 1, "<state name='A'><transition to='B'/></state>") + other))
                .getMessage()
                .contains("there is no state \"B\""));
    }
}
