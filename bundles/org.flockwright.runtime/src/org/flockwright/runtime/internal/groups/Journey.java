package org.flockwright.runtime.internal.groups;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** How far a group has come on its route. It is all that a checkpoint needs of the group. */
public final class Journey {
    private static final int BYTES_EACH = 160;

    final Member[] members;

    /** Null until the first member sets out. */
    Trail trail;

    /** All that the trail was planned from, its goal aside. */
    List<Object> basis;
    /** Where the goal marker was then, if the route has one, and when that was. */
    float goalX;

    float goalZ;
    double plannedAt;

    /** The leader's distance along the trail, and its speed. */
    double leader;

    double leaderSpeed;

    /** The first stop that the trail was planned to, and the distance along it to that and each later one. */
    int firstStop;

    double[] stopsAt;

    /** Whether the trail goes all the way to the last stop. */
    boolean complete;

    Journey(int count, Optional<Journey> earlier) {
        members = new Member[count];
        Arrays.setAll(
                members,
                number -> earlier.filter(old -> number < old.members.length)
                        .map(old -> old.members[number].copy())
                        .orElseGet(() -> new Member(number)));
        earlier.ifPresent(old -> {
            trail = old.trail;
            basis = old.basis;
            goalX = old.goalX;
            goalZ = old.goalZ;
            plannedAt = old.plannedAt;
            leader = old.leader;
            leaderSpeed = old.leaderSpeed;
            firstStop = old.firstStop;
            stopsAt = old.stopsAt;
            complete = old.complete;
        });
    }

    public Journey copy() {
        return new Journey(members.length, Optional.of(this));
    }

    public long bytes() {
        return (long) BYTES_EACH * members.length;
    }

    boolean isOver() {
        return leader >= trail.length();
    }
}
