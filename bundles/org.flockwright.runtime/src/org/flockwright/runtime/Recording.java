package org.flockwright.runtime;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flockwright.runtime.internal.Cast;
import org.flockwright.runtime.internal.json.RecordingHeader;

/** A baked run, as the editor exports it. It is immutable; any number of {@link Replay}s can play it. */
public final class Recording {
    /** The newest version of the format; the runtime reads it and all older ones. */
    public static final int FORMAT_VERSION = 1;

    /** For each agent in each key: three shorts of position, three bytes of heading, and one of state. */
    private static final int POSE_BYTES = 10;

    private static final int PREAMBLE_BYTES = 12;
    private static final int JUMP_BIT = 0x80;

    final RecordingHeader header;
    private final ByteBuffer bytes;
    private final int firstKey;
    private final int agents;

    private Recording(byte[] file) {
        bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        require(
                file.length >= PREAMBLE_BYTES && new String(file, 0, 4, StandardCharsets.US_ASCII).equals("FWRC"),
                "this is not a recording");
        require(
                bytes.getInt(4) >= 1 && bytes.getInt(4) <= FORMAT_VERSION,
                "the recording has format version " + bytes.getInt(4) + ", and this runtime reads up to "
                        + FORMAT_VERSION);
        int headerBytes = bytes.getInt(8);
        require(headerBytes >= 0 && headerBytes <= file.length - PREAMBLE_BYTES, "the recording is cut short");
        header = RecordingHeader.decode(new String(file, PREAMBLE_BYTES, headerBytes, StandardCharsets.UTF_8));
        firstKey = PREAMBLE_BYTES + headerBytes;
        double count = header.flocks().stream().mapToDouble(Cast::count).sum();
        require(
                file.length - firstKey == count * header.keys() * POSE_BYTES,
                "the recording is cut short, or has more keys than it says");
        agents = (int) count;
    }

    /**
     * Reads a recording from the bytes of its file, which it keeps.
     *
     * @throws SceneException if they are not a recording that this runtime can play
     */
    public static Recording parse(byte[] file) {
        return new Recording(file);
    }

    /**
     * Reads a .flockbake file.
     *
     * @throws SceneException if it is not a recording that this runtime can play
     */
    public static Recording read(Path file) throws IOException {
        try {
            return parse(Files.readAllBytes(file));
        } catch (SceneException e) {
            throw new SceneException(file + ": " + e.getMessage());
        }
    }

    public double seconds() {
        return header.seconds();
    }

    /** Whether it was baked to end as it starts. */
    public boolean loops() {
        return header.loop();
    }

    /** Writes a position and a heading. Tracks are counted over all flocks. */
    void pose(int key, int track, float[] into, int at) {
        int from = offsetOf(key, track);
        float[] box = header.box();
        for (int axis = 0; axis < 3; axis++) {
            into[at + axis] =
                    box[axis] + (box[axis + 3] - box[axis]) * bytes.getChar(from + 2 * axis) / Character.MAX_VALUE;
            into[at + 3 + axis] = bytes.get(from + 6 + axis) / (float) Byte.MAX_VALUE;
        }
    }

    int state(int key, int track) {
        return bytes.get(offsetOf(key, track) + 9) & JUMP_BIT - 1;
    }

    /** Whether the agent wrapped or respawned since the key before. */
    boolean jumps(int key, int track) {
        return (bytes.get(offsetOf(key, track) + 9) & JUMP_BIT) != 0;
    }

    private int offsetOf(int key, int track) {
        return firstKey + (key * agents + track) * POSE_BYTES;
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new SceneException(complaint);
        }
    }
}
