package org.sojourn.model.growth.internal.fit;

import org.sojourn.core.Progress;
import org.sojourn.model.growth.internal.log.FailureLog;

/** The maximum-likelihood fit of one model to one log. */
public final class Fit {
    /** An approximation that is off by e at its peak misplaces the peak by about 5 e^2 in log-likelihood. */
    private static final double CLOSE_ENOUGH = 0.01;
    /** In longer logs the approximations are better still, and exact evaluations are dear. */
    private static final int LONGEST_POLISHED = 5000;

    private final GrowthModel model;
    private final Likelihood likelihood;
    private final Search search;
    private final Search.Point peak;
    private final Likelihood.Candidate best;
    private final FailureProcess process;
    private final double failures;

    /** Fits a model that has no {@linkplain GrowthModel#obstacle obstacle}. */
    public Fit(GrowthModel model, FailureLog log, double perfectDebugging, Progress progress) {
        this.model = model;
        failures = log.failures();
        likelihood = model.likelihood(log, perfectDebugging);
        search = new Search(likelihood, likelihood.quick(), progress);
        peak = search.maximum();
        Search exact = new Search(likelihood, likelihood.exact(), progress);
        Likelihood.Candidate found = exact.candidate(peak.x(), peak.y());
        if (Math.abs(found.logLikelihood() - peak.value()) > CLOSE_ENOUGH && log.size() <= LONGEST_POLISHED) {
            Search.Point polished = exact.polish(new Search.Point(peak.x(), peak.y(), found.logLikelihood()));
            found = exact.candidate(polished.x(), polished.y());
        }
        best = found;
        process = best.process().apply(0);
    }

    /** The fitted process alone, from the approximation. */
    public static FailureProcess quickly(
            GrowthModel model, FailureLog log, double perfectDebugging, Progress progress) {
        Likelihood likelihood = model.likelihood(log, perfectDebugging);
        Search search = new Search(likelihood, likelihood.quick(), progress);
        Search.Point peak = search.maximum();
        return search.candidate(peak.x(), peak.y()).process().apply(0);
    }

    public GrowthModel model() {
        return model;
    }

    public FailureProcess process() {
        return process;
    }

    public double logLikelihood() {
        return best.logLikelihood();
    }

    /** Akaike's criterion. A model at a limit still pays for all its parameters. */
    public double aic() {
        return 2 * model.parameters().size() - 2 * logLikelihood();
    }

    /** Whether the likelihood still rises where the search ends, so that the log does not determine the parameters. */
    public boolean isDegenerate() {
        return likelihood.outer().isCutOff(peak.x()) || likelihood.inner().isCutOff(peak.y());
    }

    public String status() {
        if (isDegenerate()) {
            return "limit: parameters undetermined";
        }
        return process.limit().map(limit -> "limit: " + limit).orElse("converged");
    }

    /** Explores the likelihood around the fit, which costs about as much as the fit did. */
    public Region region() {
        return new Region(likelihood, search, peak, process, failures);
    }
}
