package org.sojourn.runtime.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;

/**
 * The bounds that a value must keep, as {@code require} and {@code goal} give them. A probability near 1 is judged by its
 * complement, which has the digits.
 *
 * @param atLeast negative infinity where there is no lower bound
 * @param atMost positive infinity where there is no upper bound
 * @param probability with which it must hold under uncertainty; 0 where the stated inputs decide
 */
public record Requirement(Quantity quantity, double atLeast, double atMost, double probability) {
    private static final List<String> NINES =
            List.of("two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

    public boolean isMetBy(Figure figure) {
        return figure.isNearOne()
                ? figure.complement() <= complement(atLeast) && figure.complement() >= complement(atMost)
                : figure.value() >= atLeast && figure.value() <= atMost;
    }

    /**
     * How much of what is allowed the figure uses: at most 1 where it is met. For an availability, it is the downtime over
     * the downtime allowed. It is NaN where a sign makes the ratio meaningless.
     */
    public double use(Figure figure) {
        boolean byComplement = !Double.isNaN(figure.complement()) && bound() > 0.5;
        double x = byComplement ? figure.complement() : figure.value();
        double lower = byComplement ? complement(atMost) : atLeast;
        double upper = byComplement ? complement(atLeast) : atMost;
        return x < 0 || upper < 0 || lower <= 0 && Double.isInfinite(upper)
                ? Double.NaN
                : Math.max(Double.isInfinite(upper) ? 0 : x / upper, lower > 0 ? lower / x : 0);
    }

    /** The lower bound if there is one, else the upper. */
    public double bound() {
        return Double.isFinite(atLeast) ? atLeast : atMost;
    }

    /** "five nines", or "the requirement that the MTTF be at least 5 years"; {@code noun} is "requirement" or "goal". */
    public String describe(String noun, TimeScale scale) {
        return nines().orElseGet(() -> {
            StringJoiner bounds = new StringJoiner(" and ");
            if (Double.isFinite(atLeast)) {
                bounds.add("at least " + text(atLeast, scale));
            }
            if (Double.isFinite(atMost)) {
                bounds.add("at most " + text(atMost, scale));
            }
            return "the " + noun + " that " + Phrases.the(quantity.label()) + " be " + bounds;
        });
    }

    /** 1 − x in decimal arithmetic, since the user meant 0.99999 and not the double nearest to it. */
    public static double complement(double x) {
        return Double.isFinite(x)
                ? BigDecimal.ONE.subtract(BigDecimal.valueOf(x)).doubleValue()
                : -x;
    }

    private String text(double bound, TimeScale scale) {
        return quantity.complement().isEmpty()
                ? (Numbers.grouped(bound, 6) + " " + quantity.unit().label(scale)).strip()
                : BigDecimal.valueOf(bound)
                                .scaleByPowerOfTen(2)
                                .stripTrailingZeros()
                                .toPlainString() + " %";
    }

    private Optional<String> nines() {
        boolean lower = Double.isInfinite(atMost) && quantity.name().matches("(steady-)?availability");
        boolean upper = Double.isInfinite(atLeast) && quantity.name().matches("(steady-)?unavailability");
        double allowed = lower ? complement(atLeast) : upper ? atMost : 1;
        long nines = Math.round(-Math.log10(allowed));
        return nines >= 2 && nines < 2 + NINES.size() && allowed == Double.parseDouble("1e-" + nines)
                ? Optional.of(NINES.get((int) nines - 2) + " nines")
                : Optional.empty();
    }
}
