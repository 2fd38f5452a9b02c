package org.flockwright.runtime.internal.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flockwright.runtime.SceneException;
import org.flockwright.runtime.scene.Polyline;

/** A parsed value that knows its path in the document, so that every complaint can name the place. */
final class JsonValue {
    private final String path;
    private final Object value;
    private final Set<String> membersRead = new HashSet<>();

    JsonValue(String path, Object value) {
        this.path = path;
        this.value = value;
    }

    JsonValue get(String name) {
        return find(name).orElseThrow(() -> fault("\"" + name + "\" is missing"));
    }

    Optional<JsonValue> find(String name) {
        membersRead.add(name);
        return Optional.ofNullable(as(Map.class, "an object").get(name))
                .map(member -> new JsonValue(path + "." + name, member));
    }

    /** Builds something from an object. A member that the builder does not read is an error, not a silent loss. */
    <T> T object(Function<JsonValue, T> builder) {
        T built;
        try {
            built = builder.apply(this);
        } catch (IllegalArgumentException e) {
            throw fault(e.getMessage());
        }
        for (Object name : as(Map.class, "an object").keySet()) {
            if (!membersRead.contains(name)) {
                throw fault("\"" + name + "\" is not known to this version of the runtime");
            }
        }
        return built;
    }

    List<JsonValue> items() {
        List<JsonValue> items = new ArrayList<>();
        for (Object item : as(List.class, "an array")) {
            items.add(new JsonValue(path + "[" + items.size() + "]", item));
        }
        return items;
    }

    <T> List<T> objects(Function<JsonValue, T> builder) {
        return items().stream().map(item -> item.object(builder)).toList();
    }

    String text() {
        return as(String.class, "a string");
    }

    boolean truth() {
        return as(Boolean.class, "true or false");
    }

    float asFloat() {
        return Float.parseFloat(digits());
    }

    double asDouble() {
        return Double.parseDouble(digits());
    }

    int asInt() {
        double number = asDouble();
        if (number != (int) number) {
            throw fault("must be a whole number");
        }
        return (int) number;
    }

    <E extends Enum<E>> E choice(Class<E> choices) {
        List<String> names = Stream.of(choices.getEnumConstants())
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(text())) {
            throw fault("must be one of " + String.join(", ", names));
        }
        return choices.getEnumConstants()[names.indexOf(text())];
    }

    Polyline polyline() {
        return new Polyline(numbers());
    }

    float[] numbers() {
        List<JsonValue> items = items();
        float[] numbers = new float[items.size()];
        for (int index = 0; index < numbers.length; index++) {
            numbers[index] = items.get(index).asFloat();
        }
        return numbers;
    }

    SceneException fault(String cause) {
        return new SceneException(path + ": " + cause);
    }

    private String digits() {
        return as(JsonParser.Numeral.class, "a number").digits();
    }

    private <T> T as(Class<T> type, String description) {
        if (!type.isInstance(value)) {
            throw fault("must be " + description);
        }
        return type.cast(value);
    }
}
