package org.sojourn.stochastic.internal;

import java.util.function.DoubleFunction;
import org.sojourn.core.result.Datum;
import org.sojourn.numerics.Quadrature;
import org.sojourn.numerics.RandomStream;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.numerics.StandardLaw;

/** The Weibull distribution: (X/scale)^shape is a standard exponential. */
public record WeibullFamily(double shape, double scale) implements Family {
    @Override
    public double mean() {
        return scale * Math.exp(SpecialFunctions.logGamma(1 + 1 / shape));
    }

    @Override
    public double logMoment(double power) {
        return power * Math.log(scale) + SpecialFunctions.logGammaRatio(1, power / shape);
    }

    @Override
    public double cumulative(double x) {
        return -Math.expm1(-hazard(x));
    }

    @Override
    public double survival(double x) {
        return Math.exp(-hazard(x));
    }

    @Override
    public double density(double x) {
        double survival = survival(x);
        return survival == 0 ? 0 : shape * hazard(x) / x * survival;
    }

    @Override
    public double logDensity(double x) {
        return Math.log(shape)
                - Math.log(x)
                + StandardLaw.SMALLEST_VALUE.logDensity().applyAsDouble(shape * Math.log(x / scale));
    }

    @Override
    public double logCumulative(double x) {
        return StandardLaw.SMALLEST_VALUE.logBelow().applyAsDouble(shape * Math.log(x / scale));
    }

    @Override
    public double logSurvival(double x) {
        return -hazard(x);
    }

    @Override
    public double quantile(double p, boolean upper) {
        return scale * Math.pow(-(upper ? Math.log(p) : Math.log1p(-p)), 1 / shape);
    }

    @Override
    public double sample(RandomStream random) {
        return scale * Math.pow(random.exponential(), 1 / shape);
    }

    @Override
    public Datum datum() {
        return Family.datum("weibull", "shape scale", shape, scale);
    }

    @Override
    public double shareOfMeanBelow(double x) {
        return SpecialFunctions.gammaP(1 + 1 / shape, hazard(x));
    }

    @Override
    public double shareOfMeanAbove(double x) {
        return SpecialFunctions.gammaQ(1 + 1 / shape, hazard(x));
    }

    @Override
    public Quadrature.Means expectation(DoubleFunction<double[]> f) {
        return Quadrature.mean(u -> u - Math.expm1(u), u -> f.apply(scale * Math.exp(u / shape)));
    }

    private double hazard(double x) {
        return Math.pow(x / scale, shape);
    }
}
