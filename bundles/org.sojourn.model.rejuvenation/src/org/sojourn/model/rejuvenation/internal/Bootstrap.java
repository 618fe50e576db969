package org.sojourn.model.rejuvenation.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import org.sojourn.core.Progress;

/**
 * Intervals for an estimated schedule by the Bayesian bootstrap, which gives the observations random weights. Drawing
 * them with replacement would often leave out the few early failures that decide the optimum, and then promise far more
 * than the data can.
 *
 * @param earliest with {@code latest}, the interval for the true optimum. Each end is moved out to the next
 *     observation, since the data cannot tell where between two of them the optimum lies.
 * @param leastGain with {@code greatestGain}, the interval for what the estimated schedule gains on failures to come
 */
record Bootstrap(double earliest, double latest, double leastGain, double greatestGain) {
    static Bootstrap of(
            TotalTimeOnTest records, Loss loss, int resamples, double confidence, long seed, Progress progress) {
        int best = records.bestIndex(loss);
        TotalTimeOnTest sample = records.thinned(best);
        Supplier<TotalTimeOnTest> resampler = sample.resampler(seed);
        int estimate = sample == records
                ? best
                : sample.countUpTo(records.schedule(best).time());
        int[] optima = new int[resamples];
        double[] gains = new double[resamples];
        for (int i = 0; i < resamples; i++) {
            progress.report("Resampling the observations", i / (double) resamples);
            TotalTimeOnTest resample = resampler.get();
            optima[i] = resample.bestIndex(loss);
            if (loss.gain(resample.schedule(optima[i]), resample.latest()) < -1e-12) {
                optima[i] = sample.size(); // the optimum lies beyond the last failure
            }
            gains[i] = loss.gain(resample.schedule(estimate), resample.latest());
        }
        Arrays.sort(optima);
        Arrays.sort(gains);
        int low = (int) ((1 - confidence) / 2 * resamples);
        int high = resamples - 1 - low;
        int before = Math.max(Math.min(optima[low], estimate) - 1, 0);
        int after = Math.max(optima[high], estimate) + 1;
        double gain = loss.gain(records.schedule(best), records.latest());
        return new Bootstrap(
                sample.schedule(before).time(),
                after > sample.size()
                        ? Double.POSITIVE_INFINITY
                        : sample.schedule(after).time(),
                Math.min(gains[low], gain),
                Math.max(gains[high], gain));
    }
}
