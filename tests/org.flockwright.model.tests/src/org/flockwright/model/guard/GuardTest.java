package org.flockwright.model.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flockwright.compiler.Terms;
import org.flockwright.model.Element;
import org.flockwright.model.Play;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Machines;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {
    private final Play play = new Play(
            Play.scene(
                            "agent",
                            50,
                            "<variable name='hunger' initial='0.25'/><variable name='배고픔' initial='0.5'/><state name='Calm'><transition to='Calm' guard='false'/></state>")
                    + "<marker name='Big Hawk' x='3' z='4'/><zone name='Pond' kind='food' spots='7'><polygon outline='0,0 20,0 20,40 0,40'/></zone>");
    private final Transition transition =
            Machines.transitionsOf(play.model.getMachines().get(0)).get(0);
    private final Guard guard = Guard.of(transition);

    /** What the runtime makes of a condition for agent 0, or of the left side of it. */
    private float valueOf(String text, boolean leftSide) {
        transition.setGuard(text);
        play.simulation.adopt(play.compile());
        Expression whole = guard.expression().orElseThrow();
        return play.simulation
                .read(0, 0)
                .orElseThrow()
                .terms()
                .get(Terms.of(leftSide ? whole.operands().get(0) : whole));
    }

    private float number(String text) {
        return valueOf("(" + text + ") > 0", true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2 * 3 | 7",
                "10 - 4 - 3 | 3",
                "-2 * -hunger | 0.5",
                "90 % | 0.9",
                "8 / 2 / 2 | 2",
                "1 / 0 | 0",
                "min(배고픔, .1) + MAX(1, abs(-3)) | 3.1",
                "\"hunger\" | 0.25",
                "freeSpots(Pond) | 7",
                "landed + height + speed + time | 1",
                "mean(hunger) | 0.25"
            })
    void numbersAreWorkedOutAsOnPaper(String text, float expected) {
        assertEquals(expected, number(text), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "true or false and false; 1",
                "not true or true; 1",
                "not hunger > 1; 1",
                "hunger == 25% && !(1 <> 1); 1",
                "hunger ≥ 0.26 || hunger ≤ 0.24; 0",
                "inState(Calm) AND onGround; 1",
                "markerInside(Big Hawk, \"Pond\"); 1",
                "any(inside(Pond)) and not all(inside(Pond)); 1",
                "atSpot or atTarget; 0"
            })
    void conditionsAreWorkedOutAsOnPaper(String text, float expected) {
        assertEquals(expected, valueOf(text, false));
    }

    @Test
    void whatItAsksOfTheWorldIsWhatBruteForceFinds() {
        FlockFrame flock = play.flock();
        assertEquals(Math.hypot(flock.x(0) - 3, flock.z(0) - 4), number("distance(Big Hawk)"), 1e-4);
        assertEquals(Trials.spacings(flock).findFirst().orElseThrow(), number("distance(F)"), 1e-4);
        assertEquals(
                IntStream.range(1, 50)
                        .filter(other -> Trials.distance(flock, 0, flock, other) < 13)
                        .count(),
                number("nearby(F, 13)"));
        assertEquals(
                IntStream.range(0, 50).filter(agent -> flock.x(agent) < 20).count() / 50f,
                number("share(inside(Pond))"));
        assertEquals(
                IntStream.range(0, 50)
                        .map(agent ->
                                play.simulation.inspect(0, agent).neighbors().size())
                        .average()
                        .orElseThrow(),
                number("mean(neighbours)"),
                1e-5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "hungr > 1 | column 1: there is no variable or word \"hungr\" | did you mean \"hunger\"?",
                "time > 1 and distance(Big Hwak) > 2 | column 23: there is no marker, zone or flock \"Big Hwak\" | did you mean \"Big Hawk\"?",
                "Pond < 3 | column 1 | did you mean distance(Pond)?",
                "arrived | column 1: \"arrived\" is a number | arrived >= 90%",
                "onGround > 1 | column 1: \"onGround\" is a condition | use it alone",
                "hunger > 0,7 | column 11 | decimal point",
                "time > 5 s | column 10 | leave out the unit",
                "1 < time < 2 | column 10: comparisons cannot | join two with and",
                "time => 2 | column 7 | did you mean \">=\"?",
                "(time > 2 | column 10: it ends too soon | closing bracket",
                "time > 2) | column 9 | remove it",
                "nearby(F) > 2 | column 9 | nearby(flock, number)",
                "nearby(F, time) > 2 | column 11 | plain number",
                "inside(F) | column 8: there is no zone \"F\" | choose from \"Pond\"",
                "\"hunger > 1 | column 1: the quotation mark | add one",
                "time > 99999999999 | column 8 | billion"
            })
    void aMistakeGetsItsColumnAndAMend(String text, String cause, String mend) {
        GuardException mistake = guard.mistakeIn(text).orElseThrow();
        assertTrue(
                mistake.getMessage().startsWith(cause) && mistake.mend().contains(mend),
                mistake.getMessage() + "; " + mistake.mend());
    }

    @Test
    void whatIsWithinTheLimitsRunsAndWhatIsBeyondIsRefused() {
        assertEquals(1, valueOf("(".repeat(20) + "true" + ")".repeat(20), false));
        assertEquals(1, valueOf("any(".repeat(9) + "landed > 0" + ")".repeat(9), false));
        assertEquals(Float.MAX_VALUE, number("1000000000" + " * 1000000000".repeat(15)));
        for (String deep : List.of(
                "(".repeat(21) + "true" + ")".repeat(21),
                "not ".repeat(100) + "true",
                "true" + " or true".repeat(20),
                "-".repeat(400) + "time > 0")) {
            assertTrue(guard.mistakeIn(deep).orElseThrow().getMessage().contains("more than 20 levels"));
        }
        assertTrue(guard.mistakeIn("(".repeat(1_000_000))
                .orElseThrow()
                .getMessage()
                .contains("longer than 500"));
    }

    private record Made(String text, float value) {}

    /** Brackets only where precedence needs them: level 0 is a sum, 1 a product and 2 an atom. */
    private static Made randomNumber(Random random, int depth, int level) {
        if (depth == 0) {
            int whole = random.nextInt(12);
            return whole > 9 ? new Made("hunger", 0.25f) : new Made(Integer.toString(whole), whole);
        }
        int operator = random.nextInt(4);
        Made left = randomNumber(random, random.nextInt(depth), operator / 2);
        Made right = randomNumber(random, random.nextInt(depth), operator / 2 + 1);
        float[] values = {
            left.value + right.value,
            left.value - right.value,
            left.value * right.value,
            right.value == 0 ? 0 : left.value / right.value
        };
        String text = left.text + " ".repeat(random.nextInt(2)) + "+-*/".charAt(operator) + right.text;
        return new Made(operator / 2 < level ? "(" + text + ")" : text, values[operator]);
    }

    private static Made randomTruth(Random random, int depth, int level) {
        if (depth == 0) {
            Made left = randomNumber(random, 3, 0);
            Made right = randomNumber(random, 1, 0);
            int operator = random.nextInt(6);
            boolean[] holds = {
                left.value < right.value,
                left.value <= right.value,
                left.value > right.value,
                left.value >= right.value,
                left.value == right.value,
                left.value != right.value
            };
            return new Made(
                    left.text + List.of("<", "<=", ">", ">=", "=", "!=").get(operator) + right.text,
                    holds[operator] ? 1 : 0);
        }
        int operator = random.nextInt(3);
        Made left = randomTruth(random, random.nextInt(depth), operator);
        Made right = randomTruth(random, random.nextInt(depth), operator);
        float[] values = {Math.max(left.value, right.value), Math.min(left.value, right.value), 1 - right.value};
        String text = List.of(left.text + " or ", left.text + " and ", "not ").get(operator) + right.text;
        return new Made(operator < level ? "(" + text + ")" : text, values[operator]);
    }

    @Test
    void randomGuardsGiveWhatTheirTreesDo() {
        Random random = new Random(1);
        for (int round = 0; round < 400; round++) {
            Made made = randomTruth(random, 3, 0);
            assertEquals(made.value, valueOf(made.text, false), made.text);
        }
    }

    @Test
    void anyTextGivesAGuardThatCompilesOrAMistakeWithinIt() {
        List<String> pieces = List.of(
                "(",
                ")",
                ",",
                "\"",
                " ",
                "%",
                ".",
                "-",
                "<",
                "=",
                "1",
                "🕊",
                "\n",
                "and ",
                "not ",
                "time",
                "hunger",
                "distance(",
                "markerInside(",
                "nearby(",
                "any(",
                "Pond",
                "F",
                "true");
        Random random = new Random(2);
        int sound = 0;
        for (int round = 0; round < 20_000; round++) {
            StringBuilder text = new StringBuilder(round % 2 == 0 ? "" : randomTruth(random, 1, 0).text);
            random.ints(1 + random.nextInt(5), 0, pieces.size())
                    .forEach(piece -> text.insert(random.nextInt(text.length() + 1), pieces.get(piece)));
            guard.completions(text.toString(), random.nextInt(text.length() + 1))
                    .forEach(completion ->
                            assertTrue(completion.caret() <= completion.text().length()));
            try {
                sound += guard.parse(text.toString()).map(Terms::of).stream().count();
            } catch (GuardException e) {
                assertTrue(
                        0 <= e.start()
                                && e.start() <= e.end()
                                && e.end() <= text.length()
                                && !e.mend().isBlank(),
                        text.toString());
            }
        }
        assertTrue(sound > 200, "only " + sound);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hun^ > 1 | hunger > 1",
                "time > 1 a^ | 'time > 1 and '",
                "1 + DIS^ | 1 + distance(",
                "distance(Big H^) < 2 | distance(Big Hawk) < 2",
                "inside(^ | inside(Pond",
                "inState(^) | inState(Calm)"
            })
    void completionOffersWhatFitsThere(String typed, String expected) {
        assertEquals(
                List.of(expected),
                guard.completions(typed.replace("^", ""), typed.indexOf('^')).stream()
                        .map(Completion::text)
                        .toList());
    }

    @Test
    void anyRenamingKeepsAGuardMeaningTheSame() {
        transition.setGuard(
                "hunger>배고픔 and distance( Big Hawk ) < distance(F) or markerInside(Big Hawk,Pond) and inState(Calm)");
        Expression meant = guard.expression().orElseThrow();
        List<Element> named = guard.subjects();
        List<String> names = List.of(
                "time",
                "and",
                "a b",
                "\"",
                "x, (y)",
                "F",
                "Pond",
                "hunger",
                " ",
                " padded ",
                "7",
                "🕊",
                "marker-1",
                "line\nbreak");
        Random random = new Random(3);
        for (int round = 0; round < 2000; round++) {
            Renaming.rename(named.get(random.nextInt(named.size())), names.get(random.nextInt(names.size())));
            assertTrue(guard.expression().filter(meant::isLike).isPresent(), guard.text());
        }
    }

    @Test
    void renamingKeepsTheSpacingAndWorksPastAMistake() {
        transition.setGuard("oops >>  hunger+distance(Big Hawk)");
        Renaming.rename(play.model.getMarkers().get(0), "Falcon");
        Renaming.rename(play.model.getMachines().get(0).getVariables().get(0), "speed");
        assertEquals("oops >>  \"speed\"+distance(Falcon)", guard.text());
    }
}
