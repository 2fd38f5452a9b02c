package org.flockwright.files;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Decimals {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]+)?|NaN|Infinity)");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?[0-9.]+,[0-9.,]+");

    private Decimals() {}

    /** The fewest digits that read back as the same double, with no exponent. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        // Double.toString gives other digits from JDK 19 on.
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == value) {
                return rounded.stripTrailingZeros().toPlainString();
            }
        }
    }

    /** Rounds to a number of places after the point. */
    public static double round(double value, int places) {
        double scale = StrictMath.pow(10, places);
        return Math.rint(value * scale) / scale + 0.0;
    }

    /**
     * Reads a number with a decimal point. Unlike {@link Double#parseDouble}, it takes no "1f" or hexadecimal.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static double parse(String text) {
        String number = text.strip();
        if (!NUMBER.matcher(number).matches()) {
            throw new IllegalArgumentException(OneLine.quoted(number) + " is not a number"
                    + (WITH_COMMA.matcher(number).matches() ? "; write it with a decimal point and no commas" : ""));
        }
        return Double.parseDouble(number);
    }

    /**
     * Reads a whole number, which may end in ".0".
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static long parseWhole(String text, long least, long most) {
        String number = text.strip().replaceFirst("\\.0{1,2}$", "");
        if (!number.matches("[-+]?[0-9]{1,30}")) {
            throw new IllegalArgumentException(OneLine.quoted(text.strip()) + " is not a whole number");
        }
        BigInteger value = new BigInteger(number);
        if (value.bitLength() >= Long.SIZE || value.longValue() < least || value.longValue() > most) {
            throw new IllegalArgumentException(number + " is not between " + least + " and " + most);
        }
        return value.longValue();
    }
}
