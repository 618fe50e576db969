package org.sojourn.survival;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sojourn.core.result.Datum;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.numerics.StandardLaw;

/**
 * One member of a {@link LifeFamily}. It is held in logarithms and has no limits on its shape, since a likelihood region of
 * a few failures reaches far beyond any distribution that a study would give.
 *
 * @param shape 1 for the exponential, and 1/sigma for the lognormal
 * @param logScale the logarithm of the scale, of the lognormal's median, or of 1 over the rate
 * @since 1.1
 */
public record LifeDistribution(LifeFamily family, double shape, double logScale) {
    /** In the order of {@link LifeFamily#parameters}. */
    public double[] parameters() {
        return switch (family) {
            case EXPONENTIAL -> new double[] {Math.exp(-logScale)};
            case WEIBULL -> new double[] {shape, Math.exp(logScale)};
            case LOGNORMAL -> new double[] {logScale, 1 / shape};
            case GAMMA -> new double[] {shape, Math.exp(-logScale)};
        };
    }

    /** {@code {kind: …}}, as another study takes it. */
    public Datum datum() {
        Map<String, Datum> entries = new LinkedHashMap<>(Map.of("kind", Datum.of(family.id())));
        for (double parameter : parameters()) {
            entries.put(family.parameters().get(entries.size() - 1), Datum.of(parameter));
        }
        return new Datum.Group(entries);
    }

    public double mean() {
        return Math.exp(logScale
                + switch (family) {
                    case EXPONENTIAL, GAMMA -> Math.log(shape);
                    case WEIBULL -> SpecialFunctions.logGamma(1 + 1 / shape);
                    case LOGNORMAL -> 0.5 / (shape * shape);
                });
    }

    /** The age by which the share p in (0, 1) has failed. */
    public double quantile(double p) {
        double z =
                switch (family) {
                    case EXPONENTIAL, WEIBULL -> Math.log(-Math.log1p(-p));
                    case LOGNORMAL -> SpecialFunctions.normalQuantile(p);
                    case GAMMA -> {
                        // Near 0, where the quantile may underflow, P(a, x) is x^a / Γ(a + 1).
                        double small = (Math.log(p) + SpecialFunctions.logGamma(shape + 1)) / shape;
                        yield small < -40 ? small : Math.log(SpecialFunctions.gammaQuantile(shape, p));
                    }
                };
        return Math.exp(logScale + z / slope());
    }

    /** −log(1 − F(t)), from which both F and 1 − F follow with all their digits. */
    public double cumulativeHazard(double t) {
        return -law().logAbove().applyAsDouble(standard(Math.log(t)));
    }

    /** The failure rate at an age above 0. */
    public double hazard(double t) {
        return slope() / t * Math.exp(law().logDensity().applyAsDouble(standard(Math.log(t))) + cumulativeHazard(t));
    }

    StandardLaw law() {
        return switch (family) {
            case EXPONENTIAL, WEIBULL -> StandardLaw.SMALLEST_VALUE;
            case LOGNORMAL -> StandardLaw.NORMAL;
            case GAMMA -> StandardLaw.logOfGamma(shape);
        };
    }

    double slope() {
        return family == LifeFamily.GAMMA ? 1 : shape;
    }

    /** What follows the {@link #law}. */
    double standard(double logAge) {
        return slope() * (logAge - logScale);
    }
}
