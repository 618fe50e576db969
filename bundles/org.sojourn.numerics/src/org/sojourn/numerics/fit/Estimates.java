package org.sojourn.numerics.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.numerics.Interval;

/**
 * Puts estimates with their 95 % intervals into a result, as values and in words.
 *
 * @since 1.1
 */
public final class Estimates {
    private Estimates() {}

    /** Adds the estimate, and its limits as {@code NAME-lower} and {@code NAME-upper}. */
    public static void add(Result.Builder result, Quantity quantity, Interval interval) {
        result.value(quantity, interval.estimate())
                .value(limit(quantity, "lower"), interval.lower())
                .value(limit(quantity, "upper"), interval.upper());
    }

    /** The quantity for the {@code side} "lower" or "upper" of an interval. */
    public static Quantity limit(Quantity quantity, String side) {
        return Quantity.of(
                quantity.name() + "-" + side, quantity.label() + ", " + side + " 95 % limit", quantity.unit());
    }

    /** A number, or nothing where it is undetermined. */
    public static Datum datum(double number) {
        return Double.isNaN(number) ? Datum.MISSING : Datum.of(number);
    }

    /** Such as "1,180 hours (95 % interval: 950 to 1,500)". */
    public static String time(Interval interval, TimeScale scale) {
        return describe(interval, Estimates::figure, " " + (scale.name().isEmpty() ? "time units" : scale.plural()));
    }

    /** The estimate with a unit, which starts with its space, and then the interval. */
    public static String describe(Interval interval, DoubleFunction<String> format, String unit) {
        return format.apply(interval.estimate()) + unit + " (95 % interval: " + range(interval, format) + ")";
    }

    /** Such as "950 to 1,500" or "950 or more". */
    public static String range(Interval interval, DoubleFunction<String> format) {
        return format.apply(interval.lower())
                + (Double.isFinite(interval.upper()) ? " to " + format.apply(interval.upper()) : " or more");
    }

    /** Three digits, which is all that an estimate deserves. */
    public static String figure(double x) {
        return Numbers.grouped(
                Double.isFinite(x) ? new BigDecimal(x).round(new MathContext(3)).doubleValue() : x, 3);
    }

    /** Such as " per hour". */
    public static String per(TimeScale scale) {
        return " per " + (scale.name().isEmpty() ? "time unit" : scale.singular());
    }
}
