package org.flockwright.runtime.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flockwright.runtime.internal.space.Probe;
import org.flockwright.runtime.internal.space.Solids;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;

/** Plans routes on one roadmap of a scene. One thread uses it. */
public final class Navigator {
    /** How far a stop may be moved out of the band that the character cannot enter, in metres. */
    public static final double BAND_REACH = 4;

    private final Pathfinder paths;
    private final Solids solids;
    private final Probe probe;
    private final Bounds world;

    public Navigator(Pathfinder paths, World world, List<Obstacle> obstacles) {
        this(paths, world, new Solids(world, obstacles));
    }

    public Navigator(Pathfinder paths, World world, Solids solids) {
        this.paths = paths;
        this.solids = solids;
        this.world = world.bounds();
        probe = new Probe(solids);
    }

    public Pathfinder paths() {
        return paths;
    }

    /** The stops of one lap in order, with the goal where the scene has it. */
    public static List<Position> stopsOf(Route route, Scene scene) {
        return stopsOf(route, route.goal().flatMap(scene::marker).map(goal -> new Position(goal.x(), goal.z())));
    }

    public static List<Position> stopsOf(Route route, Optional<Position> goal) {
        List<Position> stops = new ArrayList<>(Position.listOf(route.stops()));
        goal.ifPresent(stops::add);
        for (int back = route.repeat() == Route.Repeat.PATROL ? stops.size() - 2 : 0;
                back >= 0 && route.repeat() != Route.Repeat.ONCE;
                back--) {
            stops.add(stops.get(back));
        }
        return stops;
    }

    public Itinerary plan(List<Position> stops, Girth girth) {
        Shaping shaping = new Shaping(paths, probe, girth);
        List<Position> backbone = new ArrayList<>();
        List<Position> loose = new ArrayList<>();
        Optional<Itinerary.Trouble> trouble = Optional.empty();
        int reached = 0;
        while (reached < stops.size() && trouble.isEmpty()) {
            Position stop = stops.get(reached);
            Optional<List<Position>> leg = paths.nearestFree(stop, BAND_REACH)
                    .filter(free -> troubleAt(stop).isEmpty())
                    .flatMap(free -> backbone.isEmpty()
                            ? Optional.of(List.of(free, free))
                            : paths.backbone(backbone.get(backbone.size() - 1), free));
            if (leg.isEmpty()) {
                trouble = troubleAt(stop).or(() -> Optional.of(Itinerary.Trouble.NO_WAY));
            } else {
                append(backbone, leg.get());
                append(loose, shaping.loosened(leg.get()));
                reached++;
            }
        }
        return new Itinerary(
                List.copyOf(backbone),
                loose.size() < 3 ? List.copyOf(loose) : shaping.rounded(loose),
                reached,
                trouble);
    }

    /** What is wrong with a place as a stop. One on an obstacle's outline is not in it. */
    public Optional<Itinerary.Trouble> troubleAt(Position stop) {
        if (!world.contains((float) stop.x(), (float) stop.z())) {
            return Optional.of(Itinerary.Trouble.OUTSIDE_THE_WORLD);
        }
        boolean inside = !paths.space().contains(stop)
                && solids.heightAt((float) stop.x(), (float) stop.z()) > 0
                && (!probe.collect(stop.x(), stop.z(), 1e-3, 0, 0) || Math.abs(probe.gap(stop.x(), stop.z())) > 1e-4);
        return inside ? Optional.of(Itinerary.Trouble.IN_AN_OBSTACLE) : Optional.empty();
    }

    /** The least distance from a path to an obstacle or a containing edge, up to a limit. */
    public double leastClearance(List<Position> path, double limit) {
        double least = limit;
        for (int index = 0; index < path.size(); index++) {
            Position to = path.get(Math.min(index + 1, path.size() - 1));
            int samples = 1 + (int) (path.get(index).distanceTo(to) * 20);
            for (int sample = 0; sample < samples; sample++) {
                Position at = path.get(index).toward(to, sample / (double) samples);
                least = probe.collect(at.x(), at.z(), least, 0, 0) ? Math.min(least, probe.gap(at.x(), at.z())) : least;
            }
        }
        return Math.max(0, least);
    }

    private static void append(List<Position> path, List<Position> more) {
        more.forEach(point -> {
            if (path.isEmpty() || path.get(path.size() - 1).distanceTo(point) > 1e-9) {
                path.add(point);
            }
        });
    }
}
