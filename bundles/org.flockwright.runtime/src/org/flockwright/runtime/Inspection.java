package org.flockwright.runtime;

import java.util.List;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Behavior;
import org.flockwright.runtime.scene.Bounds;

/**
 * Why one agent is about to move as it will.
 *
 * @param neighbors the numbers of the flockmates that it sees one by one
 * @param forces what each of its behaviours adds, in their order
 * @param range how far it looks, in metres; 0 if it goes by rings alone
 * @param rings its own cell and the rings round it that it searches, if its flock picks neighbours by their number
 * @param representatives what it sees in place of the agents in far cells
 */
public record Inspection(
        List<Integer> neighbors,
        List<Force> forces,
        float range,
        List<Ring> rings,
        List<Representative> representatives) {
    /** A behaviour's weighted share of the steering. */
    public record Force(Behavior behavior, float x, float y, float z) {
        public float length() {
            return Vectors.length(x, y, z);
        }
    }

    /** The outer border of a ring of cells. */
    public record Ring(Bounds bounds, float bottom, float top) {}

    /** The mean position of the agents in a cell, and how many they are. */
    public record Representative(float x, float y, float z, int agents) {}
}
