package org.flockwright.runtime.internal.groups;

import org.flockwright.runtime.scene.Route;

/** Gives each member its place behind the leader. Places go by who is in front now, so nobody has to pass in a passage. */
record Ranks(Route route, Journey journey, double pitch) {
    /** The depth of a loose group, in distances between members, over the root of its count. */
    private static final double LOOSE_DEPTH = 0.75;

    /** A row narrows this many distances between members before the trail does. */
    private static final double FORESIGHT = 2.5;

    /** Takes the members in the order of their lag, and reorders each row from left to right. */
    void assign(Member[] ranked, int count) {
        Trail trail = journey.trail;
        if (route.formation() == Route.Formation.LOOSE) {
            double x = trail.xAt(journey.leader);
            double z = trail.zAt(journey.leader);
            for (int rank = 0; rank < count; rank++) {
                ranked[rank].placeX = x;
                ranked[rank].placeZ = z;
                ranked[rank].behind = LOOSE_DEPTH * pitch * Math.sqrt(rank);
            }
            return;
        }
        for (int first = 0, row = 0; first < count; row++) {
            double at = Math.max(0, journey.leader - row * pitch);
            double left = narrowest(trail.left, at);
            double right = narrowest(trail.right, at);
            int wanted = route.formation() == Route.Formation.LINE
                    ? count
                    : route.formation() == Route.Formation.WEDGE ? row + 1 : 1;
            int abreast = Math.min(count - first, Math.min(wanted, 1 + (int) ((left + right) / pitch)));
            double half = (abreast - 1) * pitch / 2;
            double middle = abreast == 1 ? 0 : Math.max(half - left, Math.min(right - half, 0));
            sortAcross(ranked, first, first + abreast, at);
            for (int file = 0; file < abreast; file++) {
                place(ranked[first + file], at, middle - half + file * pitch);
                ranked[first + file].behind = row * pitch;
            }
            first += abreast;
        }
    }

    private double narrowest(float[] room, double at) {
        double least = Double.POSITIVE_INFINITY;
        for (int point = journey.trail.pointAt(at - pitch);
                point <= journey.trail.pointAt(at + (journey.isOver() ? 0 : FORESIGHT * pitch));
                point++) {
            least = Math.min(least, room[point]);
        }
        return Math.max(0, least - pitch / 8);
    }

    private void sortAcross(Member[] ranked, int from, int to, double at) {
        int point = journey.trail.pointAt(at);
        for (int rank = from; rank < to; rank++) {
            Member member = ranked[rank];
            member.across = member.z * journey.trail.aheadX(point) - member.x * journey.trail.aheadZ(point);
            int place = rank;
            for (; place > from && ranked[place - 1].across > member.across; place--) {
                ranked[place] = ranked[place - 1];
            }
            ranked[place] = member;
        }
    }

    /** A row faces along a long chord of the trail, so that its ends swing round a bend and do not jump. */
    private void place(Member member, double at, double toTheRight) {
        Trail trail = journey.trail;
        double reach = pitch + Math.abs(toTheRight);
        double aheadX = trail.xAt(at + reach) - trail.xAt(at - reach);
        double aheadZ = trail.zAt(at + reach) - trail.zAt(at - reach);
        double share = toTheRight / Math.max(1e-9, Math.sqrt(aheadX * aheadX + aheadZ * aheadZ));
        member.placeX = trail.xAt(at) - aheadZ * share;
        member.placeZ = trail.zAt(at) + aheadX * share;
    }
}
