package org.sojourn.markov.internal.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Garbage;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.SlicedMatrix;

/**
 * A chain on its way through time. A method moves it forward and records a sample at each wanted time that it passes,
 * so one method can take over where another has stopped.
 */
final class Trajectory {
    final Rates rates;
    final double[] exits;
    /** The largest exit rate. */
    final double fastest;

    final Readout readout;
    final Progress progress;

    /** The present, with Π and the readout's integrals, and their errors as in {@link Sample}. */
    double time;

    double[] probabilities;
    double[] earned;
    double relativeError;
    double misplaced;

    /** Whether the terms of a Chebyshev series have been seen to grow even on its shortest leg. */
    boolean oscillates;

    private StepMatrix stepMatrix;
    private final double[] times;
    private final List<Sample> samples = new ArrayList<>();

    /** Takes a distribution that sums to 1, and times that rise strictly. */
    Trajectory(Rates rates, double[] initial, double[] times, Readout readout, Progress progress) {
        this.rates = rates;
        this.times = times;
        this.readout = readout;
        this.progress = progress;
        exits = rates.exits();
        fastest = Dense.largest(exits);
        probabilities = initial;
        earned = new double[readout.integrals()];
        relativeError = 4 * Precision.ROUNDING * Math.sqrt(rates.size());
        // So soon after the start, a jump is too unlikely to matter, and Poisson weights would underflow.
        while (!isDone() && fastest * nextTime() < 1e-100) {
            double[] values = readout.read(initial);
            double[] integrals = earned.clone();
            Dense.add(integrals, nextTime(), values);
            record(values, integrals, 0, fastest * nextTime());
        }
    }

    /** Λ. It lies a little above every exit rate, so that P is aperiodic. */
    double uniformRate() {
        return Math.min(1.01 * fastest, Double.MAX_VALUE);
    }

    StepMatrix stepMatrix() {
        if (stepMatrix == null) {
            Garbage.collect(rates.entries());
            stepMatrix = new StepMatrix(SlicedMatrix.Rows.incoming(rates), exits, uniformRate());
        }
        return stepMatrix;
    }

    /** Gives the way back to the present, for a method whose accuracy shows only at the end. */
    Runnable mark() {
        Sample present = new Sample(time, probabilities, earned.clone(), relativeError, misplaced);
        int recorded = samples.size();
        return () -> {
            time = present.time();
            probabilities = present.instant();
            earned = present.accumulated();
            relativeError = present.relativeError();
            misplaced = present.misplaced();
            samples.subList(recorded, samples.size()).clear();
        };
    }

    /** The largest relative error among the values so far. */
    double worstError() {
        return samples.stream().mapToDouble(readout::ownError).max().orElse(0);
    }

    int states() {
        return rates.size();
    }

    boolean isDone() {
        return samples.size() == times.length;
    }

    double nextTime() {
        return times[samples.size()];
    }

    double end() {
        return times[times.length - 1];
    }

    /** The times that have no sample yet. */
    double[] pendingTimes() {
        return Arrays.copyOfRange(times, samples.size(), times.length);
    }

    /** Λ times the time that is left: about the number of steps that uniformization needs. */
    double stiffness() {
        return fastest * (end() - time);
    }

    /** The sample for a later time, given what has been gained in integrals and in errors since the present. */
    Sample sample(double at, double[] instant, double[] gained, double addedError, double addedMisplaced) {
        double[] integrals = earned.clone();
        Dense.add(integrals, 1, gained);
        return new Sample(at, instant, integrals, relativeError + addedError, misplaced + addedMisplaced);
    }

    /** Records the {@link #sample} for the next wanted time. */
    void record(double[] instant, double[] gained, double addedError, double addedMisplaced) {
        record(sample(nextTime(), instant, gained, addedError, addedMisplaced));
    }

    void record(Sample sample) {
        samples.add(sample);
    }

    /** Makes a later time the present. */
    void moveTo(double at, double[] distribution, double[] gained, double addedError, double addedMisplaced) {
        time = at;
        probabilities = distribution;
        Dense.add(earned, 1, gained);
        relativeError += addedError;
        misplaced += addedMisplaced;
    }

    Solution solution(String method) {
        return new Solution(samples, method);
    }
}
