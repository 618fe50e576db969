package org.sojourn.stochastic.internal;

import java.util.function.DoubleFunction;
import org.sojourn.core.result.Datum;
import org.sojourn.numerics.Quadrature;
import org.sojourn.numerics.RandomStream;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.numerics.StandardLaw;

/** The lognormal distribution: (log X − mu)/sigma is a standard normal. */
public record LognormalFamily(double mu, double sigma) implements Family {
    @Override
    public double mean() {
        return Math.exp(logMoment(1));
    }

    @Override
    public double logMoment(double power) {
        return power * (mu + power * sigma * sigma / 2);
    }

    @Override
    public double cumulative(double x) {
        return SpecialFunctions.normalTail(-standard(x));
    }

    @Override
    public double survival(double x) {
        return SpecialFunctions.normalTail(standard(x));
    }

    @Override
    public double density(double x) {
        double z = standard(x);
        return Math.exp(-z * z / 2 - Math.log(x)) / (sigma * Math.sqrt(2 * Math.PI));
    }

    @Override
    public double logDensity(double x) {
        return StandardLaw.NORMAL.logDensity().applyAsDouble(standard(x)) - Math.log(sigma) - Math.log(x);
    }

    @Override
    public double logCumulative(double x) {
        return SpecialFunctions.logNormalTail(-standard(x));
    }

    @Override
    public double logSurvival(double x) {
        return SpecialFunctions.logNormalTail(standard(x));
    }

    @Override
    public double quantile(double p, boolean upper) {
        return Math.exp(mu + (upper ? -sigma : sigma) * SpecialFunctions.normalQuantile(p));
    }

    @Override
    public double sample(RandomStream random) {
        return Math.exp(mu + sigma * random.normal());
    }

    @Override
    public Datum datum() {
        return Family.datum("lognormal", "mu sigma", mu, sigma);
    }

    @Override
    public double shareOfMeanBelow(double x) {
        return SpecialFunctions.normalTail(sigma - standard(x));
    }

    @Override
    public double shareOfMeanAbove(double x) {
        return SpecialFunctions.normalTail(standard(x) - sigma);
    }

    @Override
    public Quadrature.Means expectation(DoubleFunction<double[]> f) {
        return Quadrature.mean(z -> -z * z / 2, z -> f.apply(Math.exp(mu + sigma * z)));
    }

    private double standard(double x) {
        return (Math.log(x) - mu) / sigma;
    }
}
