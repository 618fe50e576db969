package org.sojourn.dependability;

import org.sojourn.markov.Estimate;

/** Bounds on a number that is not negative. */
public record Interval(double lower, double upper) {
    /** The numbers that an estimate allows. */
    public static Interval of(Estimate estimate) {
        double error = estimate.relativeError();
        return new Interval(estimate.value() * Math.max(1 - error, 0), estimate.value() * (1 + error));
    }

    /** The numbers that a value with a number allows. */
    static Interval around(Figure value) {
        return value.bounds().isEmpty()
                ? of(new Estimate(value.at(0).number().orElseThrow(), value.method(), value.error()))
                : value.bounds().getFirst();
    }

    public Interval times(double factor) {
        return new Interval(lower * factor, upper * factor);
    }

    /** With something added that lies between 0 and {@code most}. */
    public Interval plusAtMost(double most) {
        return new Interval(lower, upper + most);
    }

    /** These bounds on a probability, made tighter by those on 1 minus it where that is the smaller of the two. */
    public Interval given(Interval complement) {
        if (complement.upper < 0.5) {
            return new Interval(
                    complement.upper == 0 ? 1 : Math.nextDown(1 - complement.upper),
                    Math.min(Math.nextUp(1 - complement.lower), 1));
        }
        return new Interval(lower, Math.min(upper, 1));
    }

    /** What both allow. Rounding cannot make that empty. */
    Interval within(Interval other) {
        double from = Math.max(lower, other.lower);
        double to = Math.min(upper, other.upper);
        return new Interval(Math.min(from, to), Math.max(from, to));
    }

    public double middle() {
        return lower == upper ? lower : lower / 2 + upper / 2;
    }

    /** The relative error of the middle, for numbers down to 1e-30. */
    double error() {
        return lower == upper ? 0 : (upper - lower) / 2 / Math.max(lower, 1e-30);
    }
}
