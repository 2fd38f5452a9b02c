package org.flockwright.exporter.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.flockwright.exporter.internal.Json;
import org.flockwright.runtime.SceneJson;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Ints;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Scene;

/** Writes a {@link Scene} as JSON. Each record is an object with its components' names, so nothing can be left out. */
public final class SceneEncoder {
    private final JsonGenerator json;

    private SceneEncoder(JsonGenerator json) {
        this.json = json;
    }

    public static String textOf(Scene scene) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(scene, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    static void write(Scene scene, OutputStream out) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator json = Json.open(out)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            json.writeStringField("$schema", JsonTarget.SCHEMA);
            json.writeNumberField("formatVersion", SceneJson.FORMAT_VERSION);
            new SceneEncoder(json).components(scene);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void value(Object value) throws IOException {
        if (value instanceof Record data) {
            object(data);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else if (value instanceof Polyline line) {
            value(line.coordinates());
        } else if (value instanceof Floats numbers) {
            json.writeStartArray();
            for (int index = 0; index < numbers.size(); index++) {
                json.writeNumber(numbers.get(index));
            }
            json.writeEndArray();
        } else if (value instanceof Ints numbers) {
            json.writeArray(numbers.stream().toArray(), 0, numbers.size());
        } else if (value instanceof Enum<?> choice) {
            json.writeString(choice.name().toLowerCase(Locale.ROOT));
        } else if (value instanceof Long big) {
            // Many JSON readers hold numbers as doubles, which would change a large seed.
            json.writeString(big.toString());
        } else {
            json.writeObject(value);
        }
    }

    private void object(Record data) throws IOException {
        json.writeStartObject();
        if (Stream.of(data.getClass().getInterfaces()).anyMatch(Class::isSealed)) {
            String type = data.getClass().getSimpleName();
            json.writeStringField("type", Character.toLowerCase(type.charAt(0)) + type.substring(1));
        }
        components(data);
        json.writeEndObject();
    }

    private void components(Record data) throws IOException {
        for (RecordComponent component : data.getClass().getRecordComponents()) {
            Object value = read(data, component);
            Optional<?> present = value instanceof Optional<?> optional ? optional : Optional.of(value);
            if (present.isPresent()) {
                json.writeFieldName(component.getName());
                value(present.get());
            }
        }
    }

    private static Object read(Record data, RecordComponent component) {
        try {
            return component.getAccessor().invoke(data);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The scene's records are public", e);
        }
    }
}
