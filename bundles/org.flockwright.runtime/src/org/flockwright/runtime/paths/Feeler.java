package org.flockwright.runtime.paths;

import java.util.Arrays;

/** Follows a straight line through the free space, triangle by triangle. One thread uses it. */
public final class Feeler {
    private final FreeSpace space;
    private final long[] metInRound;
    private long round;
    private int[] open = new int[16];
    private int hit;

    public Feeler(FreeSpace space) {
        this.space = space;
        metInRound = new long[space.island.length];
    }

    public boolean isClear(Position from, Position to) {
        return isClear(space.locate(from.x(), from.z()), from.x(), from.z(), to.x(), to.z());
    }

    /** Takes the triangle that the line starts in. The line may touch an outline. */
    public boolean isClear(int first, double fromX, double fromZ, double toX, double toZ) {
        hit = FreeSpace.NONE;
        round++;
        open[0] = first;
        // A line through a corner can go on round either side of it, so there may be more than one way to try.
        for (int count = first == FreeSpace.NONE ? 0 : 1; count > 0; ) {
            int edge = 3 * open[--count];
            int a = space.start[edge];
            int b = space.start[edge + 1];
            int c = space.start[edge + 2];
            boolean beyondAb = space.turn(toX, toZ, a, b) < 0;
            boolean beyondBc = space.turn(toX, toZ, b, c) < 0;
            boolean beyondCa = space.turn(toX, toZ, c, a) < 0;
            if (!(beyondAb | beyondBc | beyondCa)) {
                return true;
            }
            double sideOfA = FreeSpace.turn(fromX, fromZ, toX, toZ, space.x[a], space.z[a]);
            double sideOfB = FreeSpace.turn(fromX, fromZ, toX, toZ, space.x[b], space.z[b]);
            double sideOfC = FreeSpace.turn(fromX, fromZ, toX, toZ, space.x[c], space.z[c]);
            count = beyondAb & sideOfA <= 0 & sideOfB >= 0 ? cross(edge, count) : count;
            count = beyondBc & sideOfB <= 0 & sideOfC >= 0 ? cross(edge + 1, count) : count;
            count = beyondCa & sideOfC <= 0 & sideOfA >= 0 ? cross(edge + 2, count) : count;
        }
        return false;
    }

    /** A corner of the outline that stopped the last line, or {@link FreeSpace#NONE}. */
    public int hit() {
        return hit;
    }

    /** Opens the triangle across an edge, and returns how many are open then. */
    private int cross(int edge, int count) {
        int twin = space.twin[edge];
        if (twin == FreeSpace.NONE) {
            hit = space.start[edge];
            return count;
        }
        if (metInRound[twin / 3] == round) {
            return count;
        }
        metInRound[twin / 3] = round;
        if (count == open.length) {
            open = Arrays.copyOf(open, 2 * count);
        }
        open[count] = twin / 3;
        return count + 1;
    }
}
