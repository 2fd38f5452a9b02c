package org.flockwright.ui.canvas;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.flockwright.render.Point3;
import org.flockwright.runtime.Inspection;
import org.flockwright.runtime.scene.Bounds;

/** Draws the rings of cells that an agent searches, and the representatives that it sees. */
final class RingPainter {
    private static final int COLOR = 0x1C7ED6;

    /** Of more than this, the inner ones and the last are drawn. */
    private static final int MOST_RINGS = 12;

    private RingPainter() {}

    static void paint(Overlay overlay, Inspection inspection, Point agent) {
        List<Inspection.Ring> rings = inspection.rings();
        for (int ring = 0; ring < rings.size(); ring++) {
            boolean last = ring == rings.size() - 1;
            if (ring < MOST_RINGS || last) {
                overlay.pen(COLOR, 1);
                overlay.gc().setAlpha(last ? 230 : 110);
                paintBox(overlay, rings.get(ring));
            }
        }
        for (Inspection.Representative far : inspection.representatives()) {
            overlay.toScreen(new Point3(far.x(), far.y(), far.z())).ifPresent(at -> {
                int radius = (int) Math.min(14, 2 + 1.5 * Math.sqrt(far.agents()));
                overlay.gc().setAlpha(60);
                overlay.gc().drawLine(agent.x, agent.y, at.x, at.y);
                overlay.gc().setAlpha(190);
                overlay.gc().setBackground(Overlay.color(COLOR));
                overlay.gc().fillOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
            });
        }
        overlay.gc().setAlpha(255);
    }

    private static void paintBox(Overlay overlay, Inspection.Ring ring) {
        for (int corner = 0; corner < 4; corner++) {
            Point3 low = cornerOf(ring.bounds(), corner, ring.bottom());
            Point3 high = cornerOf(ring.bounds(), corner, ring.top());
            paintEdge(overlay, low, cornerOf(ring.bounds(), corner + 1, ring.bottom()));
            if (ring.top() > ring.bottom()) {
                paintEdge(overlay, high, cornerOf(ring.bounds(), corner + 1, ring.top()));
                paintEdge(overlay, low, high);
            }
        }
    }

    private static Point3 cornerOf(Bounds bounds, int corner, float height) {
        return new Point3(
                corner % 4 < 2 ? bounds.minX() : bounds.maxX(),
                height,
                (corner + 1) % 4 < 2 ? bounds.minZ() : bounds.maxZ());
    }

    private static void paintEdge(Overlay overlay, Point3 from, Point3 to) {
        overlay.toScreen(from)
                .ifPresent(start ->
                        overlay.toScreen(to).ifPresent(end -> overlay.gc().drawLine(start.x, start.y, end.x, end.y)));
    }
}
