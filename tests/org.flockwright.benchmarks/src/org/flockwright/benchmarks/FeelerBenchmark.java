package org.flockwright.benchmarks;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flockwright.compiler.Rehearsal;
import org.flockwright.compiler.RoadmapBuilder;
import org.flockwright.compiler.RoadmapPlan;
import org.flockwright.model.RoadmapKind;
import org.flockwright.navigation.Stages;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.Simulation;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;

/**
 * Repeats the table of Yu, Cho and Kim (2011). A group's walk is recorded, and each member's look towards the leader in each step is then made both ways: with a feeler in the configuration space, and with a box as wide as the body.
 */
final class FeelerBenchmark {
    private static final float RADIUS = 0.3f;
    private static final World WORLD = new World(new Bounds(0, 0, 80, 30), 10, World.EdgeRule.CONTAIN, 1, 1.0 / 60);

    private record Look(Position from, Position to) {}

    private FeelerBenchmark() {}

    static void print() {
        System.out.println(
                "| Obstacles | Looks | Agreeing | Boxes, ms | Feelers, ms | Building the space, ms | Boxes against feelers |\n|---|---|---|---|---|---|---|");
        for (int count : new int[] {3, 5, 7, 9}) {
            List<Polyline> outlines = IntStream.range(0, count)
                    .mapToObj(index -> hexagon(14 + 56.0 * index / count, 15 + (index % 2 == 0 ? 2 : -2)))
                    .toList();
            List<Obstacle> obstacles = outlines.stream()
                    .map(outline -> new Obstacle("", "", 3, new Shape.Polygon(outline, List.of())))
                    .toList();
            Supplier<Pathfinder> build = () -> RoadmapBuilder.buildOne(
                    RoadmapPlan.forDisc(RoadmapKind.VISIBILITY, RADIUS), WORLD, obstacles, Stages.UNWATCHED);
            Pathfinder paths = build.get();
            List<Look> looks = record(
                    Rehearsal.of(WORLD, obstacles, paths, new Position(4, 15), new Position(76, 15), 30, RADIUS));
            List<Bounds> extents = outlines.stream()
                    .map(outline -> outline.bounds().grownBy(RADIUS))
                    .toList();
            Predicate<Look> byBox = look -> isBoxClear(look, outlines, extents);
            Predicate<Look> byFeeler = look -> paths.feeler().isClear(look.from, look.to);
            LongAdder clear = new LongAdder();
            double boxes = Stopwatch.medianMillis(
                    () -> clear.add(looks.stream().filter(byBox).count()));
            double feelers = Stopwatch.medianMillis(
                    () -> clear.add(looks.stream().filter(byFeeler).count()));
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %,d | %.1f%% | %.1f | %.1f | %.1f | %.2fx |%n",
                    count,
                    looks.size(),
                    100.0
                            * looks.stream()
                                    .filter(look -> byBox.test(look) == byFeeler.test(look))
                                    .count()
                            / looks.size(),
                    boxes,
                    feelers,
                    Stopwatch.medianMillis(build::get),
                    boxes / feelers);
        }
    }

    private static Polyline hexagon(double x, double z) {
        return Position.lineOf(IntStream.range(0, 6)
                .mapToObj(corner -> new Position(
                        x + 2.4 * Math.cos(corner * Math.PI / 3), z + 2.4 * Math.sin(corner * Math.PI / 3)))
                .toList());
    }

    private static List<Look> record(Scene scene) {
        List<Look> looks = new ArrayList<>();
        try (Simulation simulation = new Simulation(scene)) {
            Group group;
            do {
                simulation.step();
                Frame frame = simulation.frame();
                group = frame.groups().get(0);
                for (int agent = 0; agent < group.members().size(); agent++) {
                    looks.add(new Look(
                            new Position(
                                    frame.flocks().get(0).x(agent),
                                    frame.flocks().get(0).z(agent)),
                            new Position(group.leaderX(), group.leaderZ())));
                }
            } while (group.count(Group.Mode.ARRIVED) < group.members().size() && simulation.time() < 120);
        }
        return looks;
    }

    /** Brings each obstacle that is near into the member's own frame, and tests its edges against the box there. */
    private static boolean isBoxClear(Look look, List<Polyline> outlines, List<Bounds> extents) {
        Position ahead = look.to.minus(look.from).unit();
        Rectangle2D box = new Rectangle2D.Double(0, -RADIUS, look.from.distanceTo(look.to), 2 * RADIUS);
        Bounds swept = new Bounds(
                (float) Math.min(look.from.x(), look.to.x()),
                (float) Math.min(look.from.z(), look.to.z()),
                (float) Math.max(look.from.x(), look.to.x()),
                (float) Math.max(look.from.z(), look.to.z()));
        for (int index = 0; index < outlines.size(); index++) {
            Polyline outline = outlines.get(index);
            for (int corner = extents.get(index).overlaps(swept) ? 0 : outline.size();
                    corner < outline.size();
                    corner++) {
                Position one = new Position(outline.x(corner), outline.z(corner)).minus(look.from);
                Position other = new Position(
                                outline.x((corner + 1) % outline.size()), outline.z((corner + 1) % outline.size()))
                        .minus(look.from);
                if (box.intersectsLine(
                        one.dot(ahead),
                        one.z() * ahead.x() - one.x() * ahead.z(),
                        other.dot(ahead),
                        other.z() * ahead.x() - other.x() * ahead.z())) {
                    return false;
                }
            }
        }
        return true;
    }
}
