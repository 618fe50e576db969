package org.sojourn.numerics.fit;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * An axis of the space that is searched. A limit of a model, such as infinitely many faults, lies at an end of an axis,
 * where the likelihood is evaluated exactly.
 *
 * @param grid where the search looks first, rising from one end to the other
 * @param limitAtMin whether the lower end is such a limit, and not only where the search gives up
 * @param limitAtMax the same for the upper end
 * @param value the model's parameter at a position
 * @since 1.1
 */
public record Coordinate(double[] grid, boolean limitAtMin, boolean limitAtMax, DoubleUnaryOperator value) {
    /** Below this a parameter is taken as 0, since the formulas for values above 0 lose their digits there. */
    public static final double NEGLIGIBLE = 1e-5;

    /** From a limit at 0 to 2e13: quadratic near 0, and logarithmic above 1. */
    public static final Coordinate FROM_ZERO = new Coordinate(
            new double[] {0, 0.15, 0.3, 0.5, 0.75, 1, 1.25, 1.5, 1.8, 2.1, 2.5, 3, 3.5, 4, 5, 6, 8, 11, 16},
            true,
            false,
            x -> {
                double root = Math.sinh(x);
                return root * root < NEGLIGIBLE ? 0 : root * root;
            });

    /** A shape or an exponent, from 1e-4 to 2e5. */
    public static final Coordinate POSITIVE = new Coordinate(
            new double[] {-9, -5, -3, -2, -1.4, -0.9, -0.45, 0, 0.45, 0.9, 1.4, 2, 3, 4.5, 7, 12},
            false,
            false,
            Math::exp);

    /** Any sign, up to 2e8. */
    public static final Coordinate REAL =
            new Coordinate(new double[] {-20, -3, -1, 0, 1, 3, 20}, false, false, Math::sinh);

    /** From a limit at 0 to another at 1. */
    public static final Coordinate UNIT =
            new Coordinate(new double[] {0, 0.1, 0.3, 0.5, 0.7, 0.9, 1}, true, true, x -> x);

    /** The second axis of a model that needs only one. */
    public static final Coordinate NONE = new Coordinate(new double[] {0}, true, true, x -> x);

    public double min() {
        return grid[0];
    }

    public double max() {
        return grid[grid.length - 1];
    }

    /** This axis with another grid, and so with other ends. */
    public Coordinate on(DoubleStream positions) {
        return new Coordinate(positions.sorted().distinct().toArray(), limitAtMin, limitAtMax, value);
    }

    /** Whether the search gave up at this position. */
    boolean isCutOff(double x) {
        return x == min() && !limitAtMin || x == max() && !limitAtMax;
    }
}
