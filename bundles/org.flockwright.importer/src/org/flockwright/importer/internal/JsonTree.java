package org.flockwright.importer.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.flockwright.files.BadInputException;
import org.flockwright.files.Counts;
import org.flockwright.files.XmlElement;

/** Reads JSON as a tree of elements: an object is an element, and its plain values are attributes. Arrays are up to the format. */
public abstract class JsonTree {
    private static final int DEEPEST_NESTING = 200;

    private JsonParser json;
    private int items;

    /** Reads the array that has just opened, into the attributes or children of the object that holds it. */
    protected abstract void array(String key, int line, Map<String, String> attributes, List<XmlElement> children)
            throws IOException;

    /** Makes the element for an object. */
    protected abstract XmlElement finish(
            String name, int line, Map<String, String> attributes, List<XmlElement> children);

    public final Node parse(Path file, String text, String rootName) throws BadInputException {
        if (!text.stripLeading().startsWith("{")) {
            throw new BadInputException(file, 1, "broken JSON: it does not start with {");
        }
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST_NESTING)
                        .maxStringLength(text.length())
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            json = parser;
            json.nextToken();
            return new Node(file, object(rootName));
        } catch (JsonProcessingException e) {
            JsonLocation place = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
            // What follows these marks speaks of the parser's settings, not of the file.
            String cause = e.getOriginalMessage()
                    .split(" \\(start marker| \\(for \\w+ starting|, from `|: enable `| \\(not recognized", 2)[0];
            throw new BadInputException(
                    file,
                    place.getLineNr(),
                    e instanceof StreamConstraintsException
                            ? cause.replaceFirst(
                                    "^Document nesting.*", "values are nested more than " + DEEPEST_NESTING + " deep")
                            : "broken JSON" + (place.getColumnNr() > 0 ? " at column " + place.getColumnNr() : "")
                                    + ": " + cause);
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    private XmlElement object(String name) throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        Map<String, String> attributes = new HashMap<>(2);
        List<XmlElement> children = new ArrayList<>();
        count();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_OBJECT) {
                children.add(object(key));
            } else if (token == JsonToken.START_ARRAY) {
                array(key, json.currentTokenLocation().getLineNr(), attributes, children);
            } else if (token != JsonToken.VALUE_NULL) {
                count();
                attributes.put(key, json.getText());
            }
        }
        return finish(name, line, attributes, children);
    }

    private void count() throws IOException {
        if (++items > XmlElement.MOST_ITEMS) {
            throw new StreamConstraintsException(
                    "the file has more than the limit of " + Counts.of(XmlElement.MOST_ITEMS, "object") + " and values",
                    json.currentLocation());
        }
    }

    /** The objects of the open array. */
    protected final List<XmlElement> objects(String name) throws IOException {
        List<XmlElement> objects = new ArrayList<>();
        while (nextObject(name)) {
            objects.add(object(name));
        }
        return objects;
    }

    private boolean nextObject(String name) throws IOException {
        if (json.nextToken() != JsonToken.END_ARRAY && json.currentToken() != JsonToken.START_OBJECT) {
            throw new JsonParseException(json, "each " + name + " must be an object");
        }
        return json.currentToken() == JsonToken.START_OBJECT;
    }

    /** Passes on each object of the open array and forgets it, so that they do not count towards the limit. */
    protected final void eachObject(String name, Consumer<XmlElement> action) throws IOException {
        while (nextObject(name)) {
            int before = items;
            action.accept(object(name));
            items = before;
        }
    }

    /** The values of the open array, with a comma after each. */
    protected final String joinedValues() throws IOException {
        StringBuilder values = new StringBuilder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            values.append(json.getText()).append(',');
            json.skipChildren();
        }
        return values.toString();
    }

    protected final void skipArray() throws IOException {
        json.skipChildren();
    }

    protected static XmlElement element(
            String name, int line, Map<String, String> attributes, List<XmlElement> children, String text) {
        return new XmlElement(name, line, attributes, children, text, List.of(), List.of());
    }
}
