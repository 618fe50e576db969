package org.sojourn.core.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;

/**
 * A number with the unit that it was written in: {@code 4 h}, {@code 120 FIT}, {@code 2 %/year}, {@code 1/8760}.
 * {@link StudyUnits} converts it to a study's unit.
 *
 * @param number 0.999 for {@code 99.9 %}, and 1.2e-7 (an hour) for {@code 120 FIT}
 * @param timePower 1 for a time, −1 for a rate, and 0 where no unit of time was written
 * @param scale the unit of time, which is unnamed where the power is 0
 * @since 1.1
 */
public record Amount(double number, int timePower, TimeScale scale) {
    /** The heading of a column, parted into what it names and one of the unit that it gives. */
    public record Heading(String name, Amount unit) {}

    /** A number without a unit. */
    public static Amount bare(double number) {
        return new Amount(number, 0, TimeScale.UNNAMED);
    }

    /** A finite number, fraction or percentage, with or without a unit; empty for anything else. */
    public static Optional<Amount> parse(String text) {
        return new AmountSyntax(TimeScale.UNNAMED).amount(text, 0);
    }

    /**
     * Reads what should be in the unit {@code wanted}. For a rate, {@code 1/8760 h} is one in 8,760 hours.
     *
     * @throws InvalidValue if it is no quantity, or one of another dimension
     */
    public static Amount read(String text, Unit wanted) {
        return new AmountSyntax(TimeScale.UNNAMED).require(text, wanted, wanted::describe);
    }

    /** One of a unit that stands alone: {@code h}, {@code FIT}, {@code 1/h}, {@code per year}, {@code %}. */
    public static Optional<Amount> ofUnit(String unit) {
        return new AmountSyntax(TimeScale.UNNAMED).unit(unit);
    }

    /**
     * Reads a heading that ends in a unit: {@code MTBF (h)}, {@code λ [FIT]}, {@code MTTR in hours}, {@code mttr_min}.
     *
     * @throws InvalidValue for {@code (m)}, which could be minutes or months
     */
    public static Optional<Heading> heading(String heading) {
        return new AmountSyntax(TimeScale.UNNAMED).heading(heading);
    }

    /** Whether it names a unit of time. */
    public boolean hasUnit() {
        return timePower != 0;
    }

    /** This many of it. */
    public Amount times(double factor) {
        return new Amount(scaled(number, factor, 1), timePower, scale);
    }

    /**
     * The number in another unit of time. A bare one stays as it is.
     *
     * @throws InvalidValue if either unit has no known length
     */
    public double in(TimeScale target) {
        return in(target, timePower);
    }

    /** As {@link #in(TimeScale)}, for a number that goes with time to this power. */
    double in(TimeScale target, double power) {
        if (!hasUnit() || scale.isSameAs(target)) {
            return number;
        }
        if (!scale.convertsTo(target)) {
            TimeScale unknown = target.seconds().isEmpty() ? target : scale;
            throw new InvalidValue(
                    "The time unit '" + unknown.name() + "' has no known length, so " + scale.plural()
                            + " cannot be turned into " + target.plural() + ".",
                    "Give a bare number, or a time-unit from milliseconds to years.");
        }
        double own = scale.seconds().orElseThrow();
        double other = target.seconds().orElseThrow();
        if (Math.abs(power) != 1) {
            return number * Math.pow(own / other, power);
        }
        return power > 0 ? scaled(number, own, other) : scaled(number, other, own);
    }

    /** As a study would have it, to the last digit. */
    public String text() {
        return Numbers.exact(number)
                + (hasUnit() ? timePower > 0 ? " " + scale.plural() : " per " + scale.singular() : "");
    }

    /** x·times/over in decimal arithmetic, so that 0.1 days are 2.4 hours and not 2.4000000000000004. */
    static double scaled(double x, double times, double over) {
        if (times == over || !Double.isFinite(x * times / over)) {
            return x * (times / over);
        }
        return BigDecimal.valueOf(x)
                .multiply(BigDecimal.valueOf(times))
                .divide(BigDecimal.valueOf(over), MathContext.DECIMAL128)
                .doubleValue();
    }
}
