package org.sojourn.stochastic;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Type;
import org.sojourn.core.result.Datum;
import org.sojourn.numerics.Quadrature;
import org.sojourn.numerics.RandomStream;
import org.sojourn.stochastic.internal.Arguments;
import org.sojourn.stochastic.internal.BetaFamily;
import org.sojourn.stochastic.internal.Constant;
import org.sojourn.stochastic.internal.Family;
import org.sojourn.stochastic.internal.GammaFamily;
import org.sojourn.stochastic.internal.LinearFamily;
import org.sojourn.stochastic.internal.LognormalFamily;
import org.sojourn.stochastic.internal.StochasticTypes;
import org.sojourn.stochastic.internal.WeibullFamily;

/**
 * The distribution of a positive quantity X, such as a time or a factor. It is immutable.
 *
 * <p>Each probability has a method for its complement too. Both are computed directly, so both keep their digits
 * however small they are.
 */
public final class Distribution {
    /** {@code {kind: …}}, with one kind for each factory method and that method's arguments as its fields, or the
     * engineers' {@code mean}, {@code median} and {@code error-factor}. The unit of the parameter is that of X. */
    public static final Type<Distribution> TYPE = StochasticTypes.distribution();

    private final Family family;

    private Distribution(Family family) {
        this.family = family;
    }

    /** P(X &gt; x) = exp(−rate·x). */
    public static Distribution exponential(double rate) {
        return gamma(1, rate);
    }

    /** A density proportional to x^(shape−1)·exp(−rate·x), for a shape from 1e-6 to 1e12. */
    public static Distribution gamma(double shape, double rate) {
        return new Distribution(new GammaFamily(
                Arguments.require("shape", shape, Arguments.GAMMA_SHAPE),
                Arguments.require("rate", rate, Range.POSITIVE)));
    }

    /** P(X &gt; x) = exp(−(x/scale)^shape), for a shape from 0.02 to 1e6. */
    public static Distribution weibull(double shape, double scale) {
        return new Distribution(new WeibullFamily(
                Arguments.require("shape", shape, Arguments.WEIBULL_SHAPE),
                Arguments.require("scale", scale, Range.POSITIVE)));
    }

    /** log X is normal, with a mean {@code mu} within ±200 and a deviation {@code sigma} from 1e-6 to 10. */
    public static Distribution lognormal(double mu, double sigma) {
        return new Distribution(new LognormalFamily(
                Arguments.require("mu", mu, Arguments.MU), Arguments.require("sigma", sigma, Arguments.SIGMA)));
    }

    /** A density proportional to x^(alpha−1)·(1−x)^(beta−1) on (0, 1), for shapes from 1e-6 to 1e6. */
    public static Distribution beta(double alpha, double beta) {
        return new Distribution(new BetaFamily(
                Arguments.require("alpha", alpha, Arguments.BETA_SHAPE),
                Arguments.require("beta", beta, Arguments.BETA_SHAPE)));
    }

    /** X is always this positive value. */
    public static Distribution constant(double value) {
        return new Distribution(new Constant(Arguments.require("value", value, Range.POSITIVE)));
    }

    /**
     * Evenly spread, with 0 ≤ min &lt; max.
     *
     * @since 1.1
     */
    public static Distribution uniform(double min, double max) {
        requireSpan(min, max);
        return new Distribution(LinearFamily.uniform(min, max));
    }

    /**
     * A density that rises straight from {@code min} ≥ 0 to the {@code mode}, and falls straight to {@code max}.
     *
     * @since 1.1
     */
    public static Distribution triangular(double min, double mode, double max) {
        requireSpan(min, max);
        return new Distribution(
                LinearFamily.triangular(min, Arguments.require("mode", mode, Range.closed(min, max)), max));
    }

    /**
     * The rate, if X is exponential, under whichever name.
     *
     * @since 1.1
     */
    public OptionalDouble exponentialRate() {
        return switch (family) {
            case GammaFamily gamma when gamma.shape() == 1 -> OptionalDouble.of(gamma.rate());
            case WeibullFamily weibull when weibull.shape() == 1 -> OptionalDouble.of(1 / weibull.scale());
            default -> OptionalDouble.empty();
        };
    }

    /**
     * For a result, in the form that {@link #TYPE} reads.
     *
     * @since 1.1
     */
    public Datum datum() {
        return family.datum();
    }

    /** Whether X takes only one value, and so has no density. */
    public boolean isConstant() {
        return family instanceof Constant;
    }

