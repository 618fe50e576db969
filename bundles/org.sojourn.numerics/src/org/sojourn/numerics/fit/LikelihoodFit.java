package org.sojourn.numerics.fit;

import org.sojourn.core.Progress;

/**
 * The global maximum of a likelihood. It needs no starting values.
 *
 * @param <T> a member of the model
 * @since 1.1
 */
public final class LikelihoodFit<T> {
    /** An approximation that is off by e at its peak misplaces the peak by about 5 e² in log-likelihood. */
    private static final double CLOSE_ENOUGH = 0.01;

    private final Likelihood<T> likelihood;
    private final Search<T> search;
    private final Search.Point peak;
    private final Likelihood.Candidate<T> best;
    private final T estimate;

    /** With {@code polish}, the exact likelihood is searched too where the approximation proves to be off. */
    public LikelihoodFit(Likelihood<T> likelihood, boolean polish, Progress progress) {
        this.likelihood = likelihood;
        search = new Search<>(likelihood, likelihood.quick(), progress);
        peak = search.maximum();
        Search<T> exact = new Search<>(likelihood, likelihood.exact(), progress);
        Likelihood.Candidate<T> found = exact.candidate(peak.x(), peak.y());
        if (polish && Math.abs(found.logLikelihood() - peak.value()) > CLOSE_ENOUGH) {
            Search.Point polished = exact.polish(new Search.Point(peak.x(), peak.y(), found.logLikelihood()));
            found = exact.candidate(polished.x(), polished.y());
        }
        best = found;
        estimate = best.member().apply(0);
    }

    /** The estimate alone, from the approximation. */
    public static <T> T quickly(Likelihood<T> likelihood, Progress progress) {
        Search<T> search = new Search<>(likelihood, likelihood.quick(), progress);
        Search.Point peak = search.maximum();
        return search.candidate(peak.x(), peak.y()).member().apply(0);
    }

    /** The member with the highest likelihood. */
    public T estimate() {
        return estimate;
    }

    /** The exact one; negative infinity if the data are impossible under the model. */
    public double logLikelihood() {
        return best.logLikelihood();
    }

    /** Whether the likelihood still rises where the search ends, so that the data do not determine the parameters. */
    public boolean isDegenerate() {
        return likelihood.outer().isCutOff(peak.x()) || likelihood.inner().isCutOff(peak.y());
    }

    /** Explores the likelihood around the fit, which costs about as much as the fit did. */
    public synchronized Region<T> region() {
        return new Region<>(likelihood, search, peak, estimate);
    }
}
