package org.sojourn.model.resort.internal.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Interval;

/**
 * An estimate that is not negative.
 *
 * @param margin the half-width of its 95 % interval
 */
record Statistic(double value, double margin) {
    static final Statistic UNKNOWN = new Statistic(Double.NaN, Double.POSITIVE_INFINITY);

    /** With a wider interval, too few paths have counted for it to be believed. */
    private static final double USABLE = 0.3;

    static Statistic exact(double value) {
        return new Statistic(value, 0);
    }

    /** Infinite if nothing is known. */
    double error() {
        double error = margin == 0 ? 0 : margin / value;
        return error >= 0 ? error : Double.POSITIVE_INFINITY;
    }

    /** This, or nothing if it is too unsure. */
    Statistic ifUsable() {
        return error() <= USABLE ? this : UNKNOWN;
    }

    /** A mean of 0 says only that the paths have missed it. */
    Statistic ifSeen() {
        return value > 0 ? this : UNKNOWN;
    }

    boolean isKnown() {
        return !Double.isNaN(value);
    }

    Statistic complement() {
        return new Statistic(Math.max(1 - value, 0), margin);
    }

    /** The sum of multiples of the two, whose errors may go together. */
    Statistic mixed(double weight, Statistic other, double otherWeight) {
        return new Statistic(weight * value + otherWeight * other.value, weight * margin + otherWeight * other.margin);
    }

    /** The figure of estimates that cannot exceed {@code most}. */
    static Figure figure(double most, Statistic... all) {
        List<Interval> intervals = Stream.of(all)
                .map(s -> s.isKnown()
                        ? new Interval(Math.clamp(s.value - s.margin, 0, most), Math.min(s.value + s.margin, most))
                        : new Interval(0, most))
                .toList();
        double error = Stream.of(all)
                .filter(s -> s.value > 0)
                .mapToDouble(Statistic::error)
                .max()
                .orElse(0);
        return new Figure.Simulated(
                "simulation with splitting",
                Math.min(error, 1),
                intervals,
                Stream.of(all).mapToDouble(s -> Math.min(s.value, most)).toArray());
    }
}
