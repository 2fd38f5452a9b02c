package org.flockwright.navigation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flockwright.runtime.paths.Pathfinder;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Roadmap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the bottlenecks of a free space: where a corner faces a wall or another corner across a small gap. */
public final class Narrows {
    /** The cosine by which a wall may run towards the gap, since corners are rounded to a grid. */
    private static final double SQUARE = 1e-3;

    private final Pathfinder paths;
    private final List<Position> corners;
    private final int[] before;
    private final STRtree walls = new STRtree();

    public Narrows(Roadmap space) {
        paths = new Pathfinder(space);
        corners = Position.listOf(space.corners());
        before = new int[corners.size()];
        for (int corner = 0; corner < before.length; corner++) {
            Position from = corners.get(corner);
            Position to = corners.get(after(corner));
            before[after(corner)] = corner;
            walls.insert(new Envelope(from.x(), to.x(), from.z(), to.z()), corner);
        }
    }

    /** Lines across the passages that are narrower than a width, as the two ends of each. */
    public List<Position> below(double width) {
        List<Position> ends = new ArrayList<>();
        for (int corner = 0; corner < before.length; corner++) {
            Position at = corners.get(corner);
            for (Object wall :
                    walls.query(new Envelope(at.x() - width, at.x() + width, at.z() - width, at.z() + width))) {
                facing(corner, (Integer) wall)
                        .filter(across -> across.distanceTo(at) < width)
                        .ifPresent(across -> Collections.addAll(ends, at, across));
            }
        }
        return ends;
    }

    /** The point of a wall that is nearest to a corner, if the gap is open, and widens whichever way either end moves. */
    private Optional<Position> facing(int corner, int wall) {
        Position at = corners.get(corner);
        Position along = corners.get(after(wall)).minus(corners.get(wall));
        double share = at.minus(corners.get(wall)).dot(along) / along.dot(along);
        Position across = corners.get(wall).plus(along.times(Math.max(0, share)));
        Position middle = at.toward(across, 0.5);
        // The far end of a wall is found as the start of the next.
        boolean found = share < 1
                && across.distanceTo(at) > 1e-3
                && recedes(corner, across)
                && (share > 0 || recedes(wall, at))
                && paths.feeler().isClear(middle, middle.toward(at, 0.98))
                && paths.feeler().isClear(middle, middle.toward(across, 0.98));
        return found ? Optional.of(across) : Optional.empty();
    }

    private boolean recedes(int corner, Position from) {
        Position gap = from.minus(corners.get(corner)).unit();
        return IntStream.of(before[corner], after(corner))
                .allMatch(next ->
                        corners.get(next).minus(corners.get(corner)).unit().dot(gap) < SQUARE);
    }

    private int after(int corner) {
        return paths.space().after(corner);
    }
}
