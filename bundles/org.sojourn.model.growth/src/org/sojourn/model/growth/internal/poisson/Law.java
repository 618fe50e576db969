package org.sojourn.model.growth.internal.poisson;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/** A standard distribution, in logarithms. Shifted and scaled, in time or in its logarithm, it makes a curve. */
record Law(DoubleUnaryOperator logDensity, DoubleUnaryOperator logBelow, DoubleUnaryOperator logAbove) {
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    static final Law NORMAL =
            new Law(z -> -z * z / 2 - LOG_ROOT_TWO_PI, z -> Tails.logNormalAbove(-z), Tails::logNormalAbove);
    static final Law LOGISTIC =
            new Law(z -> z - 2 * Tails.softPlus(z), z -> -Tails.softPlus(-z), z -> -Tails.softPlus(z));
    static final Law SMALLEST_VALUE =
            new Law(z -> z - Math.exp(z), z -> z < -40 ? z : Tails.logComplement(-Math.exp(z)), z -> -Math.exp(z));
    static final Law LARGEST_VALUE =
            new Law(z -> -z - Math.exp(-z), z -> -Math.exp(-z), z -> SMALLEST_VALUE.logBelow.applyAsDouble(-z));

    static Law gamma(double shape) {
        double logGamma = Gamma.logGamma(shape);
        return new Law(
                z -> (shape - 1) * Math.log(z) - z - logGamma,
                z -> Tails.logGamma(shape, logGamma, z, false),
                z -> Tails.logGamma(shape, logGamma, z, true));
    }

    /** The logarithm of the probability of an interval, from the tail in which it does not cancel. */
    double logMass(double from, double to) {
        double below = logBelow.applyAsDouble(to);
        double larger = below < -0.7 ? below : logAbove.applyAsDouble(from);
        double smaller = below < -0.7 ? logBelow.applyAsDouble(from) : logAbove.applyAsDouble(to);
        return smaller >= larger ? Double.NEGATIVE_INFINITY : larger + Tails.logComplement(smaller - larger);
    }
}
