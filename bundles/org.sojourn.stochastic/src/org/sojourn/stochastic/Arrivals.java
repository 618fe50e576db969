package org.sojourn.stochastic;

import org.sojourn.core.input.Range;
import org.sojourn.core.input.Type;
import org.sojourn.stochastic.internal.Arguments;
import org.sojourn.stochastic.internal.StochasticTypes;

/**
 * A Poisson process of arrivals, with the mean count Ω(t) = scale·t^exponent.
 *
 * @param scale the mean count up to time 1, which is positive
 * @param exponent above 0 and at most 50; 1 for a constant rate
 */
public record Arrivals(double scale, double exponent) {
    /** {@code {kind: constant, rate}} or {@code {kind: power-law, scale, exponent}}. */
    public static final Type<Arrivals> TYPE = StochasticTypes.arrivals();

    public Arrivals {
        Arguments.require("scale", scale, Range.POSITIVE);
        Arguments.require("exponent", exponent, Arguments.EXPONENT);
    }

    /** Arrivals at a constant rate. */
    public static Arrivals constant(double rate) {
        return new Arrivals(rate, 1);
    }

    /** Ω(t), the mean number of arrivals up to t ≥ 0. */
    public double meanCount(double t) {
        return scale * Math.pow(t, exponent);
    }
}
