package org.flockwright.render;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Field;

/** The picture of everything but the agents, kept until the view or the stage changes. */
final class Backdrop {
    private Sight drawn;
    private Terrain terrain;
    private Picture picture;
    private boolean draft;

    Picture of(Sight sight, boolean polished) {
        Stage stage = sight.stage();
        Viewport viewport = sight.viewport();
        Sight wanted = new Sight(stage, List.of(), Optional.empty(), sight.camera(), viewport, sight.palette());
        if (!wanted.equals(drawn)) {
            if (drawn == null
                    || !drawn.stage().obstacles().equals(stage.obstacles())
                    || !drawn.stage().world().equals(stage.world())) {
                terrain = new Terrain(stage, terrain);
            }
            picture = Picture.reuse(picture, viewport.pixelWidth(), viewport.pixelHeight());
            paint(wanted, viewport, picture);
            // The plan is smooth as it is, and so are the pixels of a dense screen.
            draft = sight.camera() instanceof OrbitCamera && viewport.scale() < 1.5;
        }
        if (draft && polished) {
            Picture large = new Picture(2 * picture.width, 2 * picture.height);
            paint(wanted, new Viewport(picture.width, picture.height, 2), large);
            picture.shrinkFrom(large);
            draft = false;
        }
        drawn = wanted;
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
        Bounds bounds = stage.world().bounds();
        Arrays.fill(target.nearness, 0);
        Projection projection = sight.camera().project(viewport);
        Graphics2D graphics = target.draw();
        GroundPainter ground = new GroundPainter(graphics, projection, sight.palette());
        SolidPainter solids = new SolidPainter(target, projection, sight.palette());
        FlowPainter flow = new FlowPainter(ground, projection, sight.palette(), bounds);
        ground.paintGround(stage.world());
        if (projection.perspective()) {
            solids.paintShadows(terrain);
        }
        stage.background()
                .ifPresent(background -> background.image().paint(target, projection, bounds, background.opacity()));
        if (stage.options().contains(Stage.Option.GRID)) {
            ground.paintGrid(bounds);
        }
        stage.zones().forEach(zone -> ground.paintZone(zone, stage.selected().contains(zone.id())));
        stage.fields().forEach(field -> paintFlow(stage, field, flow));
        if (projection.perspective()) {
            stage.lines().stream()
                    .filter(line -> !isAloft(line))
                    .forEach(line -> flow.paintLine(line, stage.selected().contains(line.id())));
            solids.paintSolids(terrain, stage.selected());
        } else {
            ground.paintFootprints(terrain, stage.selected(), stage.background().isPresent() ? 0.4 : 1);
        }
        stage.lines().stream()
                .filter(line -> isAloft(line) || !projection.perspective())
                .forEach(line -> flow.paintLine(line, stage.selected().contains(line.id())));
        stage.markers()
                .forEach(marker -> ground.paintMarker(marker, stage.selected().contains(marker.id())));
        graphics.dispose();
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
