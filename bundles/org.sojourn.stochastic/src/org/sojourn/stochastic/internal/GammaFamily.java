package org.sojourn.stochastic.internal;

import java.util.function.DoubleFunction;
import org.sojourn.core.result.Datum;
import org.sojourn.numerics.Quadrature;
import org.sojourn.numerics.RandomStream;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.numerics.StandardLaw;
import org.sojourn.stochastic.Chance;

/** The gamma distribution, and with shape 1 the exponential one. */
public record GammaFamily(double shape, double rate) implements Family {
    @Override
    public double mean() {
        return shape / rate;
    }

    @Override
    public double logMoment(double power) {
        return SpecialFunctions.logGammaRatio(shape, power) - power * Math.log(rate);
    }

    @Override
    public double cumulative(double x) {
        return SpecialFunctions.gammaP(shape, rate * x);
    }

    @Override
    public double survival(double x) {
        return SpecialFunctions.gammaQ(shape, rate * x);
    }

    @Override
    public double density(double x) {
        return SpecialFunctions.poissonTerm(shape, rate * x) * shape / x;
    }

    @Override
    public double logDensity(double x) {
        double logX = Math.log(x);
        return StandardLaw.logOfGamma(shape).logDensity().applyAsDouble(Math.log(rate) + logX) - logX;
    }

    @Override
    public double logCumulative(double x) {
        return SpecialFunctions.logGammaP(shape, rate * x);
    }

    @Override
    public double logSurvival(double x) {
        return shape == 1 ? -rate * x : SpecialFunctions.logGammaQ(shape, rate * x);
    }

    @Override
    public double quantile(double p, boolean upper) {
        return shape == 1 ? -(upper ? Math.log(p) : Math.log1p(-p)) / rate : Family.super.quantile(p, upper);
    }

    @Override
    public double sample(RandomStream random) {
        return (shape == 1 ? random.exponential() : random.gamma(shape)) / rate;
    }

    @Override
    public Datum datum() {
        return shape == 1
                ? Family.datum("exponential", "rate", rate)
                : Family.datum("gamma", "shape rate", shape, rate);
    }

    @Override
    public double shareOfMeanBelow(double x) {
        return SpecialFunctions.gammaP(shape + 1, rate * x);
    }

    @Override
    public double shareOfMeanAbove(double x) {
        return SpecialFunctions.gammaQ(shape + 1, rate * x);
    }

    /** Over log X, centred on its mode or, for a shape below 1, on the edge where its density starts to plunge. */
    @Override
    public Quadrature.Means expectation(DoubleFunction<double[]> f) {
        double centre = Math.max(shape, 1);
        double width = 1 / Math.sqrt(centre);
        return Quadrature.mean(
                u -> shape * width * u - centre * Math.expm1(width * u),
                u -> f.apply(centre / rate * Math.exp(width * u)));
    }

    @Override
    public Chance laplace(double s) {
        double ratio = s / rate;
        return Chance.surviving(shape * (Double.isFinite(ratio) ? Math.log1p(ratio) : Math.log(s) - Math.log(rate)));
    }
}
