package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flockwright.compiler.Edition;
import org.flockwright.compiler.SceneBuilder;
import org.flockwright.compiler.SceneCompiler;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.model.Circle;
import org.flockwright.model.SceneModel;
import org.flockwright.ui.play.Timeline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private final Map<Long, String> hashes = new HashMap<>();
    private final SceneCompiler compiler = new SceneCompiler();
    private SceneModel model;

    @BeforeEach
    void loadCurrents() throws BadInputException {
        model = Example.CURRENTS.load();
    }

    private Edition edition() {
        return new SceneBuilder().finish(compiler.draft(model)).playable().orElseThrow();
    }

    private Edition randomEdit(Random random) {
        switch (random.nextInt(3)) {
            case 0 -> model.getFlocks().get(0).setCount(random.nextInt(100, 300));
            case 1 -> ((Circle) model.getObstacles().get(0).getShape()).setX(random.nextInt(10, 60));
            default -> model.getFields().get(0).getLines().get(3).setStrength(random.nextDouble(3));
        }
        return edition();
    }

    private void play(Timeline timeline, int steps, Random edits) {
        for (int step = 0; step < steps; step++) {
            while (edits.nextInt(40) == 0) {
                timeline.edit(randomEdit(edits));
            }
            hashes.put(timeline.simulation().steps(), timeline.simulation().hash());
            timeline.step();
        }
        hashes.put(timeline.simulation().steps(), timeline.simulation().hash());
    }

    private static void seek(Timeline timeline, long step) {
        timeline.seek(step, () -> {}, () -> false);
        assertEquals(step, timeline.simulation().steps());
    }

    private void assertScrubsExactly(Timeline timeline, Random random) {
        Timeline.Span span = timeline.span();
        LongStream.concat(
                        random.longs(15, span.first(), span.last() + 1),
                        LongStream.concat(
                                span.edits().stream().mapToLong(step -> step).limit(5),
                                LongStream.of(span.first(), span.last())))
                .forEach(step -> {
                    seek(timeline, step);
                    assertEquals(hashes.get(step), timeline.simulation().hash(), "at step " + step);
                });
    }

    @Test
    void goesBackToAnyStepExactlyThroughEditsWithinItsMemory() {
        Random random = new Random(1);
        try (Timeline timeline = new Timeline(edition(), 400_000, 1)) {
            play(timeline, 1500, random);
            assertEquals(0, timeline.span().first());
            assertTrue(timeline.bytes() <= 400_000 && timeline.span().edits().size() > 20);
            assertScrubsExactly(timeline, random);
        }
    }

    @Test
    void givesUpItsOldestStepsOnlyWhenTheEditsNoLongerFit() {
        Random random = new Random(2);
        try (Timeline timeline = new Timeline(edition(), 120_000, 1)) {
            play(timeline, 2000, random);
            assertTrue(timeline.bytes() <= 120_000 && timeline.span().first() > 0);
            assertScrubsExactly(timeline, random);
        }
    }

    @Test
    void playingOnFromThePastRepeatsItUnlessTheSceneHasChangedSince() {
        try (Timeline timeline = new Timeline(edition(), 1 << 24, 1)) {
            IntStream.range(0, 200).forEach(step -> timeline.step());
            String end = timeline.simulation().hash();
            seek(timeline, 77);
            IntStream.range(77, 200).forEach(step -> timeline.step());
            assertEquals(end, timeline.simulation().hash());

            model.getFlocks().get(0).setCount(50);
            timeline.edit(edition());
            seek(timeline, 77);
            assertEquals(200, timeline.simulation().scene().agentCount());
            timeline.step();
            assertEquals(
                    List.of(50, new Timeline.Span(0, 78, List.of(77L))),
                    List.of(timeline.simulation().scene().agentCount(), timeline.span()));
        }
    }

    @Test
    void anEditThatIsTakenBackWhilePausedLeavesNoTrace() {
        try (Timeline timeline = new Timeline(edition(), 1 << 24, 1)) {
            IntStream.range(0, 100).forEach(step -> timeline.step());
            String before = timeline.simulation().hash();
            Circle rock = (Circle) model.getObstacles().get(0).getShape();
            double home = rock.getX();
            rock.setX(10);
            timeline.edit(edition());
            assertNotEquals(before, timeline.simulation().hash());
            rock.setX(home);
            timeline.edit(edition());
            assertEquals(
                    List.of(before, List.of()),
                    List.of(timeline.simulation().hash(), timeline.span().edits()));
        }
    }
}
