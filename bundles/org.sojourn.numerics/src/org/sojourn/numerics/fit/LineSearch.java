package org.sojourn.numerics.fit;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds peaks and level crossings of a log-likelihood along one axis, whose ends may be the answer. */
record LineSearch(DoubleUnaryOperator function, double min, double max) {
    /** This far from an end the slope there shows above rounding noise. */
    private static final double PROBE = 0.004;
    /** Stands for minus infinity, which Brent's parabolas cannot take. */
    private static final double FLOOR = -1e100;

    private static final int MAX_EVALUATIONS = 1000;

    /** A position with its value. */
    record Peak(double at, double value) {}

    Peak at(double x) {
        double inside = Math.clamp(x, min, max);
        return new Peak(inside, function.applyAsDouble(inside));
    }

    /** The peak that is reached uphill from {@code start}, with steps that grow from {@code step}. */
    Peak climb(Peak start, double step, double tolerance) {
        if (min == max) {
            return start;
        }
        Peak middle = start;
        Peak left = start.at == min ? start : at(start.at - step);
        Peak right = start.at == max ? start : at(start.at + step);
        while (Math.max(left.value, right.value) > middle.value) {
            if (left.value > right.value) {
                right = middle;
                middle = left;
                left = middle.at == min ? middle : at(middle.at - 2 * (right.at - middle.at));
            } else {
                left = middle;
                middle = right;
                right = middle.at == max ? middle : at(middle.at + 2 * (middle.at - left.at));
            }
        }
        return refine(left.at, middle, right.at, tolerance);
    }

    /** The peak between two positions that are no higher than {@code best}. */
    Peak refine(double left, Peak best, double right, double tolerance) {
        if (left == right || best.value == Double.NEGATIVE_INFINITY) {
            return best;
        }
        Peak start = best;
        if (best.at == left || best.at == right) {
            double inward = Math.min(PROBE, (right - left) / 2);
            start = at(best.at == left ? left + inward : right - inward);
            if (start.value <= best.value) {
                return best;
            }
        }
        Peak from = start;
        var found = new BrentOptimizer(1e-14, tolerance)
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(
                                x -> x == from.at ? from.value : Math.max(FLOOR, function.applyAsDouble(x))),
                        GoalType.MAXIMIZE,
                        new SearchInterval(left, right, from.at));
        return found.getValue() > from.value ? new Peak(found.getPoint(), found.getValue()) : from;
    }

    /** Where the function has fallen from {@code peak} to {@code level} in the direction of {@code step}, or the end if it never does. The accuracy is that of the root of the fall. */
    double descend(Peak peak, double level, double step, double accuracy) {
        double depth = Math.sqrt(peak.value - level);
        // The root of the fall is close to linear in the distance from a peak.
        DoubleUnaryOperator excess = x ->
                x == peak.at ? -depth : Math.sqrt(Math.clamp(peak.value - function.applyAsDouble(x), 0, 1e4)) - depth;
        double inside = peak.at;
        for (double distance = step; inside != (step > 0 ? max : min); ) {
            double x = Math.clamp(peak.at + distance, min, max);
            double over = excess.applyAsDouble(x);
            if (over >= 0) {
                return new BrentSolver(1e-14, 1e-10, accuracy)
                        .solve(
                                MAX_EVALUATIONS,
                                y -> y == x ? over : excess.applyAsDouble(y),
                                Math.min(inside, x),
                                Math.max(inside, x));
            }
            inside = x;
            distance *= Math.clamp(1.1 * depth / (over + depth), 1.3, 4);
        }
        return inside;
    }
}
