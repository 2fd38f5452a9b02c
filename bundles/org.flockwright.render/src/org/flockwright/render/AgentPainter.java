package org.flockwright.render;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.Spot;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Machine;

/** Draws agents and their shadows: near ones as lit meshes, and far ones as short strokes along their headings. */
final class AgentPainter {
    /** Below this radius, in pixels, a mesh is no clearer than a stroke. */
    private static final float LEAST_MESH_RADIUS = 1.6f;
    /** Far agents are drawn larger than life, up to this radius in points, while the view has room for that. */
    private static final double VISIBLE_RADIUS = 3.6;

    private static final double SHARE_OF_SPACING = 0.15;
    private static final float SHADOW_DARKNESS = 0.14f;

    private static final float SPOT_RADIUS = 0.13f;

    private final MeshPainter meshes = new MeshPainter();
    private Projection projection;
    private Picture picture;
    private float leastRadius;

    void paint(Sight sight, Projection through, Terrain terrain, Picture target) {
        projection = through;
        picture = target;
        Bounds world = sight.stage().world().bounds();
        int agents = sight.flocks().stream().mapToInt(FlockFrame::count).sum();
        Point3 middle =
                through.toView(new Point3(world.minX() + world.width() / 2, 0, world.minZ() + world.depth() / 2));
        double spacing = Math.sqrt(world.width() * world.depth() / Math.max(1, agents))
                * through.pixelsPerMetre(Math.max(1, middle.z()));
        leastRadius = (float) Math.min(VISIBLE_RADIUS * through.viewport().scale(), SHARE_OF_SPACING * spacing);
        for (FlockFrame flock : sight.flocks()) {
            for (int agent = 0; agent < flock.count() && through.perspective(); agent++) {
                paintShadow(flock, agent, terrain);
            }
        }
        sight.spots().forEach(this::paintSpot);
        Set<Stage.Option> options = sight.stage().options();
        for (FlockFrame flock : sight.flocks()) {
            List<Group> groups = sight.groups().stream()
                    .filter(group -> options.contains(Stage.Option.MODES)
                            && group.flock().equals(flock.flock()))
                    .toList();
            if (groups.isEmpty()) {
                paintByState(flock, options.contains(Stage.Option.STATES), sight.palette());
            } else {
                paintByMode(flock, groups);
            }
        }
    }

    private void paintByState(FlockFrame flock, boolean colored, Palette palette) {
        int own = palette.visible(flock.flock().appearance().rgb());
        int[] headCounts = flock.headCounts();
        if (headCounts.length == 0) {
            paintAgents(flock, agent -> true, AgentMeshes.of(flock.flock()), own);
        }
        IntStream.range(0, headCounts.length)
                .filter(index -> headCounts[index] > 0)
                .forEach(index -> {
                    Machine.State state = flock.machine().orElseThrow().states().get(index);
                    paintAgents(
                            flock,
                            agent -> flock.stateIndex(agent) == index,
                            state.grounded() ? AgentMeshes.walking(flock.flock()) : AgentMeshes.of(flock.flock()),
                            colored ? palette.visible(state.rgb()) : own);
                });
    }

    private void paintByMode(FlockFrame flock, List<Group> groups) {
        List<Group.Mode> modes = IntStream.range(0, flock.count())
                .mapToObj(agent -> Collections.max(groups.stream()
                        .map(group -> group.members().get(agent).mode())
                        .toList()))
                .toList();
        for (Group.Mode mode : Group.Mode.values()) {
            paintAgents(flock, agent -> modes.get(agent) == mode, AgentMeshes.of(flock.flock()), Palette.of(mode));
        }
    }

    private void paintAgents(FlockFrame flock, IntPredicate chosen, Mesh mesh, int rgb) {
        meshes.use(mesh, rgb, projection, picture);
        for (int agent = 0; agent < flock.count(); agent++) {
            if (chosen.test(agent)) {
                paintAgent(flock, agent, rgb);
            }
        }
    }

