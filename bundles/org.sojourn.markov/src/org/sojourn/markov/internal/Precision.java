package org.sojourn.markov.internal;

/** The figures that define what "accurate" means here. */
public final class Precision {
    /** The unit round-off of a double. */
    public static final double ROUNDING = 0x1p-53;

    /** Errors are relative to the value, or to this if the value is smaller. */
    public static final double FLOOR = 1e-30;

    /** Probabilities below this are set to 0, so that no product of two is a slow subnormal number. */
    public static final double NEGLIGIBLE = 1e-150;

    /** The relative error that gives 8 sure digits. */
    public static final double AIM = 2e-9;

    /** The relative error that gives 6 sure digits, which stiff chains may have to settle for. */
    public static final double STIFF_AIM = 2e-7;

    /** An answer that is less accurate than this is refused. */
    public static final double WORST = 1e-3;

    private Precision() {}

    /** An absolute error relative to a value, and at most 1. */
    public static double relative(double error, double value) {
        double relative = error / Math.max(Math.abs(value), FLOOR);
        return relative < 1 ? relative : 1;
    }
}
