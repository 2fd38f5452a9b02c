package org.flockwright.render;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Zone;

/**
 * The picture of everything but the agents. A drag changes only the selection and the flow, so the ground and the
 * other obstacles are kept as layers of their own.
 */
final class Backdrop {
    private final Layer ground = new Layer(BufferedImage.TYPE_INT_RGB);
    private final Layer footprints = new Layer(BufferedImage.TYPE_INT_ARGB_PRE);
    private final Layer whole = new Layer(BufferedImage.TYPE_INT_RGB);
    private Terrain terrain;
    private boolean draft;

    Picture of(Sight sight, boolean polished) {
        Stage stage = sight.stage();
        Viewport viewport = sight.viewport();
        terrain = terrain != null && terrain.isOf(stage) ? terrain : new Terrain(stage, terrain);
        Picture picture = whole.of(viewport, List.of(stage, sight.camera(), sight.palette()), target -> {
            paint(sight, viewport, target);
            // The plan is smooth as it is, and so are the pixels of a dense screen.
            draft = sight.camera() instanceof OrbitCamera && viewport.scale() < 1.5;
        });
        if (draft && polished) {
            Picture large = new Picture(2 * picture.width, 2 * picture.height, BufferedImage.TYPE_INT_RGB);
            paint(sight, new Viewport(picture.width, picture.height, 2), large);
            picture.shrinkFrom(large);
            draft = false;
        }
        return picture;
    }

    Terrain terrain() {
        return terrain;
    }

    boolean isDraft() {
        return draft;
    }

    private void paint(Sight sight, Viewport viewport, Picture target) {
        Stage stage = sight.stage();
        Projection projection = sight.camera().project(viewport);
        Predicate<String> selected = stage.selected()::contains;
        List<Zone> selectedZones =
                stage.zones().stream().filter(zone -> selected.test(zone.id())).toList();
        List<Zone> otherZones =
                stage.zones().stream().filter(zone -> !selected.test(zone.id())).toList();
        boolean grid = stage.options().contains(Stage.Option.GRID);
        // Only in 3D do obstacles cast shadows on the ground.
        List<?> inputs = List.of(
                projection,
                sight.palette(),
                stage.world(),
                stage.background(),
                grid,
                otherZones,
                projection.perspective() ? stage.obstacles() : List.of());
        target.copyFrom(ground.of(viewport, inputs, layer -> paintGround(sight, projection, otherZones, layer)));

        Graphics2D graphics = target.draw();
        GroundPainter pen = new GroundPainter(graphics, projection, sight.palette());
        FlowPainter flow =
                new FlowPainter(pen, projection, sight.palette(), stage.world().bounds());
        selectedZones.forEach(zone -> pen.paintZone(zone, true));
        stage.tracings().stream().filter(tracing -> projection.perspective()).forEach(tracing -> tracing.paint(pen));
        stage.fields().forEach(field -> paintFlow(stage, field, flow));
        if (projection.perspective()) {
            stage.lines().stream()
                    .filter(line -> !isAloft(line))
                    .forEach(line -> flow.paintLine(line, selected.test(line.id())));
            new SolidPainter(target, projection, sight.palette()).paintSolids(terrain, stage.selected());
        } else {
            double opacity = stage.background().isPresent() ? 0.4 : 1;
            List<Terrain.Prism> others = terrain.prisms().stream()
                    .filter(prism -> !selected.test(prism.id()))
                    .toList();
            Picture layer = footprints.of(
                    viewport,
                    List.of(projection, sight.palette(), others, opacity),
                    empty -> new GroundPainter(empty.draw(), projection, sight.palette())
                            .paintFootprints(others, false, opacity));
            graphics.drawImage(layer.image, 0, 0, null);
            pen.paintFootprints(
                    terrain.prisms().stream()
                            .filter(prism -> selected.test(prism.id()))
                            .toList(),
                    true,
                    opacity);
        }
        stage.lines().stream()
                .filter(line -> isAloft(line) || !projection.perspective())
                .forEach(line -> flow.paintLine(line, selected.test(line.id())));
        stage.tracings().stream().filter(tracing -> !projection.perspective()).forEach(tracing -> tracing.paint(pen));
        stage.markers().forEach(marker -> pen.paintMarker(marker, selected.test(marker.id())));
        graphics.dispose();
    }

    private void paintGround(Sight sight, Projection projection, List<Zone> zones, Picture target) {
        Stage stage = sight.stage();
        GroundPainter pen = new GroundPainter(target.draw(), projection, sight.palette());
        pen.paintGround();
        if (projection.perspective()) {
            new SolidPainter(target, projection, sight.palette()).paintShadows(terrain);
        }
        pen.paintSurround(stage.world());
        // Under the background, which it would otherwise drown.
        if (stage.options().contains(Stage.Option.GRID)) {
            pen.paintGrid(stage.world().bounds());
        }
        stage.background()
                .ifPresent(background -> background
                        .image()
                        .paint(target, projection, stage.world().bounds(), background.opacity()));
        zones.forEach(zone -> pen.paintZone(zone, false));
    }

    private static boolean isAloft(Stage.Arrow line) {
        return IntStream.range(0, line.heights().size())
                .anyMatch(point -> line.heights().get(point) > 0);
    }

    private static void paintFlow(Stage stage, Field field, FlowPainter flow) {
        // A 3D field is shown at the height where its lines start.
        double height = field.layers() == 1
                ? 0
                : stage.lines().stream()
                        .filter(Backdrop::isAloft)
                        .mapToDouble(line -> line.heights().get(0))
                        .average()
                        .orElse(stage.world().height() / 2);
        if (stage.options().contains(Stage.Option.STREAMLINES)) {
            flow.paintStreamlines(field, height);
        }
        if (stage.options().contains(Stage.Option.ARROWS)) {
            flow.paintArrows(field, height);
        }
    }
}
