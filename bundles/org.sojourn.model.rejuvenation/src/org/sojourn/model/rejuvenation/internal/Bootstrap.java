package org.sojourn.model.rejuvenation.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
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
            TotalTimeOnTest sample, Loss loss, int resamples, double confidence, long seed, Progress progress) {
        SplittableRandom random = new SplittableRandom(seed);
        int estimate = sample.bestIndex(loss);
        int[] optima = new int[resamples];
        double[] gains = new double[resamples];
        for (int i = 0; i < resamples; i++) {
            progress.report("Resampling the observations", i / (double) resamples);
            TotalTimeOnTest resample = sample.reweighted(random);
            optima[i] = resample.bestIndex(loss);
            gains[i] = loss.gain(resample.schedule(estimate));
        }
        Arrays.sort(optima);
        Arrays.sort(gains);
        int low = (int) ((1 - confidence) / 2 * resamples);
        int high = resamples - 1 - low;
        int before = Math.max(Math.min(optima[low], estimate) - 1, 0);
        int after = Math.max(optima[high], estimate) + 1;
        double gain = loss.gain(sample.schedule(estimate));
        return new Bootstrap(
                sample.schedule(before).time(),
                after > sample.size()
                        ? Double.POSITIVE_INFINITY
                        : sample.schedule(after).time(),
                Math.min(gains[low], gain),
                Math.max(gains[high], gain));
    }
}
