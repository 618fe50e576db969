package org.sojourn.numerics.fit;

import java.util.function.DoubleFunction;

/**
 * The likelihood of some data under one model, over at most two coordinates. For a fixed outer coordinate it has one peak
 * in the inner one. A third parameter can be taken along if its best value is known in closed form: see {@link Candidate}.
 *
 * @param <T> a member of the model: what it is once its parameters have values
 * @param quick a close approximation for searching, whose cost grows little with the data; it may be {@code exact}
 * @param step about a standard error of the coordinates, such as 1/√n
 * @since 1.1
 */
public record Likelihood<T>(Coordinate outer, Coordinate inner, Evaluation<T> quick, Evaluation<T> exact, double step) {
    /**
     * The factor s on the mean of a Poisson count n that costs z²/2, where the best factor is 1. That cost is
     * n (s − 1 − log s), and is solved by Newton's method in log s.
     */
    public static double factor(double z, double count) {
        double cost = z * z / (2 * count);
        double log = z / Math.sqrt(count);
        for (int i = 0; i < 6 && Math.abs(log) > 1e-6; i++) {
            log -= (Math.expm1(log) - log - cost) / Math.expm1(log);
        }
        return Math.exp(log);
    }

    /** Evaluates at the values of both coordinates. It may be called from many threads. */
    @FunctionalInterface
    public interface Evaluation<T> {
        Candidate<T> at(double outer, double inner);
    }

    /**
     * One position, with its log-likelihood.
     *
     * @param member gives the member there for 0. Where the coordinates leave one more thing uncertain, such as a
     *     {@linkplain #factor factor} on all intensities, any other z moves that so far as to cost the log-likelihood z²/2.
     */
    public record Candidate<T>(double logLikelihood, DoubleFunction<T> member) {
        public Candidate {
            logLikelihood = Double.isFinite(logLikelihood) ? logLikelihood : Double.NEGATIVE_INFINITY;
        }
    }
}
