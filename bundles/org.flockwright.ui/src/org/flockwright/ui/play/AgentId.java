package org.flockwright.ui.play;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.flockwright.render.Point3;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;

/** Names one agent for as long as it lives. */
public record AgentId(String flockId, int number) {
    /** The place of its flock in a frame, if it is in that frame. */
    public OptionalInt flockIn(Frame frame) {
        return IntStream.range(0, frame.flocks().size())
                .filter(index -> frame.flocks().get(index).flock().id().equals(flockId)
                        && number < frame.flocks().get(index).count())
                .findFirst();
    }

    public Optional<Point3> positionIn(Frame frame) {
        return flockIn(frame).stream()
                .mapToObj(frame.flocks()::get)
                .map(flock -> positionOf(flock, number))
                .findFirst();
    }

    public static Point3 positionOf(FlockFrame flock, int agent) {
        return new Point3(flock.x(agent), flock.y(agent), flock.z(agent));
    }
}
