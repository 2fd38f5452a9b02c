package org.flockwright.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Trespass;

/** Compares what a port made of a case with what Java did. */
public record Judge(Case played, Run expected, Run actual) {
    /** In metres or m/s, and for a value above 1 as a share of it. */
    private static final double TOLERANCE = 1e-4;
    /** Rounding sends two free runs apart, so a change of state this near the end may be missing in one, as a share of the run. */
    private static final double LAST_STRETCH = 0.25;

    public void assertAgreement() {
        assertEquals(
                expected.samples().keySet(),
                actual.samples().keySet(),
                played.name() + ": the steps that were sampled");
        assertClose(0);
        for (int step : expected.samples().keySet()) {
            assertEquals(
                    expected.samples().get(step).values().length,
                    actual.samples().get(step).values().length,
                    played.name() + ": the size of a sample");
            if (played.lockstep()) {
                assertClose(step);
            } else {
                assertClear(step);
            }
        }
        if (played.lockstep()) {
            assertEquals(expected.changes(), actual.changes(), played.name());
        } else {
            assertSameOrder(expected, actual);
            assertSameOrder(actual, expected);
            assertEquals(arrivalsIn(expected), arrivalsIn(actual), played.name() + ": who arrived");
        }
    }

    private void assertClose(int step) {
        Scene scene = played.scene();
        for (int flock = 0; flock < scene.flocks().size(); flock++) {
            List<String> columns = Sample.columnsOf(scene.flocks().get(flock), scene);
            List<float[]> wanted = expected.samples().get(step).rowsOf(flock, scene);
            List<float[]> found = actual.samples().get(step).rowsOf(flock, scene);
            for (int cell = 0; cell < wanted.size() * columns.size(); cell++) {
                int agent = cell / columns.size();
                int column = cell % columns.size();
                double right = wanted.get(agent)[column];
                double tolerance = TOLERANCE * (column < Sample.COLUMNS.size() ? 1 : Math.max(1, Math.abs(right)));
                if (!(Math.abs(found.get(agent)[column] - right) <= tolerance)) {
                    fail("%s: after step %d, %s of %s #%d is %s, and in Java %s"
                            .formatted(
                                    played.name(),
                                    step,
                                    columns.get(column),
                                    scene.flocks().get(flock).name(),
                                    agent,
                                    found.get(agent)[column],
                                    right));
                }
            }
        }
    }

    private void assertClear(int step) {
        Scene scene = played.scene();
        for (int flock = 0; flock < scene.flocks().size(); flock++) {
            List<float[]> rows = actual.samples().get(step).rowsOf(flock, scene);
            assertTrue(
                    rows.stream()
                            .allMatch(row -> scene.world().bounds().contains(row[0], row[2]) && Float.isFinite(row[1])),
                    played.name() + ": all are in the world");
            Trespass.assertClear(scene, scene.flocks().get(flock).radius(), rows);
        }
    }

    private void assertSameOrder(Run one, Run other) {
        Map<List<Integer>, List<Integer>> whole = statesIn(other, played.steps());
        statesIn(one, (int) ((1 - LAST_STRETCH) * played.steps()))
                .forEach((who, states) -> assertEquals(
                        states,
                        whole.getOrDefault(who, List.of()).stream()
                                .limit(states.size())
                                .toList(),
                        played.name() + ": the order of states of flock and agent " + who));
    }

    private static Map<List<Integer>, List<Integer>> statesIn(Run run, int lastStep) {
        return run.changes().stream()
                .filter(change -> change.step() <= lastStep)
                .collect(Collectors.groupingBy(
                        change -> List.of(change.flock(), change.agent()),
                        Collectors.mapping(Run.Change::state, Collectors.toList())));
    }

    private Set<String> arrivalsIn(Run run) {
        Set<String> arrivals = new TreeSet<>();
        for (int flock = 0; flock < played.scene().flocks().size(); flock++) {
            for (Sample sample : run.samples().values()) {
                List<float[]> rows = sample.rowsOf(flock, played.scene());
                String name = played.scene().flocks().get(flock).name();
                IntStream.range(0, rows.size())
                        .filter(agent -> rows.get(agent)[Sample.ARRIVED] == 1)
                        .forEach(agent -> arrivals.add(name + " #" + agent));
            }
        }
        return arrivals;
    }
}
