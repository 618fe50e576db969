package org.sojourn.survival;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.Progress;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.fit.LikelihoodFit;
import org.sojourn.numerics.fit.Region;

/**
 * The maximum-likelihood fit of one family to some lifetimes. A failure counts f(t), a suspension 1 − F(t) and an interval
 * F(upper) − F(lower), each over 1 − F(entry). A failure at the age 0 counts as earlier than the shortest age above 0.
 *
 * @since 1.1
 */
public final class LifeFit {
    /** A scale beyond the range of a double has run off, as it may with late entry. */
    private static final double LARGEST_LOG_SCALE = 700;

    private final LikelihoodFit<LifeDistribution> maximum;
    private Region<LifeDistribution> region;

    private LifeFit(LikelihoodFit<LifeDistribution> maximum) {
        this.maximum = maximum;
    }

    /** {@link #ranked(Lifetimes, Collection, Progress)} for all families. */
    public static List<LifeFit> ranked(Lifetimes lifetimes, Progress progress) {
        return ranked(lifetimes, List.of(LifeFamily.values()), progress);
    }

    /** The fits by AIC, the best first. A family whose likelihood has no maximum is left out, so there may be none. */
    public static List<LifeFit> ranked(Lifetimes lifetimes, Collection<LifeFamily> families, Progress progress) {
        if (lifetimes.failures() == 0 || lifetimes.lives().stream().allMatch(life -> life.lower() == life.entry())) {
            return List.of();
        }
        LifeLikelihood likelihood = new LifeLikelihood(lifetimes);
        boolean shapeless = lifetimes.allowOneAge();
        List<LifeFit> fits = new ArrayList<>();
        for (LifeFamily family : LifeFamily.values()) {
            if (families.contains(family) && (family == LifeFamily.EXPONENTIAL || !shapeless)) {
                progress.report("Fitting " + family.id(), family.ordinal() / (double) LifeFamily.values().length);
                LikelihoodFit<LifeDistribution> maximum = likelihood.maximize(family, progress);
                if (Double.isFinite(maximum.logLikelihood())
                        && !maximum.isDegenerate()
                        && Math.abs(maximum.estimate().logScale()) < LARGEST_LOG_SCALE) {
                    fits.add(new LifeFit(maximum));
                }
            }
        }
        return fits.stream().sorted(Comparator.comparingDouble(LifeFit::aic)).toList();
    }

    public LifeFamily family() {
        return distribution().family();
    }

    public LifeDistribution distribution() {
        return maximum.estimate();
    }

    public double logLikelihood() {
        return maximum.logLikelihood();
    }

    /** Akaike's criterion. */
    public double aic() {
        return 2 * family().parameters().size() - 2 * logLikelihood();
    }

    /** The estimate of a quantity, such as {@link LifeDistribution#mean}, with its 95 % profile-likelihood interval. */
    public synchronized Interval interval(ToDoubleFunction<LifeDistribution> quantity) {
        if (region == null) {
            region = maximum.contour();
        }
        return region.parameter(quantity);
    }

    /** A distribution drawn by its likelihood, from two numbers in (0, 1). The second alone sets an exponential's rate. */
    public LifeDistribution draw(double u, double v) {
        return maximum.draw(u, v);
    }
}
