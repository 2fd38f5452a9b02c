package org.flockwright.render;

/**
 * Maps the world to pixels. In view space x runs right, y down and z away from the eye.
 *
 * @param focal pixels for each metre: at a depth of 1 m in perspective, and everywhere otherwise
 */
public record Projection(
        Point3 eye, Point3 right, Point3 down, Point3 forward, double focal, boolean perspective, Viewport viewport) {
    /** Nothing nearer to the eye than this is drawn, in metres. */
    public static final double NEAR = 0.05;

    static final double TOP_VIEW_HEIGHT = 110_000;

    public Point3 toView(Point3 world) {
        return directionToView(world.minus(eye));
    }

    public Point3 directionToView(Point3 direction) {
        return new Point3(direction.dot(right), direction.dot(down), direction.dot(forward));
    }

    public double pixelsPerMetre(double depth) {
        return perspective ? focal / depth : focal;
    }

    public double pixelX(Point3 view) {
        return viewport.pixelWidth() / 2.0 + view.x() * pixelsPerMetre(view.z());
    }

    public double pixelY(Point3 view) {
        return viewport.pixelHeight() / 2.0 + view.y() * pixelsPerMetre(view.z());
    }

    /** A number that is greater for what is nearer, and that varies linearly across a flat face on the screen. */
    public float nearness(double depth) {
        return (float) (perspective ? 1 / depth : 1 + TOP_VIEW_HEIGHT - depth);
    }
}