    /** Food shrinks as it is eaten, and is pale while it grows back. */
    private void paintSpot(Spot spot) {
        Point3 view = projection.toView(new Point3(spot.x(), spot.y(), spot.z()));
        float radius = (float) (Math.sqrt(spot.amount())
                * Math.max(1.5 * projection.viewport().scale(), SPOT_RADIUS * projection.pixelsPerMetre(view.z())));
        float x = (float) projection.pixelX(view);
        float y = (float) projection.pixelY(view);
        if (view.z() > 1 && radius > 0 && isInSight(x, y, radius)) {
            paintBlot(
                    x,
                    y,
                    radius,
                    radius * (float) Math.max(0.4, -projection.forward().y()),
                    projection.nearness(view.z() - SPOT_RADIUS),
                    Palette.of(spot.zone().kind()),
                    spot.ripe() ? 1 : 0.3f);
        }
    }

    private void paintAgent(FlockFrame flock, int agent, int rgb) {
        Point3 view = projection.toView(new Point3(flock.x(agent), flock.y(agent), flock.z(agent)));
        float bodyRadius = flock.flock().radius();
        float radius = radiusAt(view, bodyRadius);
        float x = (float) projection.pixelX(view);
        float y = (float) projection.pixelY(view);
        if (view.z() < 4 * bodyRadius || !isInSight(x, y, 8 * radius)) {
            return;
        }
        Point3 heading = new Point3(flock.headingX(agent), flock.headingY(agent), flock.headingZ(agent));
        float near = projection.nearness(view.z() - bodyRadius);
        if (radius >= LEAST_MESH_RADIUS) {
            meshes.paint(x, y, near, radius / bodyRadius, heading);
            return;
        }
        // Light by heading shows the streams of a crowd whose members are too small to show a shape.
        int lit = Rgb.lit(rgb, (float) Math.min(1.2, 0.6 + 1.3 * heading.dot(Rgb.SUN)));
        float amount = Math.max(1.1f, 3 * radius * radius);
        if (radius < 0.8f) {
            picture.splat(x, y, lit, amount, near);
        } else {
            float alongX = (float) heading.dot(projection.right()) * radius * 0.6f;
            float alongY = (float) heading.dot(projection.down()) * radius * 0.6f;
            picture.splat(x - alongX, y - alongY, lit, 0.6f * amount, near);
            picture.splat(x + alongX, y + alongY, lit, 0.4f * amount, near);
        }
    }

    private void paintShadow(FlockFrame flock, int agent, Terrain terrain) {
        double groundX = flock.x(agent);
        double groundZ = flock.z(agent);
        double floor = flock.flock().spatial() ? terrain.heightAt(groundX, groundZ) : 0;
        Point3 view = projection.toView(new Point3(groundX, floor > flock.y(agent) ? 0 : floor, groundZ));
        float radius = radiusAt(view, flock.flock().radius());
        float x = (float) projection.pixelX(view);
        float y = (float) projection.pixelY(view);
        if (view.z() < 4 * flock.flock().radius() || !isInSight(x, y, radius)) {
            return;
        }
        float near = projection.nearness(view.z() * 0.99 - 2 * flock.flock().radius());
        float flatness = (float) Math.max(0.2, -projection.forward().y());
        if (radius < LEAST_MESH_RADIUS) {
            picture.splat(x, y, 0, SHADOW_DARKNESS * Math.min(2, radius * radius), near);
        } else {
            paintBlot(x, y, 1.2f * radius, Math.max(1, 1.2f * radius * flatness), near, 0, SHADOW_DARKNESS);
        }
    }

    private void paintBlot(float x, float y, float radiusX, float radiusY, float near, int rgb, float opacity) {
        for (int row = (int) (y - radiusY); row <= y + radiusY; row++) {
            for (int column = (int) (x - radiusX); column <= x + radiusX; column++) {
                float dx = (column + 0.5f - x) / radiusX;
                float dy = (row + 0.5f - y) / radiusY;
                float inside = 1 - dx * dx - dy * dy;
                if (inside > 0) {
                    picture.cover(column, row, rgb, opacity * Math.min(1, 1.5f * inside), near);
                }
            }
        }
    }

    private float radiusAt(Point3 view, float bodyRadius) {
        return Math.max(leastRadius, (float) (bodyRadius * projection.pixelsPerMetre(view.z())));
    }

    private boolean isInSight(float x, float y, float margin) {
        return x > -margin && y > -margin && x < picture.width + margin && y < picture.height + margin;
    }
}
