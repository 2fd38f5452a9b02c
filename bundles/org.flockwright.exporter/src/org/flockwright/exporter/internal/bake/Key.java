package org.flockwright.exporter.internal.bake;

import org.flockwright.render.Point3;
import org.flockwright.runtime.FlockFrame;

/**
 * The agents of one flock at one moment.
 *
 * @param poses for each agent, its position and then its heading
 */
public record Key(float[] poses, byte[] states) {
    static final int STRIDE = 6;
    static final int BYTES_EACH = STRIDE * Float.BYTES + 1;

    Key(int count) {
        this(new float[STRIDE * count], new byte[count]);
    }

    static Key of(FlockFrame flock) {
        Key key = new Key(flock.count());
        for (int agent = 0; agent < flock.count(); agent++) {
            key.set(
                    agent,
                    new Point3(flock.x(agent), flock.y(agent), flock.z(agent)),
                    new Point3(flock.headingX(agent), flock.headingY(agent), flock.headingZ(agent)),
                    Math.max(0, flock.stateIndex(agent)));
        }
        return key;
    }

    public Point3 position(int agent) {
        return pointAt(STRIDE * agent);
    }

    public Point3 heading(int agent) {
        return pointAt(STRIDE * agent + 3);
    }

    void set(int agent, Point3 position, Point3 heading, int state) {
        put(STRIDE * agent, position);
        put(STRIDE * agent + 3, heading);
        states[agent] = (byte) state;
    }

    private Point3 pointAt(int at) {
        return new Point3(poses[at], poses[at + 1], poses[at + 2]);
    }

    private void put(int at, Point3 point) {
        poses[at] = (float) point.x();
        poses[at + 1] = (float) point.y();
        poses[at + 2] = (float) point.z();
    }
}
