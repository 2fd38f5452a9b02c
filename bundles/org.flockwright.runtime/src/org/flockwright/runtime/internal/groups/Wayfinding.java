package org.flockwright.runtime.internal.groups;

import java.util.stream.Stream;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.paths.Feeler;
import org.flockwright.runtime.paths.FreeSpace;
import org.flockwright.runtime.paths.Girth;
import org.flockwright.runtime.paths.Navigator;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Route;

/** The decision tree of Yu, Cho and Kim (2011): casts a member's feeler, and picks its mode and the point to make for. */
final class Wayfinding {
    /** How far ahead on the trail a member in a passage aims, in distances between members. */
    private static final double LEAD = 2;

    /** How far back along the trail it looks before it counts as lost, in points. */
    private static final int LOOK_BACK = 64;

    /** A feeler longer than this is not cast, in distances between members. */
    private static final double LONGEST_FEELER = 20;

    private static final double SECONDS_BETWEEN_TRIES = 5;

    private final Route route;
    private final Journey journey;
    private final Pathfinder paths;
    private final FreeSpace space;
    private final Feeler feeler;
    private final double pitch;
    private final double radius;
    private final double small;

    Wayfinding(Route route, Journey journey, Pathfinder paths, double radius) {
        this.route = route;
        this.journey = journey;
        this.paths = paths;
        this.radius = radius;
        small = Girth.of(route, 1, radius).smallObstacle();
        space = paths.space();
        feeler = paths.feeler();
        pitch = route.pitch(radius);
    }

    /** A member that is pressed against a wall is just outside the free space, and feels from just inside it. */
    void locate(Member member) {
        member.entry[0] = member.x;
        member.entry[1] = member.z;
        if (member.triangle >= 0 && space.holds(member.triangle, member.x, member.z)) {
            return;
        }
        member.triangle = space.enter(member.x, member.z, radius, member.entry);
        member.triangle = member.triangle != FreeSpace.NONE
                ? member.triangle
                : space.enter(member.x, member.z, Navigator.BAND_REACH, member.entry);
    }

    void decide(Member member, double time) {
        // Behind a small obstacle it cannot see the trail, but is not lost.
        boolean splitting = member.mode == Group.Mode.SPLIT || member.mode == Group.Mode.FOLLOW;
        boolean filing = fileAlong(member);
        // Finding a way back is a search, which one that is still going round has no need of.
        if (!filing && splitting && castFeeler(member, time, true)) {
            return;
        }
        if (!filing) {
            findWayBack(member, time);
        }
        castFeeler(member, time, splitting || member.mode == Group.Mode.PASSAGE);
    }

    /** Has a member follow or split if it can, and says whether it does. */
    private boolean castFeeler(Member member, double time, boolean maySplit) {
        double own = route.formation() == Route.Formation.LOOSE
                ? journey.leader
                : Math.max(0, journey.leader - member.behind);
        double direct = member.distanceTo(member.placeX, member.placeZ);
        // One that is ahead of the leader waits for it. Going back would block those who are coming.
        boolean casts =
                member.lag > -pitch && time >= member.carefulUntil && direct < LONGEST_FEELER * pitch + member.behind;
        if (casts && sees(member, member.placeX, member.placeZ) && isBesideTheTrail(member, own)) {
            member.anchor = journey.trail.pointAt(own);
            member.side = 0;
            aim(member, Group.Mode.FOLLOW, member.placeX, member.placeZ);
            member.lag = journey.leader - own + shortfall(member, own, direct);
            return true;
        }
        return casts
                && maySplit
                && space.isSmall(feeler.hit(), small)
                && goRound(member, feeler.hit(), journey.leader - own + shortfall(member, own, direct) - direct);
    }

    /** In a formation only the distance along the trail counts, so that those abreast have the same lag. */
    private double shortfall(Member member, double own, double direct) {
        int point = journey.trail.pointAt(own);
        double along = (member.placeX - member.x) * journey.trail.aheadX(point)
                + (member.placeZ - member.z) * journey.trail.aheadZ(point);
        return route.formation() == Route.Formation.LOOSE || own == 0
                ? direct
                : Math.max(along, along > 0 ? direct - 3 * pitch : along);
    }

    /** A place behind a wall from the trail would take the member away from its group. */
    private boolean isBesideTheTrail(Member member, double own) {
        return route.formation() == Route.Formation.LOOSE
                || feeler.isClear(
                        space.locate(member.placeX, member.placeZ),
                        member.placeX,
                        member.placeZ,
                        journey.trail.xAt(own),
                        journey.trail.zAt(own))
                || space.isSmall(feeler.hit(), small);
    }

    /**
     * Makes for the outermost corner of the obstacle, on the side that is the shorter way round. It does so only if nothing else is in the way, or it would wander off among rubble.
     */
    private boolean goRound(Member member, int hit, double lagOfPlace) {
        int first = outermost(member.entry[0], member.entry[1], hit, 1);
        int second = outermost(member.entry[0], member.entry[1], hit, -1);
        int side = member.side != 0 ? member.side : wayBy(member, first) <= wayBy(member, second) ? 1 : -1;
        int corner = side == 1 ? first : second;
        int last = outermost(member.placeX, member.placeZ, hit, -side);
        double toX = space.cornerX(corner) - member.entry[0];
        double toZ = space.cornerZ(corner) - member.entry[1];
        double margin = radius / Math.max(1e-9, Math.sqrt(toX * toX + toZ * toZ));
        double x = space.cornerX(corner) + margin * (toX - side * toZ / 2);
        double z = space.cornerZ(corner) + margin * (toZ + side * toX / 2);
        int place = space.locate(member.placeX, member.placeZ);
        // A place in a formation may lie in the obstacle just now.
        boolean leadsThere = place == FreeSpace.NONE
                || feeler.isClear(place, member.placeX, member.placeZ, space.cornerX(last), space.cornerZ(last));
        member.side = leadsThere && sees(member, x, z) ? side : 0;
        if (member.side != 0) {
            aim(member, Group.Mode.SPLIT, x, z);
            member.lag = lagOfPlace + Math.max(wayBy(member, corner), wayBy(member, last));
        }
        return member.side != 0;
    }

