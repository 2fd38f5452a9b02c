package org.flockwright.render;

import org.flockwright.runtime.scene.Bounds;

/** Looks straight down, with X to the right and Z down the screen, as a map does. */
public record TopCamera(double centerX, double centerZ, double pointsPerMetre) implements Camera {
    private static final double LEAST_ZOOM = 0.002;
    private static final double MOST_ZOOM = 5000;
    private static final double FILL = 0.94;

    public static TopCamera fitting(Bounds bounds, Viewport viewport) {
        double zoom = FILL
                * Math.min(
                        Math.max(1, viewport.width()) / (double) bounds.width(),
                        Math.max(1, viewport.height()) / (double) bounds.depth());
        return new TopCamera(
                bounds.minX() + bounds.width() / 2.0, bounds.minZ() + bounds.depth() / 2.0, Math.min(MOST_ZOOM, zoom));
    }

    /** The ground's x under a point of the view. */
    public double groundX(double x, Viewport viewport) {
        return centerX + (x - viewport.width() / 2.0) / pointsPerMetre;
    }

    public double groundZ(double y, Viewport viewport) {
        return centerZ + (y - viewport.height() / 2.0) / pointsPerMetre;
    }

    @Override
    public Projection project(Viewport viewport) {
        return new Projection(
                new Point3(centerX, Projection.TOP_VIEW_HEIGHT, centerZ),
                new Point3(1, 0, 0),
                new Point3(0, 0, 1),
                new Point3(0, -1, 0),
                pointsPerMetre * viewport.scale(),
                false,
                viewport);
    }

    @Override
    public TopCamera centeredOn(Point3 place) {
        return new TopCamera(place.x(), place.z(), pointsPerMetre);
    }

    @Override
    public TopCamera panned(double dx, double dy, Viewport viewport) {
        return new TopCamera(centerX - dx / pointsPerMetre, centerZ - dy / pointsPerMetre, pointsPerMetre);
    }

    @Override
    public TopCamera zoomed(double factor, double x, double y, Viewport viewport) {
        double zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, pointsPerMetre * factor));
        return new TopCamera(groundX(x, viewport), groundZ(y, viewport), zoom)
                .panned(x - viewport.width() / 2.0, y - viewport.height() / 2.0, viewport);
    }
}
