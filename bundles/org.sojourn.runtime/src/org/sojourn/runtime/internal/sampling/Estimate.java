package org.sojourn.runtime.internal.sampling;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.numerics.SpecialFunctions;

/**
 * A statistic of the samples with its sampling error.
 *
 * @param error half the width of a 95 % interval; NaN where it cannot be told
 */
public record Estimate(double value, double error) {
    private static final int BLOCKS = 8;
    private static final double STUDENT = SpecialFunctions.studentQuantile(0.975, BLOCKS - 1);

    static Estimate mean(double[] samples) {
        return of(
                samples,
                x -> Arrays.stream(x).filter(v -> !Double.isNaN(v)).average().orElse(Double.NaN));
    }

    static Estimate quantile(double[] samples, double p) {
        return of(samples, x -> quantileOfSorted(sorted(x), p));
    }

    /** The share of ones among zeros and ones. Where all are alike, the error is that of the rule of three. */
    static Estimate share(double[] indicators) {
        Estimate mean = mean(indicators);
        boolean alike = mean.value == 0 || mean.value == 1;
        return new Estimate(mean.value, Math.max(mean.error, (alike ? 3.0 : 1.0) / indicators.length));
    }

    /** The numbers among the samples, in rising order. */
    static double[] sorted(double[] samples) {
        return Arrays.stream(samples).filter(x -> !Double.isNaN(x)).sorted().toArray();
    }

    /** The kth of n numbers stands at (k − ½)/n, the middle of its stratum. */
    static double quantileOfSorted(double[] sorted, double p) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = Math.clamp(p * sorted.length - 0.5, 0, sorted.length - 1);
        double below = sorted[(int) place];
        double above = sorted[(int) Math.ceil(place)];
        double between = below + (place - (int) place) * (above - below);
        return Double.isNaN(between) ? below : between;
    }

    /**
     * Consecutive blocks of Sobol points are evenly spread each, and fill each other's gaps. Taking them as independent
     * therefore errs on the large side.
     */
    private static Estimate of(double[] samples, ToDoubleFunction<double[]> statistic) {
        int n = samples.length;
        double whole = statistic.applyAsDouble(samples);
        double size = whole == 0 ? 1 : Math.abs(whole); // keeps the squares of tiny numbers in range
        double squares = IntStream.range(0, BLOCKS)
                .mapToDouble(
                        b -> statistic.applyAsDouble(Arrays.copyOfRange(samples, b * n / BLOCKS, (b + 1) * n / BLOCKS)))
                .map(x -> (x - whole) / size)
                .map(x -> x * x)
                .sum();
        return new Estimate(whole, STUDENT * size * Math.sqrt(squares / (BLOCKS - 1) / BLOCKS));
    }
}
