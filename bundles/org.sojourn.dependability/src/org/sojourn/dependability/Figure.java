package org.sojourn.dependability;

import java.util.List;
import org.sojourn.core.result.Datum;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;

/** A measure in the long run or at several times, as computed numbers, between proven bounds, or simulated. */
public sealed interface Figure {
    String method();

    /** The largest relative error among the numbers; 1 if some have no sure digit. */
    double error();

    /** The number, unless its bounds are too far apart to name one. */
    Datum at(int index);

    /** For each number, its proven bounds or its confidence interval; none for computed numbers. */
    default List<Interval> bounds() {
        return List.of();
    }

    static Figure of(Estimate estimate) {
        return new Computed(estimate.method(), estimate.relativeError(), estimate.value());
    }

    static Figure of(Estimates estimates) {
        return new Computed(estimates.method(), estimates.relativeError(), estimates.values());
    }

    /** Numbers from the whole system. */
    record Computed(String method, double error, double... numbers) implements Figure {
        @Override
        public Datum at(int index) {
            return Datum.of(numbers[index]);
        }
    }

    /**
     * Estimates with their 95 % confidence intervals. A number is NaN where too little was seen to name one.
     *
     * @param error the largest half-width of an interval, relative to its number
     */
    record Simulated(String method, double error, List<Interval> bounds, double... numbers) implements Figure {
        @Override
        public Datum at(int index) {
            return Double.isNaN(numbers[index]) ? Datum.MISSING : Datum.of(numbers[index]);
        }
    }

    /** Bounds from a part of the states. The number is the midpoint. */
    record Bounded(String method, List<Interval> bounds) implements Figure {
        /** The largest relative error at which the midpoint is still given. */
        private static final double USABLE = 0.1;

        @Override
        public double error() {
            return bounds.stream()
                    .mapToDouble(bound -> isUsable(bound) ? bound.error() : 1)
                    .max()
                    .orElseThrow();
        }

        @Override
        public Datum at(int index) {
            return isUsable(bounds.get(index)) ? Datum.of(bounds.get(index).middle()) : Datum.MISSING;
        }

        /** Bounds of 0.98 and 1 are close, but 0.99 would read as two nines where there may be twenty. */
        private static boolean isUsable(Interval bound) {
            boolean nearOne = bound.upper() <= 1
                    && bound.error() > 1e-6
                    && bound.upper() - bound.lower() > 2 * USABLE * (1 - bound.upper());
            return bound.error() <= USABLE && !nearOne;
        }
    }
}
