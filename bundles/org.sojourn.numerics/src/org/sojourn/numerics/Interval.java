package org.sojourn.numerics;

/**
 * An estimate with its interval. Each may be infinite, or NaN where it is undetermined.
 *
 * @since 1.1
 */
public record Interval(double estimate, double lower, double upper) {
    /** This estimate, with limits that also span another interval. */
    public Interval widen(Interval other) {
        return new Interval(estimate, Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** Whether the value lies within the limits. */
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }
}
