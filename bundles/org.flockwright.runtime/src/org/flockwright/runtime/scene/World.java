package org.flockwright.runtime.scene;

/**
 * The box that agents live in, and their clock.
 *
 * @param height the ceiling for fliers, in metres; positive
 * @param timeStep the simulated time in one step, in seconds; positive
 */
public record World(Bounds bounds, float height, EdgeRule edges, long seed, double timeStep) {
    /** What happens at the four sides. The ground and the ceiling always contain. */
    public enum EdgeRule {
        CONTAIN,
        WRAP,
        RESPAWN
    }

    public World {
        Require.positive("the world's width", bounds.width());
        Require.positive("the world's depth", bounds.depth());
        Require.positive("height", height);
        Require.positive("timeStep", timeStep);
    }
}
