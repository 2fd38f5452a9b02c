package org.flockwright.runtime.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.internal.LiveMarker;
import org.flockwright.runtime.paths.Feeler;
import org.flockwright.runtime.paths.Girth;
import org.flockwright.runtime.paths.Itinerary;
import org.flockwright.runtime.paths.Navigator;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Route;

/** Plans a group's trail, and moves along it at a constant speed unless it must wait for a straggler. */
final class Leader {
    /** Its share of the members' top speed at most, which leaves them something to catch up with. */
    private static final double HEADROOM = 0.8;

    /** It slows as a gap in the group grows past this many distances between members, and stops at twice that. */
    private static final double PATIENCE = 4;

    private static final double WIDEST_ROOM = 24;
    /** How much more trail than the group needs is kept behind it, in metres. */
    private static final double SPARE_TRAIL = 4;
    /** A goal that keeps moving is planned to no more often than this, in seconds. It is no whole number of usual steps. */
    private static final double REPLANNING = 0.405;

    private final Route route;
    private final Navigator navigator;
    private final Journey journey;
    /** Null if the route has none. */
    private final LiveMarker goal;

    private final Girth girth;
    private final double pitch;
    private final List<Object> basis;
    private List<Position> stops;

    Leader(Route route, Flock flock, LiveMarker goal, Navigator navigator, Journey journey) {
        this.route = route;
        this.navigator = navigator;
        this.journey = journey;
        this.goal = goal;
        stops = Navigator.stopsOf(
                route, Optional.ofNullable(goal).map(marker -> new Position(journey.goalX, journey.goalZ)));
        girth = Girth.of(route, flock.count(), flock.radius());
        pitch = route.pitch(flock.radius());
        List<Object> wanted = List.of(route, girth, navigator.paths().roadmap());
        basis = wanted.equals(journey.basis) ? journey.basis : wanted;
    }

    /** Plans when the group sets out, when the scene has changed or the goal has moved, and at the end of each lap. */
    void plan(double time) {
        if (journey.trail == null) {
            sightGoal(time);
            replan(List.of(), 0);
        } else if (journey.basis != basis || goalHasMoved() && time >= journey.plannedAt + REPLANNING) {
            sightGoal(time);
            boolean waitingToStart = journey.firstStop == 0 && journey.trail.length() == 0;
            int passed = (int) DoubleStream.of(journey.stopsAt)
                    .filter(at -> at <= journey.leader)
                    .count();
            replan(
                    waitingToStart ? List.of() : travelled(),
                    waitingToStart ? 0 : Math.min(stops.size() - 1, journey.firstStop + passed));
        } else if (journey.complete
                && journey.isOver()
                && route.repeat() != Route.Repeat.ONCE
                && stops.stream().anyMatch(stop -> stop.distanceTo(stops.get(0)) > pitch)) {
            replan(travelled(), 1);
        }
    }

    private boolean goalHasMoved() {
        return goal != null
                && Math.abs(goal.position.x[0] - journey.goalX) + Math.abs(goal.position.z[0] - journey.goalZ)
                        > pitch / 4;
    }

    private void sightGoal(double time) {
        journey.plannedAt = time;
        if (goal != null) {
            journey.goalX = goal.position.x[0];
            journey.goalZ = goal.position.z[0];
            stops = Navigator.stopsOf(route, Optional.of(new Position(journey.goalX, journey.goalZ)));
        }
    }

    /** Moves on, by members in the order of their lag. */
    void advance(Member[] ranked, int count, Movement movement, double seconds) {
        double widestGap = count == 0 ? Double.POSITIVE_INFINITY : Math.max(0, ranked[0].lag);
        for (int rank = 1; rank < count; rank++) {
            widestGap = Math.max(widestGap, ranked[rank].lag - Math.max(ranked[rank - 1].lag, ranked[rank].behind));
        }
        double top = (movement.locomotion() == Movement.Locomotion.FORCE ? movement.maxSpeed() : movement.speed())
                * (1 - movement.variation());
        double speed = Math.min(movement.speed() > 0 ? movement.speed() : top, HEADROOM * top);
        journey.leaderSpeed =
                journey.isOver() ? 0 : speed * Math.max(0, Math.min(1, 2 - widestGap / (PATIENCE * pitch + speed / 2)));
        journey.leader = Math.min(journey.trail.length(), journey.leader + journey.leaderSpeed * seconds);
    }

