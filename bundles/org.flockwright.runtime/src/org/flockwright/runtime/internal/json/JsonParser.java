package org.flockwright.runtime.internal.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flockwright.runtime.SceneException;

/** Parses JSON into maps, lists, strings, booleans, nulls and, for numbers, {@link Numeral}s. */
final class JsonParser {
    /** A number as it was written, so that a float is rounded from its digits only once. */
    record Numeral(String digits) {}

    private static final int DEEPEST_NESTING = 64;
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

    private final String text;
    private final Matcher number;
    private int at;

    JsonParser(String text) {
        this.text = text;
        number = NUMBER.matcher(text);
        at = text.startsWith("\uFEFF") ? 1 : 0;
    }

    Object parse() {
        Object value = value(0);
        skipSpace();
        if (at < text.length()) {
            throw fault("there is more text after the scene");
        }
        return value;
    }

    private Object value(int depth) {
        if (depth > DEEPEST_NESTING) {
            throw fault("values are nested more than " + DEEPEST_NESTING + " deep");
        }
        if (accept("{")) {
            return object(depth);
        } else if (accept("[")) {
            return array(depth);
        } else if (accept("\"")) {
            return string();
        } else if (accept("true")) {
            return true;
        } else if (accept("false")) {
            return false;
        } else if (accept("null")) {
            return null;
        } else if (number.region(at, text.length()).lookingAt()) {
            at = number.end();
            return new Numeral(number.group());
        }
        throw fault("a value is missing");
    }

    private Map<String, Object> object(int depth) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (!accept("}")) {
            do {
                expect("\"");
                String name = string();
                if (members.containsKey(name)) {
                    throw fault("\"" + name + "\" is given twice");
                }
                expect(":");
                members.put(name, value(depth + 1));
            } while (accept(","));
            expect("}");
        }
        return members;
    }

    private List<Object> array(int depth) {
        List<Object> items = new ArrayList<>();
        if (!accept("]")) {
            do {
                items.add(value(depth + 1));
            } while (accept(","));
            expect("]");
        }
        return items;
    }

    private String string() {
        StringBuilder string = new StringBuilder();
        for (char letter = next(); letter != '"'; letter = next()) {
            string.append(letter == '\\' ? escaped() : letter);
        }
        return string.toString();
    }

    private char escaped() {
        char code = next();
        int simple = "\"\\/bfnrt".indexOf(code);
        if (simple >= 0) {
            return "\"\\/\b\f\n\r\t".charAt(simple);
        }
        String digits = code == 'u' ? "" + next() + next() + next() + next() : "";
        if (!digits.matches("[0-9a-fA-F]{4}")) {
            throw fault("a string has a bad escape");
        }
        return (char) Integer.parseInt(digits, 16);
    }

    private char next() {
        if (at == text.length()) {
            throw fault("a string is not closed");
        }
        return text.charAt(at++);
    }

    private boolean accept(String token) {
        skipSpace();
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw fault("expected " + token + (at == text.length() ? ", but the text ends" : ""));
        }
    }

    private void skipSpace() {
        while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
    }

    private SceneException fault(String cause) {
        long line = 1 + text.chars().limit(at).filter(letter -> letter == '\n').count();
        return new SceneException("line " + line + ", column " + (at - text.lastIndexOf('\n', at - 1)) + ": " + cause);
    }
}