    /** E[X]. */
    public double mean() {
        return family.mean();
    }

    /** log E[X^power], for any real power; positive infinity where that mean diverges. */
    public double logMoment(double power) {
        return family.logMoment(power);
    }

    /** F(x) = P(X ≤ x). */
    public double cumulative(double x) {
        return x <= 0 ? 0 : x == Double.POSITIVE_INFINITY ? 1 : family.cumulative(x);
    }

    /** 1 − F(x). */
    public double survival(double x) {
        return x <= 0 ? 1 : x == Double.POSITIVE_INFINITY ? 0 : family.survival(x);
    }

    /** The density inside the range of X, and 0 elsewhere. */
    public double density(double x) {
        return x <= 0 || x == Double.POSITIVE_INFINITY ? 0 : family.density(x);
    }

    /**
     * The logarithm of the {@link #density}.
     *
     * @since 1.1
     */
    public double logDensity(double x) {
        return x <= 0 || x == Double.POSITIVE_INFINITY ? Double.NEGATIVE_INFINITY : family.logDensity(x);
    }

    /**
     * log F(x).
     *
     * @since 1.1
     */
    public double logCumulative(double x) {
        return x <= 0 || x == Double.POSITIVE_INFINITY ? Math.log(cumulative(x)) : family.logCumulative(x);
    }

    /**
     * log(1 − F(x)). In an unbounded tail it stays accurate where 1 − F(x) underflows.
     *
     * @since 1.1
     */
    public double logSurvival(double x) {
        return x <= 0 || x == Double.POSITIVE_INFINITY ? Math.log(survival(x)) : family.logSurvival(x);
    }

    /**
     * A random value of X, which is positive and finite.
     *
     * @since 1.1
     */
    public double sample(RandomStream random) {
        return representable(family.sample(random));
    }

    /** The least x with F(x) ≥ p, for p in (0, 1). */
    public double quantile(double p) {
        Arguments.require("p", p, Range.open(0, 1));
        return p > 0.5 ? upperQuantile(1 - p) : representable(family.quantile(p, false));
    }

    /** The least x with 1 − F(x) ≤ q, for q in (0, 1). */
    public double upperQuantile(double q) {
        Arguments.require("q", q, Range.open(0, 1));
        return q > 0.5 ? quantile(1 - q) : representable(family.quantile(q, true));
    }

    /** E[min(X, x)], the integral of 1 − F from 0 to x ≥ 0. */
    public double limitedMean(double x) {
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return x <= 0 ? 0 : mean();
        }
        return mean() * family.shareOfMeanBelow(x) + x * survival(x);
    }

    /** E[max(X − x, 0)], the integral of 1 − F from x ≥ 0 on. */
    public double excessMean(double x) {
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return x <= 0 ? mean() : 0;
        }
        return Math.max(0, mean() * family.shareOfMeanAbove(x) - x * survival(x));
    }

    /**
     * The Laplace transform E[exp(−sX)] for s ≥ 0: the chance that no event of a Poisson process with rate s comes
     * within the time X.
     *
     * @throws org.sojourn.core.LimitException if it needs a quadrature, and that does not reach 8 digits
     */
    public Chance laplace(double s) {
        if (s == 0 || s == Double.POSITIVE_INFINITY) {
            return s == 0 ? new Chance(1, 0) : new Chance(0, 1);
        }
        return family.laplace(Arguments.require("s", s, Range.POSITIVE));
    }

    /**
     * The mean over X of a chance that is smooth in it.
     *
     * @throws org.sojourn.core.LimitException if the quadrature does not reach 8 digits
     */
    public Chance chance(DoubleFunction<Chance> given) {
        return family.chance(given);
    }

    /**
     * E[f(X)] for many functions at once. Densities may be unbounded at their ends, and tails may be heavy.
     *
     * @param f gives the same number of values for every x ≥ 0. Each is smooth for x &gt; 0, is not negative, and is
     *     either at most 1 or grows no faster than a power of x. Tiny means keep their digits, down to 1e-30.
     */
    public Expectation expectation(DoubleFunction<double[]> f) {
        Quadrature.Means means = family.expectation(f);
        return new Expectation(means.values(), means.relativeError());
    }

    private static double representable(double x) {
        return Math.clamp(x, Double.MIN_VALUE, Double.MAX_VALUE);
    }

    private static void requireSpan(double min, double max) {
        Arguments.require("min", min, Range.NON_NEGATIVE);
        Arguments.require("max", max, Range.open(min, Double.POSITIVE_INFINITY));
    }
}
