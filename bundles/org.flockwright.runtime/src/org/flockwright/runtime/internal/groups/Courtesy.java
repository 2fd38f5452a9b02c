package org.flockwright.runtime.internal.groups;

import java.util.List;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Runs;
import org.flockwright.runtime.paths.FreeSpace;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Route;

/**
 * Has members give way. Each keeps off those who are ahead of it in the group, and none minds much those behind, so the first at a door always has room and no arch can form. Other groups are passed on the right.
 */
final class Courtesy {
    /** How hard a member backs off from one that it touches, in its own top speeds. */
    private static final double YIELD = 1.6;

    private static final double SPREAD = 0.35;
    private static final double SIDESTEP = 0.9;

    /** How far off another group is noticed, in seconds at top speed. */
    private static final double NOTICE = 1.2;

    private final Journey journey;
    private final Wayfinding wayfinding;
    private final CellGrid grid;
    private final Runs own;
    private final Agents agents;
    private final CellGrid[] strangers;
    private final Runs[] strangerRuns;

    /** The other groups that are about, by their places among the strangers. */
    private final int[] about;

    private int aboutCount;

    private final double diameter;
    private final double room;
    private final double notice;
    private final boolean loose;
    private boolean besideAnArrival;

    Courtesy(
            Flock flock, Route route, Journey journey, Wayfinding wayfinding, CellGrid grid, List<CellGrid> strangers) {
        this.journey = journey;
        this.wayfinding = wayfinding;
        diameter = 2 * flock.radius();
        loose = route.formation() == Route.Formation.LOOSE;
        room = Math.max(flock.radius() / 2, route.spacing() * (loose ? 1 : 0.7));
        notice = diameter + NOTICE * flock.movement().maxSpeed();
        this.grid = grid;
        about = new int[strangers.size()];
        own = new Runs(grid);
        agents = grid.sorted();
        this.strangers = strangers.toArray(CellGrid[]::new);
        strangerRuns = strangers.stream().map(other -> new Runs(other)).toArray(Runs[]::new);
    }

    /** Notes which other groups are near enough to matter in this step. */
    void lookRound() {
        aboutCount = 0;
        for (int flock = 0; flock < strangers.length; flock++) {
            if (grid.mayMeet(strangers[flock], notice + diameter + room)) {
                about[aboutCount++] = flock;
            }
        }
    }

    /** Changes what a member wants, and returns whether it is next to one ahead that has arrived. */
    boolean giveWay(Member member, float y, double top) {
        besideAnArrival = false;
        for (int index = 0; index < aboutCount; index++) {
            passStrangers(member, strangers[about[index]].sorted(), strangerRuns[about[index]], y, top);
        }
        own.sampleAround((float) member.x, y, (float) member.z, (float) (diameter + (journey.isOver() ? 2 : 1) * room));
        for (int run = 0; run < own.count; run++) {
            for (int slot = own.from[run]; slot < own.to[run]; slot += own.stride) {
                meet(member, journey.members[agents.number[slot]], top);
            }
        }
        return besideAnArrival;
    }

    private void meet(Member member, Member other, double top) {
        double distance = member.distanceTo(other.x, other.z);
        boolean ahead = other.rank < member.rank;
        boolean arrival = ahead && other.mode == Group.Mode.ARRIVED;
        boolean matters = distance < diameter + (arrival ? 2 : 1) * room
                && distance > 0
                && (ahead || loose)
                && other.isUnderWay();
        if (!matters
                || other.triangle != FreeSpace.NONE
                        && other.triangle != member.triangle
                        && !wayfinding.sees(member, other.entry[0], other.entry[1])) {
            return;
        }
        double closeness = Math.max(0, 1 - Math.max(0, distance - diameter) / room);
        besideAnArrival |= arrival;
        double push = top * closeness * (ahead ? YIELD : SPREAD) / distance;
        member.wantX += push * (member.x - other.x);
        member.wantZ += push * (member.z - other.z);
    }

    /** Only the most pressing stranger counts, so that a crowd of them cannot turn a member back. */
    private void passStrangers(Member member, Agents others, Runs runs, float y, double top) {
        double speed = Math.sqrt(member.wantX * member.wantX + member.wantZ * member.wantZ);
        double aheadX = member.wantX / Math.max(1e-9, speed);
        double aheadZ = member.wantZ / Math.max(1e-9, speed);
        double lane = diameter + room;
        double sidestep = 0;
        runs.sampleAround((float) member.x, y, (float) member.z, (float) (notice + lane));
        for (int run = 0; run < runs.count; run++) {
            for (int slot = runs.from[run]; slot < runs.to[run]; slot += runs.stride) {
                double toX = others.position.x[slot] - member.x;
                double toZ = others.position.z[slot] - member.z;
                double along = toX * aheadX + toZ * aheadZ;
                double right = toZ * aheadX - toX * aheadZ;
                boolean oncoming = others.velocity.x[slot] * aheadX + others.velocity.z[slot] * aheadZ < 0;
                double urgency = along > -diameter && Math.abs(right) < lane
                        ? (1 - Math.max(0, along) / notice) * Math.min(1, 2 * (1 - Math.abs(right) / lane))
                        : 0;
                if (urgency > Math.abs(sidestep)
                        && wayfinding.sees(
                                member,
                                (member.x + others.position.x[slot]) / 2,
                                (member.z + others.position.z[slot]) / 2)) {
                    sidestep = right > (oncoming && along > 2 * lane ? lane : 0) ? -urgency : urgency;
                }
            }
        }
        member.wantX -= SIDESTEP * Math.min(top, 2 * speed) * sidestep * aheadZ;
        member.wantZ += SIDESTEP * Math.min(top, 2 * speed) * sidestep * aheadX;
    }
}
