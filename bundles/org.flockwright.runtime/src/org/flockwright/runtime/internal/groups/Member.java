package org.flockwright.runtime.internal.groups;

import org.flockwright.runtime.Group;

/** One agent of a group. */
final class Member {
    static final int NO_ANCHOR = -1;

    final int number;
    Group.Mode mode = Group.Mode.ABSENT;

    /** The point of the trail that it is making for, or last saw. */
    int anchor;

    /** Its own way back to the trail while it is lost, and the point of that which it is making for. */
    Trail detour;

    int detourAnchor;

    /** How far it has to go to the leader, in metres. */
    double lag;

    /** For how long it has hardly moved though it wants to, and until when it keeps strictly to the trail for that. */
    float stalled;

    double carefulUntil;

    /** The way round the obstacle that it is splitting at: 1, -1, or 0 for none yet. */
    int side;

    // The rest is worked out anew in each step, or is only for showing.
    double x;
    double z;
    double speed;
    double pace;

    /** The point of the free space that stands for it, and the triangle of that. */
    final double[] entry = new double[2];

    int triangle;
    int rank;

    /** Its place in the group: how far behind the leader along the trail, and where that is. */
    double behind;

    double placeX;
    double placeZ;
    double across;
    double aimX;
    double aimZ;
    double wantX;
    double wantZ;

    Member(int number) {
        this.number = number;
    }

    boolean isUnderWay() {
        return mode != Group.Mode.ABSENT && mode != Group.Mode.STRANDED;
    }

    double distanceTo(double toX, double toZ) {
        return Math.sqrt((toX - x) * (toX - x) + (toZ - z) * (toZ - z));
    }

    Member copy() {
        Member copy = new Member(number);
        copy.mode = mode;
        copy.anchor = anchor;
        copy.detour = detour;
        copy.detourAnchor = detourAnchor;
        copy.lag = lag;
        copy.stalled = stalled;
        copy.carefulUntil = carefulUntil;
        copy.side = side;
        copy.aimX = aimX;
        copy.aimZ = aimZ;
        copy.wantX = wantX;
        copy.wantZ = wantZ;
        return copy;
    }
}
