package org.sojourn.model.resort.internal.structure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.sojourn.stochastic.Distribution;

/**
 * How long a unit works, or how long its repair takes.
 *
 * @param rate 1 over the mean; 0 if the time never ends
 * @param distribution empty if the time is exponential
 */
public record TimeLaw(double rate, Optional<Distribution> distribution) {
    public static final TimeLaw NEVER = exponential(0);

    public static TimeLaw exponential(double rate) {
        return new TimeLaw(rate, Optional.empty());
    }

    public static TimeLaw of(Distribution distribution) {
        OptionalDouble rate = distribution.exponentialRate();
        return rate.isPresent()
                ? exponential(rate.getAsDouble())
                : new TimeLaw(1 / distribution.mean(), Optional.of(distribution));
    }

    /** Whether half of the times end before a quarter of their mean, as with a Weibull shape of 0.5 or less. */
    public boolean isSkewed() {
        return distribution.filter(law -> law.cumulative(law.mean() / 4) > 0.5).isPresent();
    }

    public boolean isExponential() {
        return distribution.isEmpty();
    }
}
