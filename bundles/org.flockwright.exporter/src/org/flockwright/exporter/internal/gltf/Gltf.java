package org.flockwright.exporter.internal.gltf;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.exporter.internal.Json;
import org.flockwright.render.Mesh;

/** Collects the parts of a glTF document, and writes them as one .glb. JSON objects are maps, written in key order. */
final class Gltf {
    private static final int FLOAT = 5126;
    private static final int ARRAY_BUFFER = 34962;
    private static final int CHUNK_HEADER = 8;
    private static final int FILE_HEADER = 12;

    private final Map<String, List<Object>> parts = new HashMap<>();
    private final List<Object> samplers = new ArrayList<>();
    private final List<Object> channels = new ArrayList<>();
    private final List<float[]> vertexData = new ArrayList<>();
    private final List<float[]> keyData = new ArrayList<>();
    private final Map<float[], Integer> accessorOfTimes = new IdentityHashMap<>();
    private long vertexBytes;
    private long keyBytes;

    int node(Map<String, Object> properties) {
        return add("nodes", properties);
    }

    int mesh(String name, Mesh mesh, int rgb) {
        float[] color = {linear(rgb >> 16), linear(rgb >> 8), linear(rgb), 1};
        int material = add(
                "materials",
                Map.of(
                        "name",
                        name,
                        "pbrMetallicRoughness",
                        Map.of("baseColorFactor", color, "metallicFactor", 0, "roughnessFactor", 0.9)));
        Map<String, Object> attributes =
                Map.of("POSITION", vertices(mesh.positions()), "NORMAL", vertices(mesh.normals()));
        return add(
                "meshes",
                Map.of("name", name, "primitives", List.of(Map.of("attributes", attributes, "material", material))));
    }

    /** Animates a node's translation or rotation. Channels that pass the same array of times share it in the file. */
    void animate(int node, String path, float[] times, float[] values) {
        int input = accessorOfTimes.computeIfAbsent(times, shared -> keys(shared, 1));
        channels.add(Map.of("sampler", samplers.size(), "target", Map.of("node", node, "path", path)));
        samplers.add(Map.of("input", input, "output", keys(values, values.length / times.length)));
    }

    void write(String name, List<Integer> roots, OutputStream out) throws IOException {
        add("scenes", Map.of("name", name, "nodes", roots));
        add("buffers", Map.of("byteLength", vertexBytes + keyBytes));
        add(
                "bufferViews",
                Map.of("buffer", 0, "byteLength", vertexBytes, "byteStride", 3 * Float.BYTES, "target", ARRAY_BUFFER));
        if (!channels.isEmpty()) {
            add("bufferViews", Map.of("buffer", 0, "byteOffset", vertexBytes, "byteLength", keyBytes));
            add("animations", Map.of("name", "Run", "samplers", samplers, "channels", channels));
        }
        ByteArrayOutputStream json = document();
        writeWords(out, tag("glTF"), 2, FILE_HEADER + 2 * CHUNK_HEADER + json.size() + (int) (vertexBytes + keyBytes));
        writeWords(out, json.size(), tag("JSON"));
        json.writeTo(out);
        writeWords(out, (int) (vertexBytes + keyBytes), tag("BIN\0"));
        for (float[] values :
                Stream.concat(vertexData.stream(), keyData.stream()).toList()) {
            ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asFloatBuffer().put(values);
            out.write(bytes.array());
        }
    }

    private int vertices(float[] values) {
        vertexData.add(values);
        vertexBytes += (long) values.length * Float.BYTES;
        return accessor(0, vertexBytes, values, 3, true);
    }

    private int keys(float[] values, int width) {
        keyData.add(values);
        keyBytes += (long) values.length * Float.BYTES;
        return accessor(1, keyBytes, values, width, width == 1);
    }

    private int accessor(int view, long end, float[] values, int width, boolean withLimits) {
        Map<String, Object> accessor = new HashMap<>(Map.of(
                "bufferView",
                view,
                "byteOffset",
                end - (long) values.length * Float.BYTES,
                "componentType",
                FLOAT,
                "count",
                values.length / width,
                "type",
                width == 1 ? "SCALAR" : "VEC" + width));
        if (withLimits) {
            float[] least = Arrays.copyOf(values, width);
            float[] most = Arrays.copyOf(values, width);
            for (int index = 0; index < values.length; index++) {
                least[index % width] = Math.min(least[index % width], values[index]);
                most[index % width] = Math.max(most[index % width], values[index]);
            }
            accessor.putAll(Map.of("min", least, "max", most));
        }
        return add("accessors", Map.copyOf(accessor));
    }

    private int add(String kind, Object part) {
        List<Object> list = parts.computeIfAbsent(kind, absent -> new ArrayList<>());
        list.add(part);
        return list.size() - 1;
    }

    private ByteArrayOutputStream document() throws IOException {
        Map<String, Object> root = new HashMap<>(parts);
        root.putAll(Map.of("asset", Map.of("version", "2.0", "generator", "Flockwright"), "scene", 0));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.open(bytes)) {
            writeValue(json, root);
        }
        while (bytes.size() % Integer.BYTES != 0) {
            bytes.write(' ');
        }
        return bytes;
    }

    private static void writeValue(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (String key :
                    members.keySet().stream().map(String.class::cast).sorted().toList()) {
                json.writeFieldName(key);
                writeValue(json, members.get(key));
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                writeValue(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof float[] numbers) {
            json.writeArray(
                    IntStream.range(0, numbers.length)
                            .mapToDouble(index -> numbers[index])
                            .toArray(),
                    0,
                    numbers.length);
        } else {
            json.writeObject(value);
        }
    }

    private static int tag(String letters) {
        return ByteBuffer.wrap(letters.getBytes(StandardCharsets.US_ASCII))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
    }

    private static void writeWords(OutputStream out, int... words) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(words.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        out.write(bytes.array());
    }

    /** glTF's colour factors are linear, and ours are sRGB. */
    private static float linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        return (float) (value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4));
    }
}
