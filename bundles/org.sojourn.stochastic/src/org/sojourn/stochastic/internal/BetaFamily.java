package org.sojourn.stochastic.internal;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.special.Beta;
import org.sojourn.core.result.Datum;
import org.sojourn.numerics.Quadrature;
import org.sojourn.numerics.RandomStream;
import org.sojourn.numerics.SpecialFunctions;

/** The beta distribution on (0, 1). */
public record BetaFamily(double alpha, double beta) implements Family {
    @Override
    public double mean() {
        return alpha / (alpha + beta);
    }

    @Override
    public double logMoment(double power) {
        return alpha + power <= 0
                ? Double.POSITIVE_INFINITY
                : SpecialFunctions.logGammaRatio(alpha, power) - SpecialFunctions.logGammaRatio(alpha + beta, power);
    }

    @Override
    public double cumulative(double x) {
        return below(x, alpha);
    }

    @Override
    public double survival(double x) {
        return above(x, alpha);
    }

    @Override
    public double density(double x) {
        return Math.exp(logDensity(x));
    }

    @Override
    public double logDensity(double x) {
        return x >= 1
                ? Double.NEGATIVE_INFINITY
                : (alpha - 1) * Math.log(x) + (beta - 1) * Math.log1p(-x) - Beta.logBeta(alpha, beta);
    }

    @Override
    public double sample(RandomStream random) {
        return 1 / (1 + Math.exp(logGamma(beta, random) - logGamma(alpha, random)));
    }

    @Override
    public Datum datum() {
        return Family.datum("beta", "alpha beta", alpha, beta);
    }

    @Override
    public double shareOfMeanBelow(double x) {
        return below(x, alpha + 1);
    }

    @Override
    public double shareOfMeanAbove(double x) {
        return above(x, alpha + 1);
    }

    /** Over log(X/(1 − X)), in which neither end is singular. */
    @Override
    public Quadrature.Means expectation(DoubleFunction<double[]> f) {
        double a = Math.max(alpha, 1);
        double b = Math.max(beta, 1);
        double width = Math.sqrt(1 / a + 1 / b);
        return Quadrature.mean(
                u -> -alpha * logBlend(b / (a + b), -width * u) - beta * logBlend(a / (a + b), width * u),
                u -> f.apply(a / (a + b * Math.exp(-width * u))));
    }

    /** The logarithm of a gamma variable, which for a tiny shape would itself underflow. */
    private static double logGamma(double shape, RandomStream random) {
        return Math.log(random.gamma(shape + 1)) - random.exponential() / shape;
    }

    /** log(1 − p + p·e^d), without overflow. */
    private static double logBlend(double p, double d) {
        return d < 500 ? Math.log1p(p * Math.expm1(d)) : d + Math.log(p);
    }

    private double below(double x, double a) {
        return x >= 1 ? 1 : Beta.regularizedBeta(x, a, beta);
    }

    /** Below the bulk, 1 − x would round the digits of a tiny x away, and they matter if the shape at 0 is small. */
    private double above(double x, double a) {
        return x < (a + 1) / (a + beta + 2) ? 1 - below(x, a) : x >= 1 ? 0 : Beta.regularizedBeta(1 - x, beta, a);
    }
}
