package org.flockwright.runtime;

/**
 * How a flock is doing, as means over an even sample of its agents.
 *
 * @param speed in m/s
 * @param alignment the cosine of the angle between the headings of neighbours: 1 for all the same, 0 for no order
 * @param spacing the distance to the nearest flockmate, in metres, counted up to the perception range
 */
public record Measures(double speed, double alignment, double spacing) {}
