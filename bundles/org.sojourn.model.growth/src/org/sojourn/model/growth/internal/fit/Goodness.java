package org.sojourn.model.growth.internal.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.sojourn.model.growth.internal.log.FailureLog;

/** How well a process describes a log, and how well it foretells one. */
public final class Goodness {
    /** The share of the time that the fit for a prediction may see. */
    public static final double SEEN = 0.8;

    private static final int MOST_POINTS = 2000;
    private static final int MOST_GROUPS = 20;
    private static final int PREDICTED_POINTS = 20;

    private Goodness() {}

    /** The Kolmogorov-Smirnov distance: the largest gap between the fitted and the observed count, each as a share of its total. */
    public static double distance(FailureProcess process, FailureLog log) {
        double[] observed = log.cumulative();
        double n = log.failures();
        double total = process.fitted(log.end());
        double largest = 0;
        for (int i = 0; i < log.size(); i++) {
            double fitted = process.fitted(log.times()[i]) / total;
            largest = Math.max(
                    largest, Math.max(observed[i] / n - fitted, fitted - (observed[i] - (log.grouped() ? 0 : 1)) / n));
        }
        return largest;
    }

    /**
     * Pearson's chi-square per degree of freedom, over stretches of about equal expected counts, if it is larger than
     * chance allows at the level of 0.1 %.
     */
    public static OptionalDouble excessScatter(Fit fit, FailureLog log) {
        double[] observed = log.cumulative();
        double n = log.failures();
        double scale = n / fit.process().fitted(log.end());
        double least = Math.max(5, n / MOST_GROUPS);
        double sum = 0;
        double expectedBefore = 0;
        double observedBefore = 0;
        int groups = 0;
        int steps = Math.min(MOST_POINTS, log.grouped() ? log.size() : MOST_POINTS);
        for (int step = 1; step <= steps; step++) {
            double time = log.grouped()
                    ? log.times()[(int) ((long) step * log.size() / steps) - 1]
                    : log.end() * step / steps;
            double expected = step == steps ? n : scale * fit.process().fitted(time);
            if (step == steps || expected - expectedBefore >= least && n - expected >= least / 2) {
                double count = step == steps ? n : countAt(log, observed, time);
                sum += Math.pow(count - observedBefore - (expected - expectedBefore), 2) / (expected - expectedBefore);
                expectedBefore = expected;
                observedBefore = count;
                groups++;
            }
        }
        double freedom = groups - fit.model().parameters().size();
        // Wilson and Hilferty's approximation of the 99.9 % point; one more degree allows for fitting to ungrouped
        // data.
        double critical =
                (freedom + 1) * Math.pow(1 - 2 / (9 * freedom + 9) + 3.09 * Math.sqrt(2 / (9 * freedom + 9)), 3);
        return freedom >= 1 && sum > critical ? OptionalDouble.of(sum / freedom) : OptionalDouble.empty();
    }

    /** The root of the mean squared error in the count, over the part of the log after {@code seen}, which the process was fitted to. */
    public static double predictionError(FailureProcess process, FailureLog seen, FailureLog log) {
        double[] observed = log.cumulative();
        double before = seen.failures();
        int periods = log.size() - seen.size();
        int points = log.grouped() ? Math.min(periods, PREDICTED_POINTS) : PREDICTED_POINTS;
        double sum = 0;
        for (int i = 1; i <= points; i++) {
            double time = log.grouped()
                    ? log.times()[seen.size() + i * periods / points - 1]
                    : seen.end() + (log.end() - seen.end()) * i / points;
            sum += Math.pow(before + process.failuresAhead(time - seen.end()) - countAt(log, observed, time), 2);
        }
        return Math.sqrt(sum / points);
    }

    private static double countAt(FailureLog log, double[] cumulative, double time) {
        int found = Arrays.binarySearch(log.times(), time * (1 + 1e-12));
        int entries = found < 0 ? -found - 1 : found + 1;
        return entries == 0 ? 0 : cumulative[entries - 1];
    }
}
