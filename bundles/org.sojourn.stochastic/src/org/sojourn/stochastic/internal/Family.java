package org.sojourn.stochastic.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.sojourn.core.LimitException;
import org.sojourn.core.result.Datum;
import org.sojourn.numerics.Bisection;
import org.sojourn.numerics.Quadrature;
import org.sojourn.numerics.RandomStream;
import org.sojourn.stochastic.Chance;

/** The formulas of one kind of {@code Distribution}, which describes them. Arguments x and s are positive and finite. */
public interface Family {
    double mean();

    double logMoment(double power);

    double cumulative(double x);

    double survival(double x);

    double density(double x);

    default double logDensity(double x) {
        return Math.log(density(x));
    }

    default double logCumulative(double x) {
        double below = cumulative(x);
        return below < 0.5 ? Math.log(below) : Math.log1p(-survival(x));
    }

    default double logSurvival(double x) {
        double above = survival(x);
        return above < 0.5 ? Math.log(above) : Math.log1p(-cumulative(x));
    }

    /** The x with a chance p ≤ ½ below it, or above it if {@code upper}. */
    default double quantile(double p, boolean upper) {
        return Bisection.least(x -> upper ? survival(x) <= p : cumulative(x) >= p);
    }

    double sample(RandomStream random);

    /** As a study writes it. */
    Datum datum();

    /** {@code {kind: …}} with these fields, whose names are separated by spaces. */
    static Datum datum(String kind, String fields, double... numbers) {
        Map<String, Datum> entries = new LinkedHashMap<>(Map.of("kind", Datum.of(kind)));
        for (String field : fields.split(" ")) {
            entries.put(field, Datum.of(numbers[entries.size() - 1]));
        }
        return new Datum.Group(entries);
    }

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
