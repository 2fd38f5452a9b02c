package org.flockwright.exporter;

/**
 * A request to record a run.
 *
 * @param loop whether it is to end as it starts
 */
public record Bake(double seconds, boolean loop) {
    public static final double DEFAULT_SECONDS = 10;
    public static final double MOST_SECONDS = 3600;
    public static final Bake USUAL = new Bake(DEFAULT_SECONDS, false);
}
