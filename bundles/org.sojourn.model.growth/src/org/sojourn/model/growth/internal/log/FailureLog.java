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
 * @param intervals from each entry's predecessor to it. Short ones lose their digits in {@code times}, but not here.
 * @param tail the time without failure after the last entry
 */
public record FailureLog(
        double[] times, double[] counts, double end, boolean grouped, double[] intervals, double tail) {
    private static final int FINEST_DIVISOR = 1000;

    public static FailureLog ofTimes(double[] times, double end) {
        double last = times.length == 0 ? 0 : times[times.length - 1];
        return new FailureLog(times, Steps.ones(times.length), end, false, differences(times), end - last);
    }

    public static FailureLog ofIntervals(double[] intervals, double tail) {
        double[] times = runningSum(intervals);
        double last = times.length == 0 ? 0 : times[times.length - 1];
        return new FailureLog(times, Steps.ones(times.length), last + tail, false, intervals, tail);
    }

    public static FailureLog ofCounts(double[] ends, double[] counts) {
        return new FailureLog(ends, counts, ends[ends.length - 1], true, differences(ends), 0);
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

    /** This log of counts as one of times, with the failures of each period spread evenly over it. */
    FailureLog spread() {
        return ofTimes(
                IntStream.range(0, size())
                        .boxed()
                        .flatMapToDouble(i -> IntStream.range(0, (int) counts[i])
                                .mapToDouble(k -> before(i) + intervals[i] * (k + 0.5) / counts[i]))
                        .toArray(),
                end);
    }

    /** The failures up to and including each entry. */
    public double[] cumulative() {
        return runningSum(counts);
    }

    /** The number of distinct times or periods that hold a failure. */
    public long instants() {
        return IntStream.range(0, size())
                .filter(i -> counts[i] > 0 && (i == 0 || intervals[i] > 0))
                .count();
    }

    /** The log as it stood at {@code time}, or at the end of the last period before that. It may be empty. */
    public FailureLog upTo(double time) {
        int kept =
                (int) Arrays.stream(times).filter(t -> t <= time * (1 + 1e-12)).count();
        double rest = grouped ? 0 : Math.max(0, time - before(kept));
        return new FailureLog(
                Arrays.copyOf(times, kept),
                Arrays.copyOf(counts, kept),
                before(kept) + rest,
                grouped,
                Arrays.copyOf(intervals, kept),
                rest);
    }

    /** The step of the clock: the longest of which all intervals are multiples, or else the shortest interval above 0. */
    public double resolution() {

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
            sum += counts[i] * Math.log(intervals[i]) - (counts[i] < 2 ? 0 : SpecialFunctions.logGamma(counts[i] + 1));
        }
        return sum;
    }

    /** The first number, and then each less the one before. */
    static double[] differences(double[] sums) {
        return IntStream.range(0, sums.length)
                .mapToDouble(i -> sums[i] - (i == 0 ? 0 : sums[i - 1]))
                .toArray();
    }

    static double[] runningSum(double[] terms) {
        double[] sums = terms.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
