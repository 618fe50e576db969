package org.sojourn.numerics;

import static org.sojourn.numerics.SpecialFunctions.logComplement;
import static org.sojourn.numerics.SpecialFunctions.logNormalTail;
import static org.sojourn.numerics.SpecialFunctions.softPlus;

import java.util.function.DoubleUnaryOperator;

/**
 * A standard distribution, in logarithms. Shifted and scaled, in time or in its logarithm, it makes the families that
 * likelihoods are built from.
 *
 * @param logBelow log P(Z ≤ z)
 * @param logAbove log P(Z &gt; z)
 * @since 1.1
 */
public record StandardLaw(DoubleUnaryOperator logDensity, DoubleUnaryOperator logBelow, DoubleUnaryOperator logAbove) {
    public static final StandardLaw NORMAL = new StandardLaw(
            z -> -z * z / 2 - SpecialFunctions.LOG_ROOT_TWO_PI, z -> logNormalTail(-z), z -> logNormalTail(z));
    public static final StandardLaw LOGISTIC =
            new StandardLaw(z -> z - 2 * softPlus(z), z -> -softPlus(-z), z -> -softPlus(z));
    /** That of the logarithm of an exponential variable. */
    public static final StandardLaw SMALLEST_VALUE =
            new StandardLaw(z -> z - Math.exp(z), z -> z < -40 ? z : logComplement(-Math.exp(z)), z -> -Math.exp(z));
    /** Gumbel's. */
    public static final StandardLaw LARGEST_VALUE =
            new StandardLaw(z -> -z - Math.exp(-z), z -> -Math.exp(-z), z -> SMALLEST_VALUE.logBelow.applyAsDouble(-z));

    /** The gamma distribution with the rate 1, for z ≥ 0. */
    public static StandardLaw gamma(double shape) {
        IncompleteGamma gamma = new IncompleteGamma(shape);
        double logGamma = SpecialFunctions.logGamma(shape);
        return new StandardLaw(
                z -> (shape - 1) * Math.log(z) - z - logGamma,
                z -> gamma.logTail(z, Math.log(z), false),
                z -> gamma.logTail(z, Math.log(z), true));
    }

    /** That of the logarithm of a gamma variable with the rate 1. */
    public static StandardLaw logOfGamma(double shape) {
        IncompleteGamma gamma = new IncompleteGamma(shape);
        double logShape = Math.log(shape);
        return new StandardLaw(
                z -> logShape + gamma.logTerm(Math.exp(z), z),
                z -> gamma.logTail(Math.exp(z), z, false),
                z -> gamma.logTail(Math.exp(z), z, true));
    }

    /** The logarithm of the probability of an interval, from the tail in which it does not cancel. */
    public double logMass(double from, double to) {
        double below = logBelow.applyAsDouble(to);
        double larger = below < -0.7 ? below : logAbove.applyAsDouble(from);
        double smaller = below < -0.7 ? logBelow.applyAsDouble(from) : logAbove.applyAsDouble(to);
        return smaller >= larger ? Double.NEGATIVE_INFINITY : larger + logComplement(smaller - larger);
    }
}
