package org.flockwright.render;

import org.flockwright.runtime.scene.Bounds;

/**
 * Looks at a target in perspective.
 *
 * @param yaw in radians; at 0 the camera looks along -Z, so the map is the right way up
 * @param pitch the angle above the ground, in radians
 */
public record OrbitCamera(Point3 target, double yaw, double pitch, double distance) implements Camera {
    /** The focal length in view heights, for a field of view of about 35 degrees. */
    private static final double FOCAL_LENGTH = 1.6;

    private static final double RADIANS_PER_POINT = 0.006;
    private static final double LOWEST_PITCH = 0.03;
    private static final double HIGHEST_PITCH = 1.55;
    private static final double USUAL_YAW = 0.3;
    private static final double NEAREST = 0.3;
    private static final double FARTHEST = 1e6;

    /** The nearest view from above and a little to the side that shows the ground and the air up to a height. */
    public static OrbitCamera fitting(Bounds bounds, double height, Viewport viewport) {
        Point3 middle =
                new Point3(bounds.minX() + bounds.width() / 2.0, height / 4, bounds.minZ() + bounds.depth() / 2.0);
        // Walkers hide behind walls unless the view is steep.
        double pitch = height > 0 ? 0.62 : 0.95;
        Projection atTarget = new OrbitCamera(middle, USUAL_YAW, pitch, 0).project(viewport);
        double distance = NEAREST;
        for (int index = 0; index < 8; index++) {
            Point3 corner = atTarget.toView(new Point3(
                    (index & 1) == 0 ? bounds.minX() : bounds.maxX(),
                    (index & 2) == 0 ? 0 : height,
                    (index & 4) == 0 ? bounds.minZ() : bounds.maxZ()));
            double share = 2
                    * Math.max(
                            Math.abs(corner.x()) / viewport.pixelWidth(),
                            Math.abs(corner.y()) / viewport.pixelHeight());
            distance = Math.max(distance, 1.02 * share * atTarget.focal() - corner.z());
        }
        return new OrbitCamera(middle, USUAL_YAW, pitch, distance);
    }

    /** Turns round the target, so that the scene follows a drag. */
    public OrbitCamera orbited(double dx, double dy) {
        return new OrbitCamera(
                target,
                yaw - dx * RADIANS_PER_POINT,
                Math.max(LOWEST_PITCH, Math.min(HIGHEST_PITCH, pitch + dy * RADIANS_PER_POINT)),
                distance);
    }

    @Override
    public Projection project(Viewport viewport) {
        Point3 back = new Point3(Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), Math.cos(yaw) * Math.cos(pitch));
        return new Projection(
                target.plus(back.times(distance)),
                right(),
                right().cross(back),
                back.times(-1),
                FOCAL_LENGTH * viewport.pixelHeight(),
                true,
                viewport);
    }

    @Override
    public OrbitCamera centeredOn(Point3 place) {
        return new OrbitCamera(place, yaw, pitch, distance);
    }

    @Override
    public OrbitCamera panned(double dx, double dy, Viewport viewport) {
        double metresPerPoint = distance / (FOCAL_LENGTH * Math.max(1, viewport.height()));
        Point3 toward = new Point3(Math.sin(yaw), 0, Math.cos(yaw)).times(dy / Math.max(0.3, Math.sin(pitch)));
        return new OrbitCamera(
                target.minus(right().times(dx).plus(toward).times(metresPerPoint)), yaw, pitch, distance);
    }

    @Override
    public OrbitCamera zoomed(double factor, double x, double y, Viewport viewport) {
        double offsetX = x - viewport.width() / 2.0;
        double offsetY = y - viewport.height() / 2.0;
        Point3 pointedAt = panned(-offsetX, -offsetY, viewport).target();
        return new OrbitCamera(pointedAt, yaw, pitch, Math.max(NEAREST, Math.min(FARTHEST, distance / factor)))
                .panned(offsetX, offsetY, viewport);
    }

    private Point3 right() {
        return new Point3(Math.cos(yaw), 0, -Math.sin(yaw));
    }
}
