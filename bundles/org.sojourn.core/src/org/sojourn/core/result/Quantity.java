package org.sojourn.core.result;

import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;

/**
 * What a value or a column means.
 *
 * @param name the public name in JSON and CSV, such as {@code steady-availability}
 * @param label for a person, such as "Steady availability"
 * @param complement the name of the value or column beside it that holds 1 minus this one, or empty. Hosts use it to
 *     show a probability that is too close to 1 for a double.
 */
public record Quantity(String name, String label, Unit unit, String complement) {
    /** The column {@code t} of a table of curves. */
    public static final Quantity TIME = of("t", "Time", Unit.TIME);

    public static Quantity of(String name, String label) {
        return of(name, label, Unit.NONE);
    }

    public static Quantity of(String name, String label, Unit unit) {
        return new Quantity(name, label, unit, "");
    }

    public Quantity complementOf(String other) {
        return new Quantity(name, label, unit, other);
    }

    /** The label with the unit, such as "Time (hours)". */
    public String heading(TimeScale scale) {
        return unit.label(scale).isEmpty() ? label : label + " (" + unit.label(scale) + ")";
    }

    Datum datum(double number) {
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException("the result holds NaN in '" + name + "'");
        }
        return Datum.of(number);
    }
}
