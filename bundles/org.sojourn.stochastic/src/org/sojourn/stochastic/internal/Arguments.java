package org.sojourn.stochastic.internal;

import org.sojourn.core.input.Range;

/** The ranges within which the functions of this bundle keep their accuracy. Types and factories share them. */
public final class Arguments {
    public static final Range GAMMA_SHAPE = Range.closed(1e-6, 1e12);
    public static final Range BETA_SHAPE = Range.closed(1e-6, 1e6);
    public static final Range WEIBULL_SHAPE = Range.closed(0.02, 1e6);
    public static final Range MU = Range.closed(-200, 200);
    public static final Range SIGMA = Range.closed(1e-6, 10);
    public static final Range EXPONENT = new Range(0, false, 50, true);

    private Arguments() {}

    /** Returns the value if it is in the range, and throws otherwise. */
    public static double require(String name, double value, Range range) {
        if (!range.contains(value)) {
            throw new IllegalArgumentException(name + " must be " + range.describe() + ", but is " + value);
        }
        return value;
    }
}
