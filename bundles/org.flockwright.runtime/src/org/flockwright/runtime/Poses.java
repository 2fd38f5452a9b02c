package org.flockwright.runtime;

import java.util.List;
import org.flockwright.runtime.internal.Cast;
import org.flockwright.runtime.internal.Names;
import org.flockwright.runtime.internal.agents.Vectors;
import org.flockwright.runtime.scene.Appearance;

/**
 * The agents of one flock as they are to be drawn now: between the last two steps of a {@link Playback}, or two keys of a
 * {@link Replay}. It changes as its player advances. An agent keeps its number, counted from 0.
 */
public final class Poses {
    /** The floats of one agent: its position and its heading. */
    static final int STRIDE = 6;

    final Cast cast;
    final byte[] states;
    /** Whether each agent wrapped or respawned, and so must not be drawn on its way. */
    final boolean[] jumped;

    float[] earlier;
    float[] later;
    float share;

    Poses(Cast cast) {
        this.cast = cast;
        earlier = new float[STRIDE * cast.count()];
        later = new float[STRIDE * cast.count()];
        states = new byte[cast.count()];
        jumped = new boolean[cast.count()];
    }

    static Poses find(String flock, List<Poses> flocks) {
        return flocks.get(Names.indexOf("flock", flock, flocks, Poses::id, Poses::name));
    }

    public String id() {
        return cast.id();
    }

    public String name() {
        return cast.name();
    }

    public int count() {
        return cast.count();
    }

    /** The size of a body, in metres. */
    public float radius() {
        return cast.radius();
    }

    /** Whether they are fliers, whose position is the middle of the body. That of others is on the ground. */
    public boolean spatial() {
        return cast.spatial();
    }

    public Appearance appearance() {
        return cast.appearance();
    }

    public float x(int agent) {
        return blend(agent, 0);
    }

    public float y(int agent) {
        return blend(agent, 1);
    }

    public float z(int agent) {
        return blend(agent, 2);
    }

    /** The name of an agent's state; empty if the flock has no machine. */
    public String state(int agent) {
        return cast.states().isEmpty() ? "" : cast.states().get(states[agent]).name();
    }

    /** The animation that an agent's state asks for; it may be empty. */
    public String clip(int agent) {
        return cast.states().isEmpty() ? "" : cast.states().get(states[agent]).clip();
    }

    /** Whether an agent is a walker, or in a state in which fliers come down and walk. */
    public boolean walks(int agent) {
        return !cast.spatial()
                || !cast.states().isEmpty() && cast.states().get(states[agent]).grounded();
    }

    /**
     * Writes an agent's transform as 16 floats, column by column as OpenGL and libGDX have them, and returns the array. It turns
     * a model that faces +Z, with +Y up, to the agent's heading.
     */
    public float[] transform(int agent, float[] matrix) {
        float x = blend(agent, 3);
        float y = blend(agent, 4);
        float z = blend(agent, 5);
        float level = Vectors.length(x, 0, z);
        float length = Vectors.length(x, y, z);
        // Straight up, any way round will do.
        float yawSine = level > 1e-6f ? x / level : 0;
        float yawCosine = level > 1e-6f ? z / level : 1;
        float pitchSine = length > 1e-6f ? y / length : 0;
        float pitchCosine = length > 1e-6f ? level / length : 1;
        column(matrix, 0, yawCosine, 0, -yawSine);
        column(matrix, 1, -pitchSine * yawSine, pitchCosine, -pitchSine * yawCosine);
        column(matrix, 2, pitchCosine * yawSine, pitchSine, pitchCosine * yawCosine);
        column(matrix, 3, x(agent), y(agent), z(agent));
        return matrix;
    }

    private static void column(float[] matrix, int column, float x, float y, float z) {
        matrix[4 * column] = x;
        matrix[4 * column + 1] = y;
        matrix[4 * column + 2] = z;
        matrix[4 * column + 3] = column == 3 ? 1 : 0;
    }

    private float blend(int agent, int part) {
        int at = STRIDE * agent + part;
        return jumped[agent] ? later[at] : earlier[at] + share * (later[at] - earlier[at]);
    }
}
