package org.sojourn.numerics;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * Means of many functions under a smooth density on the whole real line, by the trapezoidal rule in v, where
 * u = 3·sinh(v/3). The rule converges exponentially on such integrands, halving its step keeps all earlier nodes, and
 * the sinh reaches the end of a slow tail in a few of them. The integrators of commons-math3 take one function at a
 * time, which would solve a chain once per node and time point instead of once per node.
 *
 * @since 1.1
 */
public final class Quadrature {
    private static final double STRETCH = 3;
    private static final double TOLERANCE = 1e-9;
    /** The share of a mean that may be left in a tail. */
    private static final double TAIL = 1e-13;
    /** Means below this need no more absolute accuracy than it does. */
    private static final double SMALLEST = 1e-30;

    private static final double FIRST_STEP = 0.5;
    private static final double LEAST_STEP = FIRST_STEP / 1024;

    private final DoubleUnaryOperator logDensity;
    private final DoubleFunction<double[]> f;
    private final double[] centre;
    private final double[] sums;
    private double mass;

    /** One mean for each function, and a cautious estimate of the largest |error| / max(mean, 1e-30) among them. */
    public record Means(double[] values, double relativeError) {}

    private Quadrature(DoubleUnaryOperator logDensity, DoubleFunction<double[]> f) {
        this.logDensity = logDensity;
        this.f = f;
        centre = f.apply(0).clone();
        sums = centre.clone();
        mass = 1;
    }

    /**
     * The means of the values of f. Weights are normalised by their own sum, so a constant comes out exactly.
     *
     * @param logDensity is concave, is 0 at u = 0, and has no feature much narrower than 1
     */
    public static Means mean(DoubleUnaryOperator logDensity, DoubleFunction<double[]> f) {
        Quadrature rule = new Quadrature(logDensity, f);
        double[] means = rule.add(FIRST_STEP, FIRST_STEP);
        double change = 1;
        for (double step = FIRST_STEP / 2; step >= LEAST_STEP && change > TOLERANCE; step /= 2) {
            double[] finer = rule.add(step, 2 * step);
            change = 0;
            for (int i = 0; i < means.length; i++) {
                change = Math.max(change, Math.abs(finer[i] - means[i]) / Math.max(finer[i], SMALLEST));
            }
            means = finer;
        }
        return new Means(means, Double.isNaN(change) ? 1 : Math.clamp(change, 10 * TAIL, 1));
    }

    /** Adds the nodes ±(first + k·stride), and returns the means by all nodes so far. */
    private double[] add(double first, double stride) {
        walk(-first, -stride);
        walk(first, stride);
        double[] means = new double[sums.length];
        for (int i = 0; i < means.length; i++) {
            means[i] = sums[i] / mass;
        }
        return means;
    }

    private void walk(double first, double stride) {
        double[] values = centre;
        double previous = 1;
        for (double v = first; ; v += stride) {
            double e = Math.exp(v / STRETCH);
            double u = STRETCH * (e - 1 / e) / 2;
            double weight = Math.exp(logDensity.applyAsDouble(u)) * (e + 1 / e) / 2;
            if (!(weight > 0) || weight < previous && isNegligible(weight / Math.abs(stride), values)) {
                return;
            }
            values = f.apply(u);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += weight * values[i];
            }
            mass += weight;
            previous = weight;
        }
    }

    /** A function that is tiny here may still rise to 1 further out, so only its weight can end the walk. */
    private boolean isNegligible(double tailWeight, double[] values) {
        if (tailWeight > TAIL * mass) {
            return false;
        }
        for (int i = 0; i < sums.length; i++) {
            if (tailWeight * Math.max(1, values[i]) > TAIL * Math.max(sums[i], SMALLEST * mass)) {
                return false;
            }
        }
        return true;
    }
}
