package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.flockwright.compiler.Draft;
import org.flockwright.compiler.SceneBuilder;
import org.flockwright.compiler.SceneCompiler;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.ui.document.Progress;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void cancellingEndsTheBuildsThatWereAskedForBeforeButNotAfter() throws BadInputException {
        Progress progress = new Progress();
        Draft draft = new SceneCompiler().draft(Example.MARCH.load());
        SceneBuilder builder = new SceneBuilder(progress);
        List<String> ends = new ArrayList<>();
        Supplier<Runnable> build = () -> progress.watching(
                () -> ends.add(
                        builder.finish(draft).scene().orElseThrow().roadmaps().size() + " roadmaps"),
                () -> ends.add("cancelled"));
        Runnable waiting = build.get();
        progress.cancel();
        Runnable later = build.get();
        waiting.run();
        later.run();
        assertEquals(List.of("cancelled", "4 roadmaps"), ends);
    }
}
