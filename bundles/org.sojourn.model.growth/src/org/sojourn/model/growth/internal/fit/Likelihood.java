package org.sojourn.model.growth.internal.fit;

import java.util.function.DoubleFunction;

/**
 * The likelihood of one log under one model, over at most two coordinates that do not depend on the unit of time. For a
 * fixed outer coordinate it has one peak in the inner one.
 *
 * @param quick a close approximation for searching, whose cost grows little with the log
 */
public record Likelihood(Coordinate outer, Coordinate inner, Evaluation quick, Evaluation exact) {
    /**
     * The factor s on all intensities that costs z^2 / 2, where the best factor is 1. That cost is n (s - 1 - log s) for n
     * failures, and is solved by Newton's method in log s.
     */
    public static double factor(double z, double failures) {
        double cost = z * z / (2 * failures);
        double log = z / Math.sqrt(failures);
        for (int i = 0; i < 6 && Math.abs(log) > 1e-6; i++) {
            log -= (Math.expm1(log) - log - cost) / Math.expm1(log);
        }
        return Math.exp(log);
    }

    /** Evaluates at the values of both coordinates. */
    @FunctionalInterface
    public interface Evaluation {
        Candidate at(double outer, double inner);
    }

    /**
     * One member of the family.
     *
     * @param process gives its process for 0. The coordinates leave one more thing uncertain, a factor on all intensities
     *     or a hidden count; for any other z that is moved so far as to cost the log-likelihood z^2 / 2.
     */
    public record Candidate(double logLikelihood, DoubleFunction<FailureProcess> process) {
        public Candidate {
            logLikelihood = Double.isFinite(logLikelihood) ? logLikelihood : Double.NEGATIVE_INFINITY;
        }
    }
}
