package org.flockwright.runtime;

import org.flockwright.runtime.scene.Zone;

/**
 * A piece of food or a perch in a {@link Frame}.
 *
 * @param amount from 1 down to 0 as it is eaten, and up again as it grows back
 * @param ripe false from when it is used up until it has grown back in full
 */
public record Spot(Zone zone, float x, float y, float z, float amount, boolean ripe, boolean taken) {}
