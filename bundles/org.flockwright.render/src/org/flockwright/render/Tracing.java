package org.flockwright.render;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Polyline;

/**
 * Straight lines on the ground in one colour, such as the links of a roadmap.
 *
 * @param ends the two ends of each line in turn
 * @param points how wide they are drawn
 */
public record Tracing(Polyline ends, int rgb, float opacity, float points) {
    public static Tracing along(List<Position> path, int rgb, float opacity, float points) {
        return new Tracing(
                Position.lineOf(IntStream.range(1, path.size())
                        .boxed()
                        .flatMap(index -> Stream.of(path.get(index - 1), path.get(index)))
                        .toList()),
                rgb,
                opacity,
                points);
    }

    public static Tracing pathOf(Group group) {
        return along(Position.listOf(group.path()), group.flock().appearance().rgb(), 0.7f, 1.5f);
    }

    void paint(GroundPainter pen) {
        for (int end = 1; end < ends.size(); end += 2) {
            pen.groundLine(ends.x(end - 1), ends.z(end - 1), ends.x(end), ends.z(end));
            // One path of very many lines is far slower to draw than many short paths.
            if (end % 512 == 511) {
                pen.stroke(rgb, opacity, points);
            }
        }
        pen.stroke(rgb, opacity, points);
    }
}
