package org.flockwright.runtime.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flockwright.runtime.internal.Cast;
import org.flockwright.runtime.scene.Appearance;

/**
 * The JSON at the start of a recording.
 *
 * @param keys how many there are, at 0 and at every {@code seconds / (keys - 1)} after it
 * @param box the least x, y and z of any position, and then the greatest
 * @param successors for each flock, the track on which the agent of each track goes on in the next lap; empty if it is no loop
 */
public record RecordingHeader(
        double seconds, int keys, boolean loop, float[] box, List<Cast> flocks, List<int[]> successors) {
    private static final int MOST_AGENTS = 1 << 24;

    public static RecordingHeader decode(String text) {
        return new JsonValue("recording", new JsonParser(text).parse()).object(json -> {
            List<int[]> successors = new ArrayList<>();
            boolean loop = json.get("loop").truth();
            RecordingHeader header = new RecordingHeader(
                    json.get("seconds").asDouble(),
                    json.get("keys").asInt(),
                    loop,
                    json.get("box").numbers(),
                    json.get("flocks").objects(flock -> {
                        Cast cast = cast(flock);
                        successors.add(loop ? permutation(flock.get("successors"), cast.count()) : new int[0]);
                        return cast;
                    }),
                    successors);
            if (header.keys < 1
                    || header.box.length != 6
                    || !Double.isFinite(header.seconds)
                    || header.seconds < 0
                    || header.keys > 1 != header.seconds > 0) {
                throw json.fault("keys, seconds and box do not fit together");
            }
            return header;
        });
    }

    private static Cast cast(JsonValue json) {
        int count = json.get("count").asInt();
        if (count < 0 || count > MOST_AGENTS) {
            throw json.fault("count must be from 0 to " + MOST_AGENTS);
        }
        return new Cast(
                json.get("id").text(),
                json.get("name").text(),
                count,
                json.get("spatial").truth(),
                json.get("radius").asFloat(),
                json.get("appearance")
                        .object(look -> new Appearance(
                                look.get("look").choice(Appearance.Look.class),
                                look.get("color").text())),
                json.get("states")
                        .objects(state -> new Cast.Role(
                                state.get("name").text(),
                                state.get("clip").text(),
                                state.get("grounded").truth())));
    }

    private static int[] permutation(JsonValue json, int count) {
        int[] tracks = json.items().stream().mapToInt(JsonValue::asInt).toArray();
        if (tracks.length != count
                || IntStream.of(tracks)
                                .filter(track -> track >= 0 && track < count)
                                .distinct()
                                .count()
                        != count) {
            throw json.fault("must name each track once");
        }
        return tracks;
    }
}
