package org.sojourn.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads and writes numbers, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private Numbers() {}

    /** A finite decimal number such as {@code 12}, {@code .5} or {@code 1e-5}; empty for anything else. */
    public static OptionalDouble parse(String text) {
        String plain = text.strip().replace('\u2212', '-');
        double x = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(x) ? OptionalDouble.of(x) : OptionalDouble.empty();
    }

    /** The shortest text that reads back as the same number. */
    public static String exact(double x) {
        if (x == Math.rint(x) && Math.abs(x) < 1e15) {
            return Long.toString((long) x);
        }
        return Double.toString(x).replace(".0E", "E").replace('E', 'e');
    }

    /** For a person: {@code digits} significant digits, and more where that many would hide the gap to 1. */
    public static String format(double x, int digits) {
        if (!Double.isFinite(x) || x == 0) {
            return exact(x);
        }
        double gap = 1 - x;
        int shown = gap > 0 && gap < 0.1
                ? Math.clamp((int) -Math.log10(gap) + Math.max(digits / 2, 1), digits, 17)
                : digits;
        BigDecimal rounded = BigDecimal.valueOf(x).round(new MathContext(shown)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -4 || exponent > 8) {
            return rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
        }
        return rounded.toPlainString();
    }

    /** For a sentence: as {@link #format}, with commas between thousands. */
    public static String grouped(double x, int digits) {
        return withCommas(format(x, digits));
    }

    /** With commas between the thousands of its whole part. */
    static String withCommas(String number) {
        int start = number.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < number.length() && Character.isDigit(number.charAt(end))) {
            end++;
        }
        StringBuilder grouped = new StringBuilder(number);
        for (int at = end - 3; at > start; at -= 3) {
            grouped.insert(at, ',');
        }
        return grouped.toString();
    }

    /** A probability, written as {@code 1 - 6e-21} where its {@code complement} is too small for it to show. */
    public static String probability(double x, double complement, int digits) {
        return complement > 0 && complement < 1e-12
                ? "1 - " + format(complement, Math.max(digits / 2, 1))
                : format(x, digits);
    }
}
