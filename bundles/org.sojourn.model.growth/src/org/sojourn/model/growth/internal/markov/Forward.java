package org.sojourn.model.growth.internal.markov;

import java.util.Arrays;

/**
 * The forward algorithm for a chain whose count of corrected faults is hidden. Each failure raises the count with
 * probability a. Only the band of counts that are not negligible is carried.
 */
final class Forward {
    private static final double NEGLIGIBLE = 1e-16;
    /** The normal approximation holds while the rate varies by less than this within a standard deviation of the count. */
    private static final double SMOOTH = 0.06;

    private static final double DEVIATIONS = 7;

    private final Decline decline;
    private final double firstRate;
    private final double a;
    private double[] weights;
    private double[] rates;
    private int low;
    private int high;
    private double logLikelihood;

    /** With {@code approximate}, the count is taken as normal for as long as that is close, at a cost of O(1) a failure. */
    Forward(Decline decline, double firstRate, double a, double[] intervals, double tail, boolean approximate) {
        this.decline = decline;
        this.firstRate = firstRate;
        this.a = a;
        weights = new double[intervals.length + 1];
        rates = new double[intervals.length + 1];
        weights[0] = 1;
        int next = approximate ? filterAsNormal(intervals) : 0;
        for (int n = low; n <= high; n++) {
            rates[n] = firstRate * decline.share(n);
        }
        for (; next < intervals.length && Double.isFinite(logLikelihood); next++) {
            observe(intervals[next], true);
            debug();
        }
        observe(tail, false);
        weights = Arrays.copyOfRange(weights, low, high + 1);
        rates = null;
    }

    double logLikelihood() {
        return logLikelihood;
    }

    /** The lowest count that is possible at the end. */
    int lowest() {
        return low;
    }

    /** The probabilities of the counts at the end, from {@link #lowest} on. */
    double[] probabilities() {
        return weights;
    }

    /** Weighs each count by the chance of a time without failure, and by the rate if a failure ends it. */
    private void observe(double time, boolean failure) {
        while (failure && high > low && rates[high] == 0) {
            weights[high--] = 0;
        }
        double slowest = rates[high];
        double sum = 0;
        for (int n = low; n <= high; n++) {
            weights[n] *= (failure ? rates[n] / rates[low] : 1) * Math.exp((slowest - rates[n]) * time);
            sum += weights[n];
        }
        logLikelihood += Math.log(failure ? sum * rates[low] : sum) - slowest * time;
        for (int n = low; n <= high; n++) {
            weights[n] /= sum;
        }
    }

    private void debug() {
        high++;
        rates[high] = firstRate * decline.share(high);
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

    /** Laplace's approximation at each failure. Leaves the band set, and returns the number of failures that it took. */
    private int filterAsNormal(double[] intervals) {
        double mean = 0;
        double variance = 0;
        double product = 1;
        int i = 0;
        for (; i < intervals.length; i++) {
            double slope = decline.slope(mean);
            if (!((variance + 1) * slope * slope < SMOOTH * SMOOTH)) {
                break;
            }
            double share = decline.share(mean);
            double hazard = firstRate * share * intervals[i];
            double first = slope * (1 - hazard);
            double narrowing = 1 - variance * (decline.curvature(mean) * (1 - hazard) - slope * slope * hazard);
            variance /= narrowing;
            logLikelihood += variance * first * first / 2 - hazard;
            product *= share * share / narrowing;
            if (product < 1e-100) {
                logLikelihood += Math.log(product) / 2;
                product = 1;
            }
            mean += variance * first + a;
            variance += a * (1 - a);
        }
        logLikelihood += Math.log(product) / 2 + i * Math.log(firstRate);
        spread(Math.clamp(mean, 0, i), variance, i);
        return i;
    }

    /** Puts a mean and a variance on the counts up to {@code most}. A narrow one goes to the two counts next to the mean. */
    private void spread(double mean, double variance, int most) {
        boolean narrow = !(variance > 0.4);
        double reach = narrow ? 0 : DEVIATIONS * Math.sqrt(variance);
        weights[0] = 0;
        low = (int) Math.max(0, mean - reach);
        high = (int) Math.min(most, Math.ceil(mean + reach));
        double sum = 0;
        for (int n = low; n <= high; n++) {
            weights[n] = narrow ? 1 - Math.abs(n - mean) : Math.exp(-(n - mean) * (n - mean) / (2 * variance));
            sum += weights[n];
        }
        for (int n = low; n <= high; n++) {
            weights[n] /= sum;
        }
    }
}
