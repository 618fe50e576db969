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
    private LikelihoodSampler<T> sampler;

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
        return new Region<>(likelihood, search, peak, estimate, false);
    }

    /** The {@link #region} of a model that has no parameter beyond its coordinates. It is cheaper, and right to about 4 digits. */
    public synchronized Region<T> contour() {
        return new Region<>(likelihood, search, peak, estimate, true);
    }

    /**
     * A member that is drawn by its likelihood, so that the quantiles of a parameter among the draws are the limits of its
     * profile-likelihood intervals. The first draw costs a few times as much as the fit; the others, one evaluation each.
     *
     * @param uniforms three numbers in (0, 1), or two for a model that has no parameter beyond its coordinates
     */
    public T draw(double... uniforms) {
        return sampler().draw(uniforms);
    }

    private synchronized LikelihoodSampler<T> sampler() {
        if (sampler == null) {
            sampler = new LikelihoodSampler<>(likelihood, search, peak);
        }
        return sampler;
    }
}
