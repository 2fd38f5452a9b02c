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
            int triangle = open[--count];
            boolean arrived = true;
            open = count + 3 < open.length ? open : Arrays.copyOf(open, 2 * open.length);
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                boolean beyond = space.side(edge, toX, toZ) < 0;
                arrived &= !beyond;
                int across = beyond && straddles(edge, fromX, fromZ, toX, toZ) ? cross(edge) : FreeSpace.NONE;
                if (across != FreeSpace.NONE) {
                    open[count++] = across;
                }
            }
            if (arrived) {
                return true;
            }
        }
        return false;
    }

    /** A corner of the outline that stopped the last line, or {@link FreeSpace#NONE}. */
    public int hit() {
        return hit;
    }

    private int cross(int edge) {
        int twin = space.twin[edge];
        hit = twin == FreeSpace.NONE ? space.start[edge] : hit;
        if (twin == FreeSpace.NONE || metInRound[twin / 3] == round) {
            return FreeSpace.NONE;
        }
        metInRound[twin / 3] = round;
        return twin / 3;
    }

    private boolean straddles(int edge, double fromX, double fromZ, double toX, double toZ) {
        int right = space.start[edge];
        int left = space.start[FreeSpace.next(edge)];
        return FreeSpace.turn(fromX, fromZ, toX, toZ, space.x[right], space.z[right]) <= 0
                && FreeSpace.turn(fromX, fromZ, toX, toZ, space.x[left], space.z[left]) >= 0;
    }
}
