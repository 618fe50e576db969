package org.sojourn.model.resort.internal.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What each path of one experiment goes through: segments of time, each with a {@link Score} of its own.
 *
 * @param marks the rising times at which the segments end
 * @param gains for each segment, how much of the full effort to spend on failures in it, up to 1
 * @param amounts rising amounts of downtime, whose passing is counted; a path ends after the last
 */
record Course(Kind kind, double[] marks, double[] gains, double[] amounts, boolean withCapacity) {
    /** How a path starts and ends. */
    enum Kind {
        /** The units have the ages of the long run, and those that are never repaired are gone. */
        LONG_RUN,
        FROM_NEW,
        UNTIL_OUTAGE
    }

    /** What is summed in each segment. The first four count all paths by their weights; the others only the main path. */
    enum Score {
        DOWNTIME,
        OUTAGES,
        FIRST_OUTAGES,
        /** The sum of the times of the first outages. */
        FIRST_OUTAGE_TIMES,
        MAIN_FIRST_OUTAGES,
        UP_TIME,
        /** The time in which no unit waits for a repair. */
        IDLE_TIME,
        CAPACITY
    }

    /** The segments of a long run that are not scored. */
    static final int WARM_UP = 2;

    private static final int SCORES = Score.values().length;

    static Course of(Kind kind, boolean withCapacity, double... marks) {
        double[] gains = new double[marks.length];
        Arrays.fill(gains, 1);
        return new Course(kind, marks, gains, new double[0], withCapacity);
    }

    /** A warm-up, of which only the end has branches, and then two halves that can be compared. */
    static Course longRun(boolean withCapacity, double branching, double warm, double end) {
        return new Course(
                Kind.LONG_RUN,
                new double[] {branching, warm, (warm + end) / 2, end},
                new double[] {0, 1, 1, 1},
                new double[0],
                withCapacity);
    }

    double horizon() {
        return marks[marks.length - 1];
    }

    double start(int segment) {
        return segment == 0 ? 0 : marks[segment - 1];
    }

    /** The integral of the gain. */
    double activeTime() {
        return IntStream.range(0, marks.length)
                .mapToDouble(i -> gains[i] * (marks[i] - start(i)))
                .sum();
    }

    int index(Score score, int segment) {
        return segment * SCORES + score.ordinal();
    }

    int amountIndex(int amount) {
        return marks.length * SCORES + amount;
    }

    int size() {
        return amountIndex(amounts.length);
    }

    /** The sum of a score between two marks, of which the first may be 0. */
    double sum(double[] sums, Score score, double from, double to) {
        double sum = 0;
        for (int i = from == 0 ? 0 : Arrays.binarySearch(marks, from) + 1; i < marks.length && marks[i] <= to; i++) {
            sum += sums[index(score, i)];
        }
        return sum;
    }

    /** The same, for each unit of time. */
    double mean(double[] sums, Score score, double from, double to) {
        return sum(sums, score, from, to) / (to - from);
    }
}
