package org.sojourn.model.rejuvenation.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sojourn.core.Progress;

/**
 * Bootstrap intervals for an estimated schedule.
 *
 * <p>That of the time holds the middle of the resamples' optima. That of the gain is for what the estimated schedule
 * gains on failures to come. A schedule looks better on the data that chose it, so each resample measures by how much
 * its own optimum flatters it against the whole sample, and that is taken off.
 */
record Bootstrap(double earliest, double latest, double leastGain, double greatestGain) {
    static Bootstrap of(
            TotalTimeOnTest sample, Loss loss, int resamples, double confidence, long seed, Progress progress) {
        SplittableRandom random = new SplittableRandom(seed);
        Schedule estimate = sample.best(loss);
        double[] times = new double[resamples];
        double[] gains = new double[resamples];
        for (int i = 0; i < resamples; i++) {
            progress.report("Resampling the observations", i / (double) resamples);
            Schedule best = sample.resample(random).best(loss);
            times[i] = best.time();
            double flattery = share(loss, sample.observed(best.time())) / share(loss, best);
            gains[i] = Double.isNaN(flattery) ? 0 : 1 - share(loss, estimate) * flattery;
        }
        Arrays.sort(times);
        Arrays.sort(gains);
        int low = (int) ((1 - confidence) / 2 * resamples);
        int high = resamples - 1 - low;
        double gain = loss.gain(estimate);
        return new Bootstrap(
                Math.min(times[low], estimate.time()),
                Math.max(times[high], estimate.time()),
                Math.min(gains[low], gain),
                Math.max(gains[high], gain));
    }

    /** The loss rate as a share of that without rejuvenation. */
    private static double share(Loss loss, Schedule schedule) {
        return loss.rate(schedule) / loss.rate(Schedule.never(schedule.meanLife()));
    }
}
