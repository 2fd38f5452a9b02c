package org.flockwright.render;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/** The picture of everything but the agents, kept until the view or the level changes. */
final class Backdrop {
    private record Subject(
            World world,
            List<Obstacle> obstacles,
            List<Zone> zones,
            List<Marker> markers,
            Camera camera,
            Viewport viewport,
            Palette palette) {}

    private Subject subject;
    private Terrain terrain;
    private Picture picture;
    private boolean draft;

    Picture of(Scene scene, Camera camera, Viewport viewport, Palette palette) {
        Subject wanted = new Subject(
                scene.world(), scene.obstacles(), scene.zones(), scene.markers(), camera, viewport, palette);
        if (!wanted.equals(subject)) {
            if (subject == null
                    || !subject.obstacles().equals(wanted.obstacles())
                    || !subject.world().equals(wanted.world())) {
                terrain = new Terrain(scene, terrain);
            }
            picture = Picture.reuse(picture, viewport.pixelWidth(), viewport.pixelHeight());
            paint(scene, camera, viewport, palette, picture);
            // The plan is smooth as it is, and so are the pixels of a dense screen.
            draft = camera instanceof OrbitCamera && viewport.scale() < 1.5;
        } else if (draft) {
            Picture large = new Picture(2 * picture.width, 2 * picture.height);
            paint(scene, camera, new Viewport(picture.width, picture.height, 2), palette, large);
            picture.shrinkFrom(large);
            draft = false;
        }
        subject = wanted;
        return picture;
    }

    Terrain terrain() {
        return terrain;
    }

    boolean isDraft() {
        return draft;
    }

    private void paint(Scene scene, Camera camera, Viewport viewport, Palette palette, Picture target) {
        Arrays.fill(target.nearness, 0);
        Projection projection = camera.project(viewport);
        Graphics2D graphics = target.draw();
        GroundPainter ground = new GroundPainter(graphics, projection, palette);
        SolidPainter solids = new SolidPainter(target, projection, palette);
        ground.paintGround(scene.world());
        if (projection.perspective()) {
            solids.paintShadows(terrain);
        }
        ground.paintGrid(scene.world().bounds());
        scene.zones().forEach(ground::paintZone);
        if (projection.perspective()) {
            solids.paintSolids(terrain);
        } else {
            ground.paintFootprints(terrain);
        }
        scene.markers().forEach(ground::paintMarker);
        graphics.dispose();
    }
}
