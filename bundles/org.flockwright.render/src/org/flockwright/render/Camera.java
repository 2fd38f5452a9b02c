package org.flockwright.render;

/** A way of looking at a scene. Cameras are values: moving one gives another. Distances on the screen are in points. */
public sealed interface Camera permits TopCamera, OrbitCamera {
    Projection project(Viewport viewport);

    /** Moves so that the scene follows a drag. */
    Camera panned(double dx, double dy, Viewport viewport);

    /** Moves so that a point of the world is in the middle of the view. */
    Camera centeredOn(Point3 place);

    /** Magnifies by a factor, and keeps what is under a point of the view where it is. */
    Camera zoomed(double factor, double x, double y, Viewport viewport);
}
