package org.sojourn.model.growth.internal.log;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.numerics.SpecialFunctions;

/**
 * What was observed from time 0 to {@code end}: failures at known times, or counts of failures in adjoining periods.
 * The arrays are not copied, and nobody changes them.
 *
 * @param times rising: the time of each failure, or the end of each period
 * @param counts the failures at each of those times or in each of those periods
 * @param grouped whether the times end periods
 */
public record FailureLog(double[] times, double[] counts, double end, boolean grouped) {
    private static final int FINEST_DIVISOR = 1000;

    public static FailureLog ofTimes(double[] times, double end) {
        double[] ones = new double[times.length];
        Arrays.fill(ones, 1);
        return new FailureLog(times, ones, end, false);
    }

    public static FailureLog ofCounts(double[] ends, double[] counts) {
        return new FailureLog(ends, counts, ends[ends.length - 1], true);
    }

    public int size() {
        return times.length;
    }

    public double failures() {
        return Arrays.stream(counts).sum();
    }

    /** The time before entry {@code i}: the start of its period, or the failure before it. */
    public double before(int i) {
        return i == 0 ? 0 : times[i - 1];
    }

    public double[] intervals() {
        return IntStream.range(0, size()).mapToDouble(i -> times[i] - before(i)).toArray();
    }

    /** The time without failure after the last entry. */
    public double tail() {
        return end - before(size());
    }

    /** The failures up to and including each entry. */
    public double[] cumulative() {
        return runningSum(counts);
    }

    /** The number of distinct times or periods that hold a failure. */
    public long instants() {
        return IntStream.range(0, size())
                .filter(i -> counts[i] > 0 && (i == 0 || times[i] > times[i - 1]))
                .count();
    }

    /** The log as it stood at {@code time}, or at the end of the last period before that. It may be empty. */
    public FailureLog upTo(double time) {
        int kept =
                (int) Arrays.stream(times).filter(t -> t <= time * (1 + 1e-12)).count();
        return new FailureLog(
                Arrays.copyOf(times, kept),
                Arrays.copyOf(counts, kept),
                grouped ? before(kept) : Math.max(time, before(kept)),
                grouped);
    }

    /** The step of the clock: the longest of which all intervals are multiples, or else the shortest interval above 0. */
    public double resolution() {
        double[] intervals = intervals();
        double shortest = Arrays.stream(intervals).filter(x -> x > 0).min().orElse(end);
        return IntStream.rangeClosed(1, FINEST_DIVISOR)
                .mapToDouble(divisor -> shortest / divisor)
                .filter(step ->
                        Arrays.stream(intervals).allMatch(x -> Math.abs(Math.IEEEremainder(x, step)) < 1e-4 * step))
                .findFirst()
                .orElse(shortest);
    }

    /** The highest log-likelihood of a Poisson process with a constant intensity. */
    public double constantLogLikelihood() {
        double n = failures();
        double sum = n * Math.log(n / end) - n;
        for (int i = 0; grouped && i < size(); i++) {
            sum += counts[i] * Math.log(times[i] - before(i))
                    - (counts[i] < 2 ? 0 : SpecialFunctions.logGamma(counts[i] + 1));
        }
        return sum;
    }

    static double[] runningSum(double[] terms) {
        double[] sums = terms.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