    /** The trail from the last member to the leader. The members' anchors are moved to match. */
    private List<Position> travelled() {
        Trail trail = journey.trail;
        int here = trail.pointAt(journey.leader);
        double tail = Stream.of(journey.members)
                .filter(Member::isUnderWay)
                .mapToDouble(
                        member -> Math.min(trail.along[Math.max(0, member.anchor)], journey.leader - member.behind))
                .min()
                .orElse(journey.leader);
        int oldest = Math.min(
                here, trail.pointAt(Math.min(tail, journey.leader - journey.members.length * pitch) - SPARE_TRAIL));
        Position leader = new Position(trail.xAt(journey.leader), trail.zAt(journey.leader));
        Feeler feeler = navigator.paths().feeler();
        // An obstacle may have been put down on the trail, or on the leader.
        int first = IntStream.rangeClosed(oldest, here)
                        .filter(point -> !feeler.isClear(
                                trail.points.get(point), point == here ? leader : trail.points.get(point + 1)))
                        .max()
                        .orElse(oldest - 1)
                + 1;
        List<Position> kept = new ArrayList<>(trail.points.subList(first, here + 1));
        kept.add(navigator.paths().nearestFree(leader, Double.MAX_VALUE).orElse(leader));
        Stream.of(journey.members)
                .forEach(member -> member.anchor =
                        member.anchor < first || member.anchor > here ? Member.NO_ANCHOR : member.anchor - first);
        return kept;
    }

    private void replan(List<Position> behind, int nextStop) {
        List<Position> here = behind.subList(Math.max(0, behind.size() - 1), behind.size());
        List<Position> ahead = stops.subList(nextStop, stops.size());
        Itinerary plan =
                navigator.plan(Stream.concat(here.stream(), ahead.stream()).toList(), girth);
        List<Position> path =
                Stream.concat(behind.stream(), plan.shaped().stream()).toList();
        double widest = route.formation() == Route.Formation.LINE || route.formation() == Route.Formation.WEDGE
                ? Math.min(WIDEST_ROOM, journey.members.length * pitch)
                : 0;
        journey.trail = new Trail(
                path.isEmpty() ? stops.subList(0, 1) : path, navigator.paths(), widest, girth.smallObstacle());
        journey.leader = Math.min(journey.trail.length(), Position.lengthOf(behind));
        journey.firstStop = nextStop;
        journey.stopsAt = distancesTo(ahead.subList(0, Math.max(0, plan.reached() - here.size())));
        journey.complete = plan.trouble().isEmpty();
        journey.basis = basis;
        for (Member member : journey.members) {
            member.detour = null;
            member.anchor = behind.isEmpty() ? Member.NO_ANCHOR : Math.min(member.anchor, journey.trail.last());
            member.mode = member.mode == Group.Mode.ABSENT ? member.mode : Group.Mode.PASSAGE;
        }
    }

    /** Where the trail passes each stop in turn: at its nearest on first coming close. */
    private double[] distancesTo(List<Position> reached) {
        Trail trail = journey.trail;
        double[] distances = new double[reached.size()];
        int point = trail.pointAt(journey.leader);
        for (int stop = 0; stop < distances.length; stop++) {
            Position place = reached.get(stop);
            while (point < trail.last()
                    && (trail.points.get(point).distanceTo(place) > 1.5 * girth.clearance() + pitch
                            || trail.points.get(point + 1).distanceTo(place)
                                    < trail.points.get(point).distanceTo(place))) {
                point++;
            }
            distances[stop] = trail.along[point];
        }
        return distances;
    }
}
