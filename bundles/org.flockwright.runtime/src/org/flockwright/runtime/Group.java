package org.flockwright.runtime;

import java.util.List;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Route;

/**
 * A flock on a route, in a {@link Frame}.
 *
 * @param path the leader's, from about the last member on
 * @param members by the numbers of the flock's agents
 */
public record Group(Flock flock, Route route, Polyline path, float leaderX, float leaderZ, List<Member> members) {
    /** How a member is getting along. */
    public enum Mode {
        /** It is in a state that does not travel this route. */
        ABSENT,
        /** Its feeler is clear, and it goes straight after the leader. */
        FOLLOW,
        /** It keeps to the leader's path, in file. */
        PASSAGE,
        /** It goes round a small obstacle on its own side. */
        SPLIT,
        /** It has lost sight of the path, and follows a way of its own back to it. */
        LOST,
        /** There is no way from where it is. */
        STRANDED,
        ARRIVED
    }

    /** A member's mode, and the point that it is making for. */
    public record Member(Mode mode, float aimX, float aimZ) {}

    public long count(Mode mode) {
        return members.stream().filter(member -> member.mode() == mode).count();
    }
}