    private double wayBy(Member member, int corner) {
        double onX = member.placeX - space.cornerX(corner);
        double onZ = member.placeZ - space.cornerZ(corner);
        return member.distanceTo(space.cornerX(corner), space.cornerZ(corner)) + Math.sqrt(onX * onX + onZ * onZ);
    }

    private int outermost(double fromX, double fromZ, int hit, int side) {
        int best = hit;
        for (int corner = space.after(hit); corner != hit; corner = space.after(corner)) {
            double turn = (space.cornerX(best) - fromX) * (space.cornerZ(corner) - fromZ)
                    - (space.cornerZ(best) - fromZ) * (space.cornerX(corner) - fromX);
            best = side * turn > 0 ? corner : best;
        }
        return best;
    }

    private boolean fileAlong(Member member) {
        Trail trail = journey.trail;
        int point = member.anchor == Member.NO_ANCHOR
                ? -1
                : pointInSight(member, trail, member.anchor, member.detour == null ? LOOK_BACK : 0);
        if (point >= 0) {
            member.anchor = point;
            aim(member, Group.Mode.PASSAGE, trail.x(point), trail.z(point));
            member.lag = journey.leader - trail.along[point] + member.distanceTo(member.aimX, member.aimZ);
        }
        return point >= 0;
    }

    /** Goes back from a point until one is in sight, and then on while the next is in sight and near. It is -1 for none. */
    private int pointInSight(Member member, Trail trail, int from, int lookBack) {
        int point = from;
        while (!isOn(member, trail, point) && !sees(member, trail.x(point), trail.z(point))) {
            if (point == 0 || from - point >= lookBack) {
                return -1;
            }
            point--;
        }
        while (point < trail.last()
                && member.distanceTo(trail.x(point), trail.z(point)) < LEAD * pitch
                && (isOn(member, trail, point) || sees(member, trail.x(point + 1), trail.z(point + 1)))) {
            point++;
        }
        return point;
    }

    /** Where a trail runs along an outline, rounding may hide its next point even from one that stands on it. */
    private boolean isOn(Member member, Trail trail, int point) {
        return member.distanceTo(trail.x(point), trail.z(point)) < radius;
    }

    private void findWayBack(Member member, double time) {
        int point = member.detour == null ? -1 : pointInSight(member, member.detour, member.detourAnchor, LOOK_BACK);
        if (point < 0 && (member.mode != Group.Mode.STRANDED || time >= member.carefulUntil)) {
            member.detour = paths.nearestFree(new Position(member.x, member.z), Navigator.BAND_REACH)
                    .flatMap(from -> paths.nearestFree(
                                    journey.trail.points.get(journey.trail.pointAt(journey.leader)),
                                    Navigator.BAND_REACH)
                            .flatMap(to -> paths.shortest(from, to)))
                    .map(way -> upToTheTrail(new Trail(way), member))
                    .orElse(null);
            member.carefulUntil = member.detour == null ? time + SECONDS_BETWEEN_TRIES : member.carefulUntil;
            point = member.detour == null ? -1 : Math.min(1, member.detour.last());
        }
        Trail detour = member.detour;
        if (point < 0) {
            aim(member, Group.Mode.STRANDED, member.x, member.z);
        } else {
            aim(member, Group.Mode.LOST, detour.x(point), detour.z(point));
            member.detour = detour;
            member.detourAnchor = point;
            member.lag = journey.leader
                    - journey.trail.along[member.anchor]
                    + detour.length()
                    - detour.along[point]
                    + member.distanceTo(member.aimX, member.aimZ);
        }
    }

    /** Cuts a way to the leader short where it first meets the trail, and anchors the member there. */
    private Trail upToTheTrail(Trail way, Member member) {
        Trail trail = journey.trail;
        int farthest = trail.pointAt(
                journey.leader + (route.repeat() == Route.Repeat.ONCE ? journey.members.length * pitch : 0));
        member.anchor = trail.pointAt(journey.leader);
        for (int end = 0; end <= way.last(); end += 2) {
            Position place = way.points.get(end);
            int nearest = trail.nearestTo(place, farthest);
            if (trail.points.get(nearest).distanceTo(place) < LEAD * pitch
                    && feeler.isClear(place, trail.points.get(nearest))) {
                member.anchor = nearest;
                return new Trail(
                        Stream.concat(way.points.stream().limit(end + 1L), Stream.of(trail.points.get(nearest)))
                                .toList());
            }
        }
        return way;
    }

    private static void aim(Member member, Group.Mode mode, double x, double z) {
        member.mode = mode;
        member.aimX = x;
        member.aimZ = z;
        member.detour = null;
    }

    boolean sees(Member member, double x, double z) {
        return feeler.isClear(member.triangle, member.entry[0], member.entry[1], x, z);
    }
}
