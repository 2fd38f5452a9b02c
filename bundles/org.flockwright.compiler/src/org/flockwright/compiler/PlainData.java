package org.flockwright.compiler;

import org.flockwright.model.ControlLine;
import org.flockwright.model.value.Points;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Polyline;

/** The model's lists of numbers, as the runtime has them. */
final class PlainData {
    private PlainData() {}

    static Polyline polyline(Points points) {
        float[] coordinates = new float[2 * points.size()];
        for (int point = 0; point < points.size(); point++) {
            coordinates[2 * point] = (float) points.x(point);
            coordinates[2 * point + 1] = (float) points.z(point);
        }
        return new Polyline(coordinates);
    }

    /** A height for each point. */
    static Floats heights(ControlLine line) {
        float[] heights = new float[line.getPoints().size()];
        for (int point = 0; point < heights.length; point++) {
            heights[point] = (float) line.getHeights().at(point, heights.length);
        }
        return new Floats(heights);
    }
}
