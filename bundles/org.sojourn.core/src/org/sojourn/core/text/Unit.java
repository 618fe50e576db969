package org.sojourn.core.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a number measures. {@code symbol} may hold {@code {time}} and {@code {times}} for the study's time unit.
 *
 * <p>The symbol also gives the dimension by which quantities are converted: one that ends in {@code per {time}}, such as
 * {@code failures per {time}}, is a rate, and {@code {times}} is a time.
 */
public record Unit(String symbol) {
    public static final Unit NONE = new Unit("");
    public static final Unit TIME = new Unit("{times}");
    public static final Unit RATE = new Unit("per {time}");

    /**
     * The unit of the variance of a time.
     *
     * @since 1.1
     */
    public static final Unit TIME_SQUARED = new Unit("{times} squared");

    /**
     * For a field that has the unit of the parameter that holds it, such as a distribution's mean.
     *
     * @since 1.1
     */
    public static final Unit SAME = new Unit("{same}");

    /**
     * For a field in 1 over the unit of the parameter that holds it, such as a distribution's rate.
     *
     * @since 1.1
     */
    public static final Unit INVERSE = new Unit("per {same}");

    /**
     * For a field that is the natural logarithm of a number in the unit of the parameter that holds it.
     *
     * @since 1.1
     */
    public static final Unit LOG = new Unit("ln {same}");

    private static final String LOGARITHM = "ln ";
    private static final String RAISED = "per {time}^";
    private static final Pattern TIME_WORD = Pattern.compile("(per |/ ?)?\\{times?}( squared|\u00b2|\\^2)?");

    /**
     * Per time to the power of the field or parameter {@code exponent} beside it, as the scale of a power law is.
     *
     * @since 1.1
     */
    public static Unit rateToThePowerOf(String exponent) {
        return new Unit(RAISED + exponent);
    }

    /** Such as "hours" or "per hour"; empty where it needs a time unit that the study does not name. */
    public String label(TimeScale scale) {
        return symbol.contains("{same}")
                        || symbol.contains("{time") && scale.name().isEmpty()
                ? ""
                : symbol.replace("{times}", scale.plural()).replace("{time}", scale.singular());
    }

    /**
     * What this unit means for a field of a parameter in the unit {@code outer}.
     *
     * @since 1.1
     */
    public Unit within(Unit outer) {
        if (!symbol.contains("{same}")) {
            return this;
        }
        if (equals(SAME)) {
            return outer;
        }
        int power = outer.timePower();
        if (Math.abs(power) != 1) {
            return NONE;
        }
        return equals(LOG) ? new Unit(LOGARITHM + outer.symbol) : power > 0 ? RATE : TIME;
    }

    /**
     * 1 for a time, −1 for a rate and 0 for a number that is the same in every unit of time. Of a logarithm, it is that of
     * its argument.
     *
     * @since 1.1
     */
    public int timePower() {
        int power = equals(TIME) ? 1 : equals(RATE) ? -1 : 0;
        if (power == 0 && symbol.contains("{time")) {
            for (Matcher word = TIME_WORD.matcher(symbol); word.find(); ) {
                power += (word.group(1) == null ? 1 : -1) * (word.group(2) == null ? 1 : 2);
            }
        }
        return power;
    }

    /**
     * Whether this is the logarithm of a time or a rate, to which a change of unit adds.
     *
     * @since 1.1
     */
    public boolean isLogarithm() {
        return symbol.startsWith(LOGARITHM) && timePower() != 0;
    }

    /**
     * The name that was given to {@link #rateToThePowerOf}.
     *
     * @since 1.1
     */
    public Optional<String> exponent() {
        int at = symbol.indexOf(RAISED);
        return at < 0 || symbol.endsWith("^2") ? Optional.empty() : Optional.of(symbol.substring(at + RAISED.length()));
    }

    /**
     * "a time", "a rate" or "a plain number".
     *
     * @since 1.1
     */
    public String describe() {
        String plain =
                switch (timePower()) {
                    case 0 -> "a plain number";
                    case 1 -> "a time";
                    case -1 -> "a rate";
                    default -> "a time to the power of " + timePower();
                };
        return isLogarithm() ? "the logarithm of " + plain : plain;
    }
}
