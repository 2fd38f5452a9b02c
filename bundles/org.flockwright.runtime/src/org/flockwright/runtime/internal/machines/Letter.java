package org.flockwright.runtime.internal.machines;

/** A message on its way. The {@link Post} uses each again and again. */
public final class Letter {
    /** In place of an agent's number; as the recipient it stands for the whole flock. */
    public static final int NOBODY = -1;

    String message;
    double due;

    /** The id of the flock that it is for, or null for any. */
    String flock;

    int agent;
    float x;
    float y;
    float z;

    /** Below 0 if the letter is not for a place. */
    float radius;

    String senderFlock;
    int sender;

    public void toAgent(String flockId, int number) {
        flock = flockId;
        agent = number;
        radius = -1;
        sparing(null, NOBODY);
    }

    public Letter toAllWithin(String flockId, float atX, float atY, float atZ, float distance) {
        toAgent(flockId, NOBODY);
        x = atX;
        y = atY;
        z = atZ;
        radius = distance;
        return this;
    }

    void sparing(String flockId, int number) {
        senderFlock = flockId;
        sender = number;
    }

    Letter copy() {
        Letter copy = new Letter().toAllWithin(flock, x, y, z, radius);
        copy.message = message;
        copy.due = due;
        copy.agent = agent;
        copy.sparing(senderFlock, sender);
        return copy;
    }
}
