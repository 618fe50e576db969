package org.sojourn.model.growth.internal.fit;

import java.util.function.DoubleFunction;

/**
 * The likelihood of one log under one model, over at most two coordinates that do not depend on the unit of time. For a
 * fixed outer coordinate it has one peak in the inner one.
 *
 * @param profiled whether a factor s on all intensities has been maximised away. Any other s then costs the
 *     log-likelihood n (s - 1 - log s) for n failures.
 * @param quick a close approximation for searching, whose cost grows little with the log
 */
public record Likelihood(Coordinate outer, Coordinate inner, boolean profiled, Evaluation quick, Evaluation exact) {
    /** Evaluates at the values of both coordinates. */
    @FunctionalInterface
    public interface Evaluation {
        Candidate at(double outer, double inner);
    }

    /**
     * One member of the family.
     *
     * @param process the process with all intensities times a factor
     */
    public record Candidate(double logLikelihood, DoubleFunction<FailureProcess> process) {
        public Candidate {
            logLikelihood = Double.isFinite(logLikelihood) ? logLikelihood : Double.NEGATIVE_INFINITY;
        }
    }
}
