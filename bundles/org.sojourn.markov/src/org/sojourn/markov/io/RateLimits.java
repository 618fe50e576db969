package org.sojourn.markov.io;

import java.util.Optional;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Numbers;

/** The rates that can be computed with. Within these limits no sum or ratio of a few rates overflows. */
public final class RateLimits {
    private static final double LEAST = 1e-100;
    private static final double MOST = 1e100;

    /** A rate, which may be 0. */
    public static final Type<Double> TYPE = Types.NON_NEGATIVE.map(rate -> {
        fault(rate).ifPresent(fault -> {
            throw fault;
        });
        return rate;
    });

    private RateLimits() {}

    /** What is wrong with a rate, if anything. */
    public static Optional<InvalidValue> fault(double rate) {
        if (rate == 0 || rate >= LEAST && rate <= MOST) {
            return Optional.empty();
        }
        String cause = "The rate " + Numbers.format(rate, 6);
        return Optional.of(
                rate < 0
                        ? new InvalidValue(cause + " is negative.", "Give a rate of at least 0.")
                        : new InvalidValue(cause + " is out of range.", "Give 0, or a rate between 1e-100 and 1e100."));
    }
}
