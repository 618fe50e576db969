package org.sojourn.model.systemability.internal;

import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.stochastic.Chance;
import org.sojourn.stochastic.Distribution;

/**
 * The time between two failures, whose hazard is κ·λ·t^(m−1).
 *
 * @param rate λ, which may be 0
 * @param shape m
 * @param environment the distribution of κ
 */
record TimeBetweenFailures(double rate, double shape, Distribution environment) {
    /** R(t) = E[exp(−κλt^m/m)]. */
    Chance reliability(double t) {
        // In logarithms, since t^m may overflow where λt^m does not.
        return environment.laplace(t == 0 ? 0 : Math.exp(Math.log(rate / shape) + shape * Math.log(t)));
    }

    /** Whether the mean time is infinite, and not merely too large for a double. */
    boolean hasInfiniteMean() {
        return logMean() == Double.POSITIVE_INFINITY;
    }

    /** Γ(1 + 1/m)·(m/λ)^(1/m)·E[κ^(−1/m)]. */
    double mean() {
        return Math.exp(logMean());
    }

    private double logMean() {
        double logGamma = SpecialFunctions.logGamma(1 + 1 / shape);
        return logGamma + (Math.log(shape) - Math.log(rate)) / shape + environment.logMoment(-1 / shape);
    }
}
