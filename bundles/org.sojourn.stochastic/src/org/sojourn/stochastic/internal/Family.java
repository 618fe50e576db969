package org.sojourn.stochastic.internal;

import java.util.function.DoubleFunction;
import org.sojourn.core.LimitException;
import org.sojourn.numerics.Quadrature;
import org.sojourn.stochastic.Chance;

/** The formulas of one kind of {@code Distribution}, which describes them. Arguments x and s are positive and finite. */
public interface Family {
    double mean();

    double logMoment(double power);

    double cumulative(double x);

    double survival(double x);

    double density(double x);

    /** E[X; X ≤ x] / E[X]. */
    double shareOfMeanBelow(double x);

    /** E[X; X &gt; x] / E[X]. */
    double shareOfMeanAbove(double x);

    Quadrature.Means expectation(DoubleFunction<double[]> f);

    /** By quadrature, for the kinds without a closed form. */
    default Chance laplace(double s) {
        return chance(x -> Chance.surviving(s * x));
    }

    default Chance chance(DoubleFunction<Chance> given) {
        Quadrature.Means both = expectation(x -> {
            Chance chance = given.apply(x);
            return new double[] {chance.value(), chance.complement()};
        });
        if (both.relativeError() > 1e-8) {
            throw new LimitException(
                    "The mean of a probability over a distribution does not converge to 8 digits.",
                    "Give a distribution whose values span fewer orders of magnitude.");
        }
        double[] means = both.values();
        return Chance.of(means[0], means[1]);
    }
}
