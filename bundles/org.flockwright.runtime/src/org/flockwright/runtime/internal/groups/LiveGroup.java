package org.flockwright.runtime.internal.groups;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.internal.Clock;
import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.paths.Navigator;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Movement;
import org.flockwright.runtime.scene.Route;
import org.flockwright.runtime.scene.Scene;

/** The agents of one flock on one route, while it runs. Each step it works out the velocity that every member wants. */
public final class LiveGroup {
    /** The share of the way to its place that a member sets out to close in a second. */
    private static final double CLOSING_RATE = 1.5;

    private static final double STALLED_SHARE = 0.15;

    /** One whose way is blocked by arrivals shuffles to and fro, so it counts as held up at a higher speed. */
    private static final double QUEUEING_SHARE = 0.4;

    private static final float SECONDS_TO_SETTLE = 0.7f;
    private static final float SECONDS_TO_GET_STUCK = 2;

    private final Flock flock;
    private final Route route;
    private final Journey journey;
    private final Agents agents;

    /** For each state, how the flock moves in it; null if it does not travel this route. */
    private final Movement[] movements;

    private final Leader leader;
    private final Ranks ranks;
    private final Wayfinding wayfinding;
    private final Courtesy courtesy;
    private final Member[] ranked;
    private final double pitch;
    private int travellers;

    /** Takes the flock as it is in each of its states, and how far it had come in an earlier scene. */
    public LiveGroup(
            Flock flock,
            List<Flock> inStates,
            Route route,
            Navigator navigator,
            Surroundings surroundings,
            Optional<Journey> earlier) {
        this.flock = flock;
        this.route = route;
        Scene scene = surroundings.scene();
        CellGrid grid = surroundings.grids().get(flock.id());
        agents = grid.sorted();
        journey = new Journey(flock.count(), earlier);
        movements = inStates.stream()
                .map(inState -> routesOf(inState).anyMatch(route.id()::equals) ? inState.movement() : null)
                .toArray(Movement[]::new);
        pitch = route.pitch(flock.radius());
        leader = new Leader(
                route, flock, route.goal().map(surroundings.markers()::get).orElse(null), navigator, journey);
        ranks = new Ranks(route, journey, pitch);
        wayfinding = new Wayfinding(route, journey, navigator.paths(), flock.radius());
        courtesy = new Courtesy(
                flock,
                route,
                journey,
                wayfinding,
                grid,
                scene.flocks().stream()
                        .filter(other -> !other.id().equals(flock.id())
                                && scene.routesOf(other).findAny().isPresent())
                        .map(other -> surroundings.grids().get(other.id()))
                        .toList());
        ranked = journey.members.clone();
    }

    /** The ids of the routes that a flock's behaviours travel. */
    public static Stream<String> routesOf(Flock flock) {
        return flock.behaviors().stream()
                .flatMap(behavior -> behavior instanceof Behavior.TravelRoute travel && travel.weight() > 0
                        ? Stream.of(travel.route())
                        : Stream.empty());
    }

    public Route route() {
        return route;
    }

    public Journey journey() {
        return journey;
    }

    /** All flocks must have been sorted. */
    public void advance(IntUnaryOperator stateOf, Clock clock) {
        Movement movement = muster(stateOf);
        if (movement == null) {
            // With nobody on it, the route starts afresh.
            journey.trail = null;
            return;
        }
        leader.plan(clock.time());
        rank();
        ranks.assign(ranked, travellers);
        leader.advance(ranked, rank(), movement, clock.timeStep());
        courtesy.lookRound();
        for (int slot = 0; slot < agents.capacity(); slot++) {
            Member member = journey.members[agents.number[slot]];
            if (member.mode != Group.Mode.ABSENT) {
                steer(member, agents.position.y[slot], movements[stateOf.applyAsInt(member.number)], clock);
            }
        }
    }

    /** Notes where the members are, and returns how one of them moves; null if there are none. */
    private Movement muster(IntUnaryOperator stateOf) {
        Movement any = null;
        for (int slot = 0; slot < agents.capacity(); slot++) {
            Member member = journey.members[agents.number[slot]];
            Movement movement = movements[stateOf.applyAsInt(member.number)];
            member.x = agents.position.x[slot];
            member.z = agents.position.z[slot];
            member.speed = agents.velocity.length(slot);
            member.pace = agents.pace[slot];
            if (movement == null) {
                member.mode = Group.Mode.ABSENT;
            } else {
                any = movement;
                wayfinding.locate(member);
                if (member.mode == Group.Mode.ABSENT) {
                    enlist(member);
                }
            }
        }
        return any;
    }

    private void enlist(Member member) {
        member.mode = Group.Mode.PASSAGE;
        member.anchor = Member.NO_ANCHOR;
        member.detour = null;
        member.lag = member.distanceTo(route.stops().x(0), route.stops().z(0));
    }

