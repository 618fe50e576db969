package org.sojourn.model.growth.internal.fit;

import org.sojourn.core.Progress;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.fit.LikelihoodFit;

/** The maximum-likelihood fit of one model to one log. */
public record Fit(GrowthModel model, LikelihoodFit<FailureProcess> maximum) {
    /** In longer logs the approximations are better still, and exact evaluations are dear. */
    private static final int LONGEST_POLISHED = 5000;

    /** Fits a model that has no {@linkplain GrowthModel#obstacle obstacle}. */
    public Fit(GrowthModel model, FailureLog log, double perfectDebugging, Progress progress) {
        this(
                model,
                new LikelihoodFit<>(model.likelihood(log, perfectDebugging), log.size() <= LONGEST_POLISHED, progress));
    }

    public FailureProcess process() {
        return maximum.estimate();
    }

    public double logLikelihood() {
        return maximum.logLikelihood();
    }

    /** Akaike's criterion. A model at a limit still pays for all its parameters. */
    public double aic() {
        return 2 * model.parameters().size() - 2 * logLikelihood();
    }

    public boolean isDegenerate() {
        return maximum.isDegenerate();
    }

    public String status() {
        if (isDegenerate()) {
            return "limit: parameters undetermined";
        }
        return process().limit().map(limit -> "limit: " + limit).orElse("converged");
    }
}
