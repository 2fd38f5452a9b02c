package org.flockwright.benchmarks;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.flockwright.compiler.Edition;
import org.flockwright.compiler.SceneBuilder;
import org.flockwright.compiler.SceneCompiler;
import org.flockwright.examples.Example;
import org.flockwright.files.BadInputException;
import org.flockwright.importer.LevelImport;
import org.flockwright.importer.format.Level;
import org.flockwright.importer.internal.MovingAiFormat;
import org.flockwright.model.Field;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.Placement;
import org.flockwright.model.edit.SceneEdits;
import org.flockwright.model.edit.Shapes;
import org.flockwright.model.value.Points;
import org.flockwright.render.Palette;
import org.flockwright.render.SceneRenderer;
import org.flockwright.render.Sight;
import org.flockwright.render.TopCamera;
import org.flockwright.render.Viewport;
import org.flockwright.runtime.Frame;
import org.flockwright.ui.play.Timeline;

/** Times the way from a change of the model to the picture of the next step, as the editor takes it, on one thread. */
final class EditBenchmark {
    private static final Viewport VIEW = new Viewport(1280, 800, 1);

    private final SceneModel model;
    private final SceneCompiler compiler = new SceneCompiler();
    private final SceneBuilder builder = new SceneBuilder();
    private final SceneRenderer renderer = new SceneRenderer();
    private int round;

    private EditBenchmark(SceneModel model) {
        this.model = model;
    }

    static void print(List<Path> maps) throws BadInputException {
        System.out.println(
                "| From edit to picture, ms | Slider | Control line | Small obstacle | Largest obstacle | No edit | Slowest against no edit |\n|---|---|---|---|---|---|---|");
        new EditBenchmark(Example.CURRENTS.load()).printRow("`currents`");
        for (Path map : maps) {
            Level level = new MovingAiFormat().read(map);
            SceneModel model =
                    new LevelImport(map, level, level.layers(), 1, 2000).run().scene();
            SceneEdits edits = new SceneEdits(model);
            Field field = edits.addField();
            edits.addLine(
                    field, new Points(level.width() / 3, level.depth() / 2, level.width() / 2, level.depth() / 2));
            edits.addLine(
                    field, new Points(level.width() * 0.6, level.depth() / 2, level.width() * 0.6, level.depth() / 4));
            edits.add(Shapes.obstacle("Rock", Shapes.circle(level.width() / 2, level.depth() / 3, 4)));
            new EditBenchmark(model).printRow(map.getFileName() + ", 2,000 agents and a field");
        }
    }

    private void printRow(String name) {
        List<Placement> obstacles = Placement.standingFor(model.getObstacles());
        double[] millis = {
            measure(shift -> model.getFlocks().get(0).setTurnRate(200 + shift)),
            measure(moving(Placement.standingFor(model.getFields()).get(0))),
            measure(moving(obstacles.get(obstacles.size() - 1))),
            measure(moving(Collections.max(
                    obstacles,
                    Comparator.comparingLong(placement -> placement.corners().count())))),
            measure(shift -> {})
        };
        String cells = DoubleStream.of(millis)
                .mapToObj(value -> String.format(Locale.ROOT, "%.1f", value))
                .collect(Collectors.joining(" | "));
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.0fx |%n",
                name,
                cells,
                DoubleStream.of(millis).max().orElseThrow() / millis[millis.length - 1]);
    }

    private static DoubleConsumer moving(Placement placement) {
        return shift -> placement.applyTransformed(AffineTransform.getTranslateInstance(shift, 0));
    }

    private double measure(DoubleConsumer edit) {
        try (Timeline timeline = new Timeline(compile(), 1 << 26, 1)) {
            return Stopwatch.medianMillis(() -> {
                edit.accept(++round % 20 / 10.0);
                timeline.edit(compile());
                timeline.step();
                Frame frame = timeline.simulation().frame();
                renderer.render(
                        Sight.of(frame, TopCamera.fitting(frame.scene().world().bounds(), VIEW), VIEW, Palette.LIGHT),
                        false);
            });
        }
    }

    private Edition compile() {
        return builder.finish(compiler.draft(model)).playable().orElseThrow();
    }
}
