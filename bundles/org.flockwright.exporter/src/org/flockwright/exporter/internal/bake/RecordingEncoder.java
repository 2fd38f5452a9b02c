package org.flockwright.exporter.internal.bake;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.flockwright.exporter.internal.Json;
import org.flockwright.runtime.Recording;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.World;

/** Writes a take in the format that the runtime's {@link Recording} reads. */
public final class RecordingEncoder {
    private static final int POSE_BYTES = 10;
    private static final int JUMP_BIT = 0x80;

    private RecordingEncoder() {}

    public static byte[] encode(Take take) {
        World world = take.scene().world();
        Bounds bounds = world.bounds();
        float[] box = {bounds.minX(), 0, bounds.minZ(), bounds.maxX(), world.height(), bounds.maxZ()};
        byte[] header = header(take, box);
        ByteBuffer out = ByteBuffer.allocate(
                        12 + header.length + take.keys() * take.scene().agentCount() * POSE_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put("FWRC".getBytes(StandardCharsets.US_ASCII))
                .putInt(Recording.FORMAT_VERSION)
                .putInt(header.length)
                .put(header);
        for (int key = 0; key < take.keys(); key++) {
            for (Reel reel : take.reels()) {
                putKey(out, reel, key, box);
            }
        }
        return out.array();
    }

    private static void putKey(ByteBuffer out, Reel reel, int index, float[] box) {
        Key key = reel.keys().get(index);
        for (int agent = 0; agent < key.states().length; agent++) {
            for (int axis = 0; axis < 3; axis++) {
                double share =
                        (key.poses()[Key.STRIDE * agent + axis] - box[axis]) / (double) (box[axis + 3] - box[axis]);
                out.putChar((char) Math.round(Math.max(0, Math.min(1, share)) * Character.MAX_VALUE));
            }
            for (int axis = 3; axis < Key.STRIDE; axis++) {
                out.put((byte) Math.round(key.poses()[Key.STRIDE * agent + axis] * Byte.MAX_VALUE));
            }
            out.put((byte) (key.states()[agent] | (reel.jumps(index, agent) ? JUMP_BIT : 0)));
        }
    }

    private static byte[] header(Take take, float[] box) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.open(bytes)) {
            json.writeStartObject();
            json.writeNumberField("seconds", take.seconds());
            json.writeNumberField("keys", take.keys());
            json.writeBooleanField("loop", take.loop());
            json.writeArrayFieldStart("box");
            for (float side : box) {
                json.writeNumber(side);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("flocks");
            for (Reel reel : take.reels()) {
                writeFlock(json, reel, take);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void writeFlock(JsonGenerator json, Reel reel, Take take) throws IOException {
        Flock flock = reel.flock();
        json.writeStartObject();
        json.writeStringField("id", flock.id());
        json.writeStringField("name", flock.name());
        json.writeNumberField("count", flock.count());
        json.writeBooleanField("spatial", flock.spatial());
        json.writeNumberField("radius", flock.radius());
        json.writeObjectFieldStart("appearance");
        json.writeStringField("look", flock.appearance().look().name().toLowerCase(Locale.ROOT));
        json.writeStringField("color", flock.appearance().color());
        json.writeEndObject();
        json.writeArrayFieldStart("states");
        for (Machine.State state :
                take.scene().machineOf(flock).map(Machine::states).orElse(List.of())) {
            json.writeStartObject();
            json.writeStringField("name", state.name());
            json.writeStringField("clip", state.clip());
            json.writeBooleanField("grounded", state.grounded());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (take.loop()) {
            json.writeFieldName("successors");
            json.writeArray(reel.successors(), 0, reel.successors().length);
        }
        json.writeEndObject();
    }
}
