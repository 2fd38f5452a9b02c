package org.flockwright.exporter.internal.gltf;

import java.nio.FloatBuffer;
import java.util.BitSet;
import org.flockwright.exporter.internal.bake.Reel;
import org.flockwright.render.Point3;

/** One agent's keys: three floats of position, and a quaternion that turns +Z to its heading without rolling. */
record Track(float[] positions, float[] rotations) {
    /** Times, and the values at them. */
    record Keys(float[] times, float[] values) {}

    /** The share of the time between two keys that a jump takes. */
    private static final float JUMP_SHARE = 0.02f;

    static Track of(Reel reel, int agent) {
        int keys = reel.keys().size();
        Track track = new Track(new float[3 * keys], new float[4 * keys]);
        for (int key = 0; key < keys; key++) {
            track.put(
                    key,
                    reel.keys().get(key).position(agent),
                    reel.keys().get(key).heading(agent));
        }
        return track;
    }

    private void put(int key, Point3 position, Point3 heading) {
        positions[3 * key] = (float) position.x();
        positions[3 * key + 1] = (float) position.y();
        positions[3 * key + 2] = (float) position.z();
        double halfYaw = StrictMath.atan2(heading.x(), heading.z()) / 2;
        double halfPitch = -StrictMath.asin(Math.max(-1, Math.min(1, heading.y()))) / 2;
        double yawSine = StrictMath.sin(halfYaw);
        double yawCosine = StrictMath.cos(halfYaw);
        double pitchSine = StrictMath.sin(halfPitch);
        double pitchCosine = StrictMath.cos(halfPitch);
        double[] turn = {yawCosine * pitchSine, yawSine * pitchCosine, -yawSine * pitchSine, yawCosine * pitchCosine};
        // A quaternion and its negative are one rotation; the one nearer the last key keeps players from spinning.
        double agreement = 0;
        for (int part = 0; part < 4 && key > 0; part++) {
            agreement += turn[part] * rotations[4 * (key - 1) + part];
        }
        for (int part = 0; part < 4; part++) {
            rotations[4 * key + part] = (float) (agreement < 0 ? -turn[part] : turn[part]);
        }
    }

    /** The positions, with a key added before each wrap or respawn, or the agent would streak across the level. */
    Keys positionKeys(float[] times, double longestMove) {
        BitSet jumps = new BitSet();
        for (int key = 1; key < times.length; key++) {
            jumps.set(key, distanceFromLast(key) > longestMove);
        }
        if (jumps.isEmpty()) {
            return new Keys(times, positions);
        }
        FloatBuffer keyTimes = FloatBuffer.allocate(times.length + jumps.cardinality());
        FloatBuffer values = FloatBuffer.allocate(3 * keyTimes.capacity());
        for (int key = 0; key < times.length; key++) {
            if (jumps.get(key)) {
                keyTimes.put(times[key] - JUMP_SHARE * (times[key] - times[key - 1]));
                values.put(positions, 3 * (key - 1), 3);
            }
            keyTimes.put(times[key]);
            values.put(positions, 3 * key, 3);
        }
        return new Keys(keyTimes.array(), values.array());
    }

    private double distanceFromLast(int key) {
        double squared = 0;
        for (int axis = 3 * key; axis < 3 * key + 3; axis++) {
            squared += (positions[axis] - positions[axis - 3]) * (positions[axis] - positions[axis - 3]);
        }
        return Math.sqrt(squared);
    }
}
