package org.flockwright.exporter.godot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flockwright.render.Mesh;

/** Values as Godot's text files spell them. */
final class Literals {
    private static final int REPLACEMENT = 0xFFFD;

    private Literals() {}

    /** Any text, on one line. Godot cannot hold a NUL or half a surrogate pair. */
    static String text(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(letter -> {
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').appendCodePoint(letter);
            } else if (letter == '\n') {
                quoted.append("\\n");
            } else if (letter == 0 || Character.getType(letter) == Character.SURROGATE) {
                quoted.appendCodePoint(REPLACEMENT);
            } else if (letter < ' ') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) letter));
            } else {
                quoted.appendCodePoint(letter);
            }
        });
        return quoted.append('"').toString();
    }

    static String path(String inProject) {
        return text("res://" + inProject);
    }

    static String texts(Stream<String> texts) {
        return texts.map(Literals::text).collect(Collectors.joining(", ", "PackedStringArray(", ")"));
    }

    /** The fewest digits that give the same float, which unlike {@link Float#toString} are the same on every JDK. */
    static String number(double value) {
        float single = (float) value;
        BigDecimal exact = new BigDecimal(single);
        BigDecimal rounded = exact.round(new MathContext(1));
        for (int digits = 2; rounded.floatValue() != single; digits++) {
            rounded = exact.round(new MathContext(digits));
        }
        return rounded.stripTrailingZeros().toPlainString();
    }

    /** Such as {@code Vector2(1, 2)}. */
    static String of(String type, double... numbers) {
        return DoubleStream.of(numbers).mapToObj(Literals::number).collect(Collectors.joining(", ", type + "(", ")"));
    }

    static String color(int rgb) {
        return of("Color", (rgb >> 16) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0, 1);
    }

    /** Only a file of format 4 may hold these. */
    static String bytes(byte[] bytes) {
        return bytes.length == 0
                ? "PackedByteArray()"
                : "PackedByteArray(\"" + Base64.getEncoder().encodeToString(bytes) + "\")";
    }

    static String triangles(Mesh mesh) {
        return of("PackedVector3Array", clockwise(mesh.positions()));
    }

    /** Reorders the corners of a mesh, since Godot's triangles run clockwise from outside. */
    static double[] clockwise(float[] corners) {
        int[] shift = {0, 3, -3};
        return IntStream.range(0, corners.length)
                .mapToDouble(at -> corners[at + shift[at / 3 % 3]])
                .toArray();
    }
}
