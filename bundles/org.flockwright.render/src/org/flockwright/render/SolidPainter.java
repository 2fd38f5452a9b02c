package org.flockwright.render;

import java.util.Set;
import org.flockwright.runtime.scene.Polyline;

/** Draws obstacles as sunlit prisms, in perspective. */
final class SolidPainter {
    private static final Point3 UP = new Point3(0, 1, 0);

    private final PolygonFiller filler;
    private final Projection projection;
    private final Palette palette;

    /** Receives one side of a prism by the ends of its foot and its outward normal. */
    @FunctionalInterface
    private interface SideVisitor {
        void visit(Point3 from, Point3 to, Point3 normal);
    }

    SolidPainter(Picture picture, Projection projection, Palette palette) {
        filler = new PolygonFiller(picture);
        this.projection = projection;
        this.palette = palette;
    }

    void paintShadows(Terrain terrain) {
        for (Terrain.Prism prism : terrain.prisms()) {
            Point3 cast = new Point3(Rgb.SUN.x(), 0, Rgb.SUN.z()).times(-prism.height() / Rgb.SUN.y());
            forEachSide(prism, (from, to, normal) -> {
                if (normal.dot(cast) > 0) {
                    sweep(from, to, cast);
                    filler.fill(palette.shadow(), 0, 0, 0);
                }
            });
        }
    }

    void paintSolids(Terrain terrain, Set<String> selected) {
        for (Terrain.Prism prism : terrain.prisms()) {
            int rgb = Rgb.mix(palette.obstacle(), Palette.SELECTION, selected.contains(prism.id()) ? 0.45f : 0);
            Point3 rise = UP.times(prism.height());
            forEachSide(prism, (from, to, normal) -> {
                if (normal.dot(projection.eye().minus(from)) > 0) {
                    sweep(from, to, rise);
                    fillFace(from, normal.unit(), rgb);
                }
            });
            if (projection.eye().y() > prism.height()) {
                filler.rings(projection, prism.rings(), prism.height());
                fillFace(rise, UP, rgb);
            }
        }
    }

    private static void forEachSide(Terrain.Prism prism, SideVisitor visitor) {
        for (Polyline ring : prism.rings()) {
            Point3 from = new Point3(ring.x(ring.size() - 1), 0, ring.z(ring.size() - 1));
            for (int point = 0; point < ring.size(); point++) {
                Point3 to = new Point3(ring.x(point), 0, ring.z(point));
                visitor.visit(from, to, UP.cross(to.minus(from)));
                from = to;
            }
        }
    }

    private void sweep(Point3 from, Point3 to, Point3 along) {
        Point3[] corners = {from, to, to.plus(along), from.plus(along)};
        filler.ring(projection, corners.length, corner -> corners[corner]);
    }

    private void fillFace(Point3 onFace, Point3 normal, int rgb) {
        // On the plane n.p = d, the inverse of the depth is n.(x/f, y/f, 1) / d for x and y from the picture's centre.
        Point3 slope = projection.directionToView(normal).times(1 / normal.dot(onFace.minus(projection.eye())));
        double perColumn = slope.x() / projection.focal();
        double perRow = slope.y() / projection.focal();
        Viewport viewport = projection.viewport();
        filler.fill(
                Rgb.lit(rgb, (float) normal.dot(Rgb.SUN)),
                slope.z() - (perColumn * viewport.pixelWidth() + perRow * viewport.pixelHeight()) / 2,
                perColumn,
                perRow);
    }
}
