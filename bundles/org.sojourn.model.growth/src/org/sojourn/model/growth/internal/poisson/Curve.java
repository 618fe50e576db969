package org.sojourn.model.growth.internal.poisson;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.numerics.StandardLaw;

/**
 * The form of an intensity, up to a factor, in a time u that runs from 0 to 1 over the log.
 *
 * @param name that of the simpler model, where this form is also the limit of another; else empty
 * @param logIntegral over an interval, which may reach to infinity
 */
record Curve(String name, DoubleUnaryOperator logDensity, DoubleBinaryOperator logIntegral) {
    /** The intensity exp(-rate u), for a rate of any sign. */
    static Curve exponential(double rate) {
        if (rate == 0) {
            return new Curve("constant intensity", u -> 0, (from, to) -> Math.log(to - from));
        }
        double size = Math.abs(rate);
        return new Curve(
                rate > 0 ? "exponential" : "exponentially rising intensity",
                u -> -rate * u,
                (from, to) -> -rate * (rate > 0 ? from : to)
                        + SpecialFunctions.logComplement(-size * (to - from))
                        - Math.log(size));
    }

    /** The count u^exponent. */
    static Curve power(double exponent) {
        double logExponent = Math.log(exponent);
        return new Curve(
                "power-law",
                u -> logExponent + (exponent - 1) * Math.log(u),
                (from, to) -> exponent * Math.log(to) + SpecialFunctions.logComplement(exponent * Math.log(from / to)));
    }

    /** The intensity (1 + rate u)^-(1 + shape). */
    static Curve lomax(double rate, double shape) {
        DoubleBinaryOperator inLogTime = exponential(shape).logIntegral;
        double logRate = Math.log(rate);
        return new Curve(
                shape == 0 ? "musa-okumoto" : "",
                u -> logRate - (1 + shape) * Math.log1p(rate * u),
                (from, to) -> inLogTime.applyAsDouble(Math.log1p(rate * from), Math.log1p(rate * to)));
    }

    /** The distribution of u if slope u + offset follows the law. */
    static Curve linear(StandardLaw law, double slope, double offset) {
        double logSlope = Math.log(slope);
        return new Curve(
                "",
                u -> logSlope + law.logDensity().applyAsDouble(slope * u + offset),
                (from, to) -> law.logMass(slope * from + offset, slope * to + offset));
    }

    /** The distribution of u if slope log u + offset follows the law. */
    static Curve logarithmic(StandardLaw law, double slope, double offset) {
        Curve inLogTime = linear(law, slope, offset);
        return new Curve(
                "",
                u -> {
                    double v = Math.log(u);
                    return inLogTime.logDensity.applyAsDouble(v) - v;
                },
                (from, to) -> inLogTime.logIntegral.applyAsDouble(Math.log(from), Math.log(to)));
    }

    double logDensity(double u) {
        return logDensity.applyAsDouble(u);
    }

    /** The logarithm of the integral. Over a short, flat stretch Simpson's rule keeps the digits that a difference loses. */
    double logMass(double from, double to) {
        if (from == to) {
            return Double.NEGATIVE_INFINITY;
        }
        if (to - from < 0.002 * Math.min(to, 1)) {
            double middle = logDensity((from + to) / 2);
            double left = logDensity(from) - middle;
            double right = logDensity(to) - middle;
            if (Math.abs(left) < 0.02 && Math.abs(left + right) < 1e-4) {
                return middle + Math.log((to - from) * (Math.exp(left) + 4 + Math.exp(right)) / 6);
            }
        }
        return logIntegral.applyAsDouble(from, to);
    }
}