    /** Sorts by lag, with those that are not under way last, and returns how many are. The order is nearly right already. */
    private int rank() {
        travellers = 0;
        for (int next = 0; next < ranked.length; next++) {
            Member member = ranked[next];
            int place = next;
            for (; place > 0 && comesBefore(member, ranked[place - 1]); place--) {
                ranked[place] = ranked[place - 1];
            }
            ranked[place] = member;
            travellers += member.isUnderWay() ? 1 : 0;
        }
        for (int place = 0; place < ranked.length; place++) {
            ranked[place].rank = place;
        }
        return travellers;
    }

    private static boolean comesBefore(Member one, Member other) {
        if (one.isUnderWay() != other.isUnderWay()) {
            return one.isUnderWay();
        }
        return one.lag < other.lag || one.lag == other.lag && one.number < other.number;
    }

    private void steer(Member member, float y, Movement movement, Clock clock) {
        double top = (movement.locomotion() == Movement.Locomotion.FORCE ? movement.maxSpeed() : movement.speed())
                * member.pace;
        boolean hadArrived = member.mode == Group.Mode.ARRIVED;
        wayfinding.decide(member, clock.time());
        double left = wantToGo(member, top);
        boolean besideAnArrival = member.isUnderWay() && courtesy.giveWay(member, y, top);
        boolean hindered = left >= pitch / 4 && isSlow(member, top, besideAnArrival);
        member.stalled = hindered
                ? member.stalled + (float) clock.timeStep()
                : Math.max(0, member.stalled - (float) clock.timeStep());
        boolean atTheEnd =
                journey.isOver() && journey.complete && route.repeat() == Route.Repeat.ONCE && member.isUnderWay();
        if (atTheEnd
                && (hadArrived
                        || left < pitch / 4
                        || besideAnArrival && hindered && member.stalled > SECONDS_TO_SETTLE)) {
            member.mode = Group.Mode.ARRIVED;
            member.wantX = 0;
            member.wantZ = 0;
        } else if (member.stalled > SECONDS_TO_GET_STUCK && member.isUnderWay()) {
            startOver(member, clock.time());
        }
        double speed = Math.sqrt(member.wantX * member.wantX + member.wantZ * member.wantZ);
        member.wantX *= top / Math.max(top, Math.max(1e-9, speed));
        member.wantZ *= top / Math.max(top, Math.max(1e-9, speed));
    }

    private static boolean isSlow(Member member, double top, boolean besideAnArrival) {
        boolean queueing = besideAnArrival && member.mode != Group.Mode.FOLLOW;
        return member.speed < (queueing ? QUEUEING_SHARE : STALLED_SHARE) * top;
    }

    /** Ways that were planned at different times may meet head on. Planned afresh, they all lead the same way. */
    private static void startOver(Member member, double time) {
        member.carefulUntil = member.mode == Group.Mode.SPLIT ? time + SECONDS_TO_GET_STUCK : member.carefulUntil;
        member.anchor = Member.NO_ANCHOR;
        member.detour = null;
        member.stalled = 0;
    }

    /** Sets the velocity that takes a member to its place and keeps it there, and returns how far that is. */
    private double wantToGo(Member member, double top) {
        double distance = member.distanceTo(member.aimX, member.aimZ);
        boolean inPlace = member.mode == Group.Mode.FOLLOW
                && route.formation() != Route.Formation.LOOSE
                && member.behind <= journey.leader;
        double left = inPlace ? distance : member.lag - member.behind;
        double speed = inPlace ? CLOSING_RATE * distance : Math.max(0, journey.leaderSpeed + CLOSING_RATE * left);
        double share = member.isUnderWay() ? Math.min(top, speed) / Math.max(1e-9, distance) : 0;
        int point = journey.trail.pointAt(journey.leader - member.behind);
        member.wantX =
                share * (member.aimX - member.x) + (inPlace ? journey.leaderSpeed * journey.trail.aheadX(point) : 0);
        member.wantZ =
                share * (member.aimZ - member.z) + (inPlace ? journey.leaderSpeed * journey.trail.aheadZ(point) : 0);
        double excess =
                Math.max(1, Math.sqrt(member.wantX * member.wantX + member.wantZ * member.wantZ) / Math.max(1e-9, top));
        member.wantX /= excess;
        member.wantZ /= excess;
        return left;
    }

    public float wantX(int agent) {
        return (float) journey.members[agent].wantX;
    }

    public float wantZ(int agent) {
        return (float) journey.members[agent].wantZ;
    }

    public boolean hasArrived(int agent) {
        return journey.members[agent].mode == Group.Mode.ARRIVED;
    }

    /** Empty while nobody is on the route. */
    public Optional<Group> describe() {
        return Optional.ofNullable(journey.trail)
                .map(trail -> new Group(
                        flock,
                        route,
                        trail.line,
                        (float) trail.xAt(journey.leader),
                        (float) trail.zAt(journey.leader),
                        Stream.of(journey.members)
                                .map(member -> new Group.Member(member.mode, (float) member.aimX, (float) member.aimZ))
                                .toList()));
    }
}
