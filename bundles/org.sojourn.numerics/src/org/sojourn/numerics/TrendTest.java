package org.sojourn.numerics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Whether events come ever more rarely or ever more often, by the test of Lewis and Robinson. Laplace's statistic is
 * standard normal for a Poisson process; divided by the spread of the intervals, it stays so for events that come in
 * bursts.
 *
 * @since 1.1
 */
public final class TrendTest {
    /** The 2.5 % point of each tail. */
    public static final double CRITICAL = SpecialFunctions.Z975;

    /** The 0.25 % point, so that the test of ranks adds few false alarms. */
    private static final double CRITICAL_RANKS = 2.807;
    /** Counts are merged into a few stretches, so that a burst seldom spans two. */
    private static final int FEWEST_STRETCHES = 10;

    private static final int MOST_STRETCHES = 25;

    /** The greatest logarithm of the factor by which a fitted trend changes the rate. */
    private static final double STEEPEST = 32;

    private final double laplace;
    private final double spread;
    private final double ranks;
    private final double[] running;

    private TrendTest(double laplace, double spread, double ranks, double[] running) {
        this.laplace = Double.isNaN(laplace) ? 0 : laplace;
        this.spread = spread;
        this.ranks = ranks;
        this.running = running;
    }

    /** For events at these times since the start, in order, observed up to {@code end}. */
    public static TrendTest ofTimes(double[] times, double end) {
        int n = times.length;
        double[] running = new double[n];
        double[] intervals = new double[n];
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double to = times[i] / end;
            // The event that ends an observation is not placed at random within it.
            running[i] = standardize(sum, i, to, to * to / 12);
            sum += to;
            intervals[i] = (times[i] - (i == 0 ? 0 : times[i - 1])) / end;
        }
        double laplace = n > 0 && times[n - 1] >= end * (1 - 1e-9) ? running[n - 1] : standardize(sum, n, 1, 1.0 / 12);
        return new TrendTest(
                laplace,
                variation(
                        intervals,
                        DoubleStream.generate(() -> 1).limit(n).toArray(),
                        n == 0 ? 1 : 1 - times[n - 1] / end),
                rankStatistic(intervals),
                running);
    }

    /** For counts in adjoining periods, of which the first starts at 0. */
    public static TrendTest ofCounts(double[] ends, double[] counts) {
        int n = ends.length;
        double[] running = new double[n];
        double count = 0;
        double sum = 0;
        double cubes = 0;
        for (int i = 0; i < n; i++) {
            // An event stands at the middle of its period, which takes the variance within periods away.
            double to = ends[i] / ends[n - 1];
            double width = to - (i == 0 ? 0 : ends[i - 1] / ends[n - 1]);
            cubes += width * width * width;
            count += counts[i];
            sum += counts[i] * (to - width / 2);
            running[i] = i == 0 ? Double.NaN : standardize(sum, count, to, (to * to - cubes / to) / 12);
        }
        if (n < 2 || count == 0) {
            return new TrendTest(0, 1, 0, running);
        }
        // The intervals if each period's events lay evenly in it: first those between periods, then those within one.
        int[] filled = IntStream.range(0, n).filter(i -> counts[i] > 0).toArray();
        double[] intervals = new double[2 * filled.length];
        double[] weights = new double[2 * filled.length];
        double last = 0;
        for (int k = 0; k < filled.length; k++) {
            int i = filled[k];
            double start = i == 0 ? 0 : ends[i - 1];
            double step = (ends[i] - start) / counts[i];
            intervals[k] = start + step / 2 - last;
            weights[k] = 1;
            intervals[filled.length + k] = step;
            weights[filled.length + k] = counts[i] - 1;
            last = ends[i] - step / 2;
        }
        double spread = Math.max(dispersion(ends, counts, count), variation(intervals, weights, ends[n - 1] - last));
        double[] gaps = IntStream.range(1, filled.length)
                .mapToDouble(k -> ends[filled[k] - 1] - ends[filled[k - 1]])
                .toArray();
        return new TrendTest(running[n - 1], spread, rankStatistic(gaps), running);
    }

    /** Laplace's statistic, which is negative if events come early; 0 where there are too few. */
    public double laplace() {
        return laplace;
    }

    /** Laplace's statistic as it stood at each event or period; NaN while it has no value. */
    public double[] runningLaplace() {
        return running.clone();
    }

    /** The intervals' standard deviation over their mean, or what the counts suggest of it: 1 for a Poisson process. */
    public double spread() {
        return spread;
    }

    /** That of Lewis and Robinson. */
    public double statistic() {
        return laplace / spread;
    }

    /** Whether events come ever more rarely, which is said of about 2.5 % of records without a trend. */
    public boolean falls() {
        return shows(-1);
    }

    /** Whether events come ever more often. */
    public boolean rises() {
        return shows(1);
    }

    /** A steep trend itself spreads the intervals so far that it may hide from the statistic, but not from their ranks. */
    private boolean shows(int sign) {
        return sign * statistic() > CRITICAL || sign * laplace > CRITICAL && sign * ranks > CRITICAL_RANKS;
    }

    private static double standardize(double sum, double count, double span, double variance) {
        return (sum - count * span / 2) / Math.sqrt(count * variance);
    }

    /**
     * A long time after the last event adds to the spread, but no more than the longest interval does. Even events like
     * clockwork move Laplace's statistic by up to √(3/n), by where the observation ends.
     */
    private static double variation(double[] intervals, double[] weights, double tail) {
        double n = Arrays.stream(weights).sum();
        double mean = IntStream.range(0, intervals.length)
                        .mapToDouble(i -> weights[i] * intervals[i])
                        .sum()
                / n;
        if (n < 3 || !(mean > 0)) {
            return 1;
        }
        double longest = Arrays.stream(intervals).max().orElseThrow();
        double squares = Math.pow(Math.max(0, Math.min(tail, longest) / mean - 1), 2)
                + IntStream.range(0, intervals.length)
                        .mapToDouble(i -> weights[i] * Math.pow(intervals[i] / mean - 1, 2))
                        .sum();
        return Math.max(Math.sqrt(squares / (n - 1)), Math.sqrt(3 / n));
    }

    /** Spearman's correlation of the intervals with their order, in standard errors; negative if they lengthen. */
    private static double rankStatistic(double[] intervals) {
        int n = intervals.length;
        double[] sorted = intervals.clone();
        Arrays.sort(sorted);
        double[] centred = new double[n];
        for (int from = 0, to = 0; from < n; from = to) {
            while (to < n && !(sorted[to] > sorted[from] * (1 + 1e-9))) {
                to++;
            }
            Arrays.fill(centred, from, to, (from + to - n) / 2.0);
        }
        double products = 0;
        double squares = 0;
        for (int i = 0; i < n; i++) {
            double rank = centred[Arrays.binarySearch(sorted, intervals[i])];
            products += rank * (i - (n - 1) / 2.0);
            squares += rank * rank;
        }
        return squares == 0 ? 0 : -products / Math.sqrt(squares * n * (n + 1.0) / 12);
    }

    /**
     * The root of the variance of a count over its mean, from the differences of neighbouring stretches about an
     * exponential trend, which any other smooth trend hardly enters. It is widened as Student's t is, for being an
     * estimate, and is at least 1.
     */
    private static double dispersion(double[] ends, double[] counts, double total) {
        int n = ends.length;
        int size = Math.min(n, (int) Math.clamp(Math.sqrt(total), FEWEST_STRETCHES, MOST_STRETCHES));
        double[] middles = new double[size];
        double[] expected = new double[size];
        double[] observed = new double[size];
        for (int k = 0; k < size; k++) {
            int from = (int) ((long) k * n / size);
            int to = (int) ((k + 1L) * n / size);
            double start = from == 0 ? 0 : ends[from - 1];
            middles[k] = (start + ends[to - 1]) / 2 / ends[n - 1];
            expected[k] = total * (ends[to - 1] - start) / ends[n - 1];
            observed[k] = Arrays.stream(counts, from, to).sum();
        }
        double[] fitted = exponentialTrend(middles, expected, observed);
        double sum = 0;
        for (int k = 1; k < size; k++) {
            double step = (observed[k] - fitted[k]) / expected[k] - (observed[k - 1] - fitted[k - 1]) / expected[k - 1];
            sum += step * step / (1 / expected[k] + 1 / expected[k - 1]);
        }
        double widening = SpecialFunctions.studentQuantile(0.975, Math.max(1, 2 * (size - 2) / 3.0)) / CRITICAL;
        return Math.max(1, Math.sqrt(sum / (size - 1)) * widening);
    }

    /** The counts of an exponential trend with the observed total and mean time. */
    private static double[] exponentialTrend(double[] middles, double[] expected, double[] observed) {
        double total = Arrays.stream(observed).sum();
        double[] fitted = new double[middles.length];
        double slope = 0;
        for (double step = STEEPEST / 2; step > 1e-6; step /= 2) {
            double rise = slope;
            Arrays.setAll(fitted, k -> expected[k] * Math.exp(rise * middles[k]));
            double factor = total / Arrays.stream(fitted).sum();
            Arrays.setAll(fitted, k -> factor * fitted[k]);
            slope += Math.copySign(
                    step,
                    IntStream.range(0, middles.length)
                            .mapToDouble(k -> (observed[k] - fitted[k]) * middles[k])
                            .sum());
        }
        return fitted;
    }
}
