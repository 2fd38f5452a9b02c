package org.flockwright.runtime.scene;

/**
 * Something solid that stands on the ground.
 *
 * @param height fliers pass over it above this height, in metres; positive
 */
public record Obstacle(String id, String name, float height, Shape shape) {
    public Obstacle {
        Require.positive("height", height);
    }
}
