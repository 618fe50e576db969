package org.sojourn.model.growth.internal.markov;

import java.util.Arrays;

/**
 * The forward algorithm for a chain whose count of corrected faults is hidden. Each failure raises the count with
 * probability a. Only the band of counts that are not negligible is carried.
 */
final class Forward {
    private static final double NEGLIGIBLE = 1e-16;
    private static final double DEVIATIONS = 6;

    private final Decline decline;
    private final double firstRate;
    private final double a;
    /** The count at index 0 of the arrays. */
    private final int base;

    private final double[] weights;
    private final double[] rates;
    private int low;
    private int high;
    private double logLikelihood;

    /** Takes in the failures that {@code start} has left, and the time after the last. */
    Forward(Decline decline, double firstRate, double a, Intervals intervals, NormalFilter start) {
        this.decline = decline;
        this.firstRate = firstRate;
        this.a = a;
        logLikelihood = start.logLikelihood();
        // A narrow distribution goes to the two counts next to its mean.
        boolean narrow = !(start.variance() > 0.4);
        double reach = narrow ? 0 : DEVIATIONS * Math.sqrt(start.variance());
        base = (int) Math.max(0, start.mean() - reach);
        high = (int) Math.min(start.failures(), Math.ceil(start.mean() + reach)) - base;
        weights = new double[high + 1 + intervals.size() - start.failures()];
        rates = new double[weights.length];
        for (int n = 0; n <= high; n++) {
            double distance = base + n - start.mean();
            weights[n] = narrow ? 1 - Math.abs(distance) : Math.exp(-distance * distance / (2 * start.variance()));
            rates[n] = firstRate * decline.share(base + n);
        }
        normalize();
        for (int i = start.failures(); i < intervals.size() && Double.isFinite(logLikelihood); i++) {
            observe(intervals.length(i), true);
            debug();
        }
        observe(intervals.tail(), false);
    }

    double logLikelihood() {
        return logLikelihood;
    }

    /** The process with the count at the end moved by {@code z} standard deviations. */
    ChainProcess process(double z) {
        double mean = 0;
        double square = 0;
        for (int n = low; n <= high; n++) {
            mean += weights[n] * (n - low);
            square += weights[n] * (n - low) * (n - low);
        }
        double shift = z * Math.sqrt(Math.max(square - mean * mean, 0));
        return new ChainProcess(decline, firstRate, a, base + low + shift, Arrays.copyOfRange(weights, low, high + 1));
    }

    /** Weighs each count by the chance of a time without failure, and by the rate if a failure ends it. */
    private void observe(double time, boolean failure) {
        while (failure && high > low && rates[high] == 0) {
            weights[high--] = 0;
        }
        double slowest = rates[high];
        for (int n = low; n <= high; n++) {
            weights[n] *= (failure ? rates[n] : 1) * Math.exp((slowest - rates[n]) * time);
        }
        logLikelihood += Math.log(normalize()) - slowest * time;
    }

    private double normalize() {
        double sum = 0;
        for (int n = low; n <= high; n++) {
            sum += weights[n];
        }
        for (int n = low; n <= high; n++) {
            weights[n] /= sum;
        }
        return sum;
    }

    private void debug() {
        high++;
        rates[high] = firstRate * decline.share(base + high);
        for (int n = high; n > low; n--) {
            weights[n] = (1 - a) * weights[n] + a * weights[n - 1];
        }
        weights[low] *= 1 - a;
        // The last count with a rate above 0 must survive, since the next failure may need it.
        while (low + 1 < high && weights[low] < NEGLIGIBLE) {
            low++;
        }
        while (high > low && weights[high] < NEGLIGIBLE) {
            weights[high--] = 0;
        }
    }
}
