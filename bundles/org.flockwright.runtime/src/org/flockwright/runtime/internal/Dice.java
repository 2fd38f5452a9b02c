package org.flockwright.runtime.internal;

/** Counter-based random numbers: each is a pure function of seed, flock, purpose, agent and counter. */
public final class Dice {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final long key;

    public Dice(long seed, String flockId, String purpose) {
        long mixed = mix(seed);
        for (char letter : (flockId + '/' + purpose).toCharArray()) {
            mixed = mix(mixed + letter);
        }
        key = mixed;
    }

    /** Scrambles 64 bits, as the SplitMix64 generator does. */
    public static long mix(long value) {
        long bits = value + GOLDEN_RATIO;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** A number from 0 to below 1. */
    public float unit(int agent, long counter) {
        return (mix(mix(key + agent) + counter) >>> 40) * 0x1p-24f;
    }

    /** A number from -1 to below 1. */
    public float signed(int agent, long counter) {
        return 2 * unit(agent, counter) - 1;
    }
}
