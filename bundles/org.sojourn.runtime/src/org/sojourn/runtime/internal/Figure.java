package org.sojourn.runtime.internal;

import java.util.List;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/**
 * One number of a result, with 1 minus it where the result has that too.
 *
 * @param value NaN where it is missing
 * @param complement NaN where there is none
 */
public record Figure(Quantity quantity, double value, double complement) {
    public static Figure of(Result result, Quantity quantity) {
        return new Figure(quantity, number(result, quantity.name()), number(result, quantity.complement()));
    }

    /** The value that a study names under {@code key}, which must be a number or missing. */
    public static Figure named(Result result, String name, Location where, String key) {
        List<Quantity> numbers = result.values().stream()
                .filter(value -> value.datum() instanceof Datum.Real || value.datum() instanceof Datum.Missing)
                .map(Value::quantity)
                .toList();
        return numbers.stream()
                .filter(quantity -> quantity.name().equals(name))
                .map(quantity -> of(result, quantity))
                .findFirst()
                .orElseThrow(() -> new InputException(new Problem(
                        where,
                        key,
                        "The result has no number named " + Words.quote(name) + ".",
                        Spelling.suggest(
                                name, numbers.stream().map(Quantity::name).toList()))));
    }

    /** NaN if the result has no such number. */
    public static double number(Result result, String name) {
        return result.value(name).orElse(Datum.MISSING).number().orElse(Double.NaN);
    }

    /** Half the width of the value's interval as a share of the value, if it comes from a simulation; else 0. */
    public static double noise(Result result, Quantity quantity) {
        Figure figure = of(result, quantity);
        double width = number(result, quantity.name() + "-upper") - number(result, quantity.name() + "-lower");
        double share = width / 2 / Math.abs(figure.isNearOne() ? figure.complement() : figure.value());
        return share > 0 && result.accuracy().stream().anyMatch(a -> a.method().contains("simulation")) ? share : 0;
    }

    /** A cell that is missing for NaN. */
    public static Datum cell(double number) {
        return Double.isNaN(number) ? Datum.MISSING : Datum.of(number);
    }

    /** Whether it is a probability whose digits lie in its complement. */
    public boolean isNearOne() {
        return complement < 0.5;
    }

    /** As a cell, in which a probability below 1 is not 1. */
    public Datum datum() {
        return cell(value == 1 && complement > 0 ? Math.nextDown(1.0) : value);
    }

    /** "99.9973 %", "5.01 hours" or "2.55e-6". */
    public String text(TimeScale scale) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "unknown" : "infinite";
        }
        if (isNearOne()) {
            return complement < 1e-12 && complement > 0
                    ? Numbers.probability(value, complement, 6)
                    : Words.percent(value);
        }
        if (quantity.unit().equals(Unit.TIME)) {
            return Words.time(value, scale);
        }
        int digits = value == Math.rint(value) && Math.abs(value) < 1e9 ? 9 : 3;
        return (Numbers.grouped(value, digits) + " " + quantity.unit().label(scale)).strip();
    }
}
