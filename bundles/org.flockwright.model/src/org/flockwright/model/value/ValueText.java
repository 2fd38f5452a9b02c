package org.flockwright.model.value;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.flockwright.files.Decimals;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;

/** The values of attributes as text: in files, on the command line and in the editor's fields. */
public final class ValueText {
    private static final int LONGEST_PLAIN_NUMBER = 12;

    private ValueText() {}

    public static String format(Object value) {
        if (value instanceof Double number) {
            String plain = Decimals.format(number);
            double denominator = Math.rint(1 / number);
            boolean fraction = plain.length() > LONGEST_PLAIN_NUMBER && denominator < 1e6 && 1 / denominator == number;
            return fraction ? "1/" + Decimals.format(denominator) : plain;
        }
        return value == null ? "" : value.toString();
    }

    /**
     * Reads a value. A number may be a fraction, as in 1/60.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Object parse(EAttribute attribute, String text) {
        EDataType type = attribute.getEAttributeType();
        Class<?> javaType = type.getInstanceClass();
        if (type instanceof EEnum choices) {
            List<String> names = choices.getELiterals().stream()
                    .map(EEnumLiteral::getLiteral)
                    .toList();
            return choices.getEEnumLiteralByLiteral(choose(text, names)).getInstance();
        } else if (javaType == double.class) {
            String[] parts = text.split("/", 2);
            return Decimals.parse(parts[0]) / (parts.length == 2 ? Decimals.parse(parts[1]) : 1);
        } else if (javaType == int.class) {
            return (int) Decimals.parseWhole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
        } else if (javaType == long.class) {
            return Decimals.parseWhole(text, Long.MIN_VALUE, Long.MAX_VALUE);
        } else if (javaType == boolean.class) {
            return Boolean.valueOf(choose(text, List.of("true", "false")));
        } else if (javaType == Points.class) {
            return Points.valueOf(text);
        } else if (javaType == Heights.class) {
            return Heights.valueOf(text);
        }
        return Meta.isColor(attribute) ? text.strip() : text;
    }

    private static String choose(String text, List<String> names) {
        return names.stream()
                .filter(text.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        OneLine.quoted(text) + " is not a choice; " + Spelling.advice(text.strip(), names)));
    }
}
