package org.sojourn.survival;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * What is known of the lives of some units. It is immutable.
 *
 * @since 1.1
 */
public record Lifetimes(List<Life> lives) {
    /**
     * A number of units that failed between two ages, and were watched from the age {@code entry} on.
     *
     * @param upper equal to {@code lower} for a failure at a known age, and infinite for units that still worked
     */
    public record Life(double lower, double upper, double count, double entry) {
        public Life {
            if (!(0 <= entry && entry <= lower && lower <= upper && count > 0 && Double.isFinite(lower + count))) {
                throw new IllegalArgumentException("a life needs 0 <= entry <= lower <= upper and a count above 0, not "
                        + List.of(entry, lower, upper, count));
            }
        }

        public boolean isSuspended() {
            return upper == Double.POSITIVE_INFINITY;
        }

        /** Whether it failed at an age that is known only to lie between two. */
        public boolean isInterval() {
            return lower < upper && !isSuspended();
        }

        /** The age at which it was last seen. */
        public double last() {
            return isSuspended() ? lower : upper;
        }
    }

    public Lifetimes {
        lives = List.copyOf(lives);
    }

    /** Lives that were all seen from their start to their end. */
    public static Lifetimes complete(double... durations) {
        return new Lifetimes(
                Arrays.stream(durations).mapToObj(t -> new Life(t, t, 1, 0)).toList());
    }

    public double failures() {
        return count(life -> !life.isSuspended());
    }

    public double suspensions() {
        return count(Life::isSuspended);
    }

    /** The number of units whose lives meet a test. */
    public double count(Predicate<Life> test) {
        return lives.stream().filter(test).mapToDouble(Life::count).sum();
    }

    /** The time that all units together were seen to work, with each failure in the middle of its interval. */
    public double exposure() {
        return lives.stream()
                .mapToDouble(life -> life.count * ((life.lower + life.last()) / 2 - life.entry))
                .sum();
    }

    /** The greatest age in the records. */
    public double longest() {
        return lives.stream().mapToDouble(Life::last).max().orElse(0);
    }

    /** The least age at which a unit was watched. */
    public double firstEntry() {
        return lives.stream().mapToDouble(Life::entry).min().orElse(0);
    }

    /** The least age above 0 in the records; infinite if there is none. */
    public double shortest() {
        return lives.stream()
                .mapToDouble(life -> life.lower > 0 ? life.lower : life.last())
                .filter(age -> age > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether one age for all failures would explain every record. The likelihood of a shape then has no maximum. */
    public boolean allowOneAge() {
        return lives.stream().mapToDouble(Life::lower).max().orElse(0)
                <= lives.stream().mapToDouble(Life::upper).min().orElse(0);
    }
}
