package org.sojourn.core.input;

import java.util.StringJoiner;
import org.sojourn.core.text.Numbers;

/** An interval of finite numbers. It never contains NaN. */
public record Range(double min, boolean includesMin, double max, boolean includesMax) {
    public static final Range ANY = open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = open(0, Double.POSITIVE_INFINITY);
    public static final Range NON_NEGATIVE = new Range(0, true, Double.POSITIVE_INFINITY, false);
    public static final Range PROBABILITY = closed(0, 1);

    public static Range open(double min, double max) {
        return new Range(min, false, max, false);
    }

    public static Range closed(double min, double max) {
        return new Range(min, true, max, true);
    }

    public boolean contains(double x) {
        return Double.isFinite(x) && (includesMin ? x >= min : x > min) && (includesMax ? x <= max : x < max);
    }

    /** Such as "a number above 0 and at most 1". */
    public String describe() {
        StringJoiner words = new StringJoiner(" and ", "a number ", "").setEmptyValue("a number");
        if (Double.isFinite(min)) {
            words.add((includesMin ? "of at least " : "above ") + Numbers.exact(min));
        }
        if (Double.isFinite(max)) {
            words.add((includesMax ? "at most " : "below ") + Numbers.exact(max));
        }
        return words.toString();
    }
}
