package org.sojourn.stochastic.internal;

import java.util.function.DoubleFunction;
import org.sojourn.core.result.Datum;
import org.sojourn.numerics.Quadrature;
import org.sojourn.numerics.RandomStream;
import org.sojourn.stochastic.Chance;

/** All the probability at one value. */
public record Constant(double mean) implements Family {
    @Override
    public double logMoment(double power) {
        return power * Math.log(mean);
    }

    @Override
    public double cumulative(double x) {
        return x >= mean ? 1 : 0;
    }

    @Override
    public double survival(double x) {
        return 1 - cumulative(x);
    }

    @Override
    public double density(double x) {
        return 0;
    }

    @Override
    public double quantile(double p, boolean upper) {
        return mean;
    }

    @Override
    public double sample(RandomStream random) {
        return mean;
    }

    @Override
    public Datum datum() {
        return Family.datum("constant", "value", mean);
    }

    @Override
    public double shareOfMeanBelow(double x) {
        return cumulative(x);
    }

    @Override
    public double shareOfMeanAbove(double x) {
        return survival(x);
    }

    @Override
    public Quadrature.Means expectation(DoubleFunction<double[]> f) {
        return new Quadrature.Means(f.apply(mean), 0);
    }

    @Override
    public Chance laplace(double s) {
        return Chance.surviving(s * mean);
    }
}
