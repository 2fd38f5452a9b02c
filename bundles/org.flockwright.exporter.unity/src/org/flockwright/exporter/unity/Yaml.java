package org.flockwright.exporter.unity;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;

/** The part of YAML that Unity's scenes and assets are written in. Unity gives a field that is left out its default. */
final class Yaml {
    static final String HEADER = "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n";

    private Yaml() {}

    static String object(int classId, String className, long fileId, String fields) {
        return "--- !u!" + classId + " &" + fileId + "\n" + className + ":\n"
                + ("m_ObjectHideFlags: 0\n" + fields).indent(2);
    }

    /** A reference to an object of the same file, or with 0 to none. */
    static String local(long fileId) {
        return "{fileID: " + fileId + "}";
    }

    /** Any text as one quoted line of ASCII. */
    static String text(String text) {
        return text.codePoints().mapToObj(Yaml::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    /** A position in the scene's axes as one in Unity's. It mirrors Z, as the package does. */
    static String mirrored(float x, float y, float z) {
        return vector(x, y, -z);
    }

    static String vector(float x, float y, float z) {
        return "{x: " + number(x) + ", y: " + number(y) + ", z: " + number(z) + "}";
    }

    /** It has the same digits on every JDK and in every locale. */
    static String number(float value) {
        return new BigDecimal(NumberOutput.toString(value, true))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escaped(int letter) {
        if (letter >= ' ' && letter <= '~') {
            return (letter == '"' || letter == '\\' ? "\\" : "") + (char) letter;
        }
        // Half of a surrogate pair would make Unity refuse the whole file.
        int whole = Character.getType(letter) == Character.SURROGATE ? 0xFFFD : letter;
        return String.format(Locale.ROOT, Character.isBmpCodePoint(whole) ? "\\u%04X" : "\\U%08X", whole);
    }
}
