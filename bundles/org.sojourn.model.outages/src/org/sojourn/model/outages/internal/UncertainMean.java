package org.sojourn.model.outages.internal;

import java.util.Arrays;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.SpecialFunctions;

/**
 * A mean of n positive times, and how well it is known. Their sum is taken as gamma distributed with the shape
 * k = n/c², where c is their standard deviation over their mean. The true mean is then the estimate times k/G, for a
 * gamma variate G. That is exact for exponential times. As in Student's t, the limits widen since c is estimated.
 *
 * @param shift what G's shape has beyond k
 * @param freedom the degrees of freedom of c
 */
record UncertainMean(double estimate, double shape, double shift, double freedom) {
    /** Few times say little of their spread, which is drawn towards the exponential's as by this many more. */
    private static final double PRIOR = 4;
    /** Beyond this, tails are not resolved. */
    private static final double TAIL = 1e-9;

    /** Up times end with a stretch that no outage has ended, for which G has half an outage more (Jeffreys). */
    static UncertainMean ofUpTimes(double[] times, double total) {
        double spread = Math.max(variation(times), 1.0 / times.length);
        return new UncertainMean(total / times.length, times.length / spread, 0.5, times.length + 2 * PRIOR);
    }

    /** A sample of durations with a long tail mostly shows too small a spread, so that of a lognormal tail counts if it is more. */
    static UncertainMean ofDurations(double[] times, double total) {
        double spread = Math.max(variation(times), tailVariation(times));
        return new UncertainMean(total / times.length, times.length / spread, 0, times.length + PRIOR);
    }

    /** The value that the true mean stays below with the probability p. */
    double quantile(double p) {
        double t = SpecialFunctions.studentQuantile(Math.clamp(p, TAIL, 1 - TAIL), freedom);
        return estimate
                * shape
                / SpecialFunctions.gammaQuantile(
                        shape + shift, Math.clamp(SpecialFunctions.normalTail(t), TAIL, 1 - TAIL));
    }

    Interval interval() {
        return new Interval(estimate, Math.min(estimate, quantile(0.025)), Math.max(estimate, quantile(0.975)));
    }

    /** c², drawn towards 1. */
    private static double variation(double[] times) {
        double mean = Arrays.stream(times).average().orElseThrow();
        double squares = mean == 0
                ? 0
                : Arrays.stream(times).map(t -> (t / mean - 1) * (t / mean - 1)).sum();
        return (squares + PRIOR) / (times.length - 1 + PRIOR);
    }

    /** What takes the place of c² for a lognormal distribution whose upper half fits the times above their median. */
    private static double tailVariation(double[] times) {
        double[] logs =
                Arrays.stream(times).filter(t -> t > 0).map(Math::log).sorted().toArray();
        if (logs.length < 2) {
            return 0;
        }
        double median = (logs[logs.length / 2] + logs[(logs.length - 1) / 2]) / 2;
        double variance = 2
                * Arrays.stream(logs)
                        .map(x -> Math.pow(Math.max(0, x - median), 2))
                        .sum()
                / (logs.length - 1);
        // The variance of the logarithm of a lognormal's estimated mean is (σ² + σ⁴/2)/n.
        return Math.min(variance + variance * variance / 2, logs.length);
    }
}
