package org.sojourn.markov.internal.timed;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.SlicedMatrix;

/**
 * The safe cut-off. Once the probabilities of the states that can be left all fall at one rate η (0 unless some state
 * absorbs), all later times follow in closed form.
 *
 * <p>That they change slowly is not enough. If each state's balance is off by at most δ times its probability, then
 * after a time T each probability is off by at most the factor e^{δT}, and that bound decides. Rounding keeps δ above
 * about 1e-15 Λ, so for a very long T it is also shown that the chain forgets where it started, after which the
 * error grows no further.
 */
final class Equilibrium {
    static final String NAME = "uniformization with a safe cut-off";

    /** After this many of the times in which the chain half forgets its start, less than 1e-40 is remembered. */
    private static final double HALVINGS = 133;

    private final Trajectory path;
    /** Π on the states that can be left, Π on the others, and the flow into the others. */
    private final double[] live;

    private final double[] absorbed;
    private final double[] absorbing;
    private final double[] imbalance;
    private final double decay;

    private Equilibrium(Trajectory path) {
        this.path = path;
        int n = path.states();
        live = new double[n];
        absorbed = new double[n];
        absorbing = new double[n];
        imbalance = new double[n];
        for (int s = 0; s < n; s++) {
            (path.exits[s] > 0 ? live : absorbed)[s] = path.probabilities[s];
            for (int k = path.rates.begin(s); k < path.rates.end(s); k++) {
                int target = path.rates.target(k);
                (path.exits[target] > 0 ? imbalance : absorbing)[target] += live[s] * path.rates.rate(k);
            }
        }
        double mass = Dense.sum(live);
        decay = mass > 0 ? Dense.sum(absorbing) / mass : 0;
        for (int s = 0; s < n; s++) {
            imbalance[s] = Math.abs(imbalance[s] - (path.exits[s] - decay) * live[s]);
        }
    }

    /** Finishes the trajectory if it has settled, and tells whether it has. */
    static boolean finish(Trajectory path) {
        Equilibrium equilibrium = new Equilibrium(path);
        double remaining = path.end() - path.time;
        double noise = 32 * Precision.ROUNDING * path.fastest;
        if (noise * remaining <= Precision.AIM / 2) {
            return equilibrium.finish(Precision.AIM / 2 / remaining, remaining, Precision.AIM, false);
        }
        double memory = HALVINGS * path.time;
        boolean mustForget = memory < remaining;
        return equilibrium.finish(noise, Math.min(remaining, memory), Precision.STIFF_AIM, mustForget);
    }

    /** Imbalance up to the given rate δ counts as relative error, and the rest as misplaced probability. */
    private boolean finish(double drift, double horizon, double tolerance, boolean mustForget) {
        double needed = 4 * Precision.ROUNDING * path.fastest;
        double excess = 0;
        for (int s = 0; s < live.length; s++) {
            excess += Math.max(0, imbalance[s] - drift * live[s]);
            needed = live[s] > 0 ? Math.max(needed, Math.min(drift, imbalance[s] / live[s])) : needed;
        }
        if (excess * horizon > tolerance) {
            return false;
        }
        double[] liveValues = path.readout.read(live);
        double[] absorbedValues = path.readout.read(absorbed);
        double[] absorbingValues = path.readout.read(absorbing);
        List<Sample> samples = new ArrayList<>();
        for (double time : path.pendingTimes()) {
            double span = time - path.time;
            double[] values = absorbedValues.clone();
            Dense.add(values, Math.exp(-decay * span), liveValues);
            Dense.add(values, integral(span), absorbingValues);
            double[] gained = new double[path.readout.integrals()];
            Dense.add(gained, span, absorbedValues);
            Dense.add(gained, integral(span), liveValues);
            for (int m = 0; m < gained.length; m++) {
                gained[m] += span * (meanIntegral(span) * absorbingValues[m]);
            }
            // Beyond the horizon, only the error in η goes on adding up.
            double exposure = Math.min(span, horizon) * (span > horizon ? 1 + Math.min(decay * span, 70) : 1);
            Sample sample = path.sample(time, values, gained, Math.expm1(needed * exposure), excess * exposure);
            // Waiting shrinks the misplaced probability, so that must meet the full aim.
            if (!(needed * exposure <= tolerance
                    && path.readout.error(sample) - sample.relativeError() <= Precision.AIM)) {
                return false;
            }
            samples.add(sample);
        }
        if (mustForget && !forgets()) {
            return false;
        }
        samples.forEach(path::record);
        return true;
    }

    /** ∫ e^{−ηu} du from 0 to t. */
    private double integral(double t) {
        return decay * t < 1e-17 ? t : -Math.expm1(-decay * t) / decay;
    }

    /** The mean of {@link #integral} from 0 to t, by its series where the closed form would cancel. */
    private double meanIntegral(double t) {
        double x = decay * t;
        if (x > 0.5) {
            return (1 - integral(t) / t) / decay;
        }
        double sum = 0;
        double term = 0.5;
        for (int k = 3; k < 20; k++) {
            sum += term;
            term *= -x / k;
        }
        return t * sum;
    }

    /**
     * Whether, within the time that has passed, the chance of being in the likeliest state (given no absorption)
     * comes to be the same from every start, within a factor of 2. It walks backward, so it sees all starts at once.
     */
    private boolean forgets() {
        int n = live.length;
        int likeliest = 0;
        double[] alive = new double[n];
        for (int s = 0; s < n; s++) {
            likeliest = live[s] > live[likeliest] ? s : likeliest;
            alive[s] = path.exits[s] > 0 ? 1 : 0;
        }
        if (live[likeliest] == 0) {
            return true;
        }
        double[] there = new double[n];
        there[likeliest] = 1;
        double rate = 1.01 * path.fastest;
        StepMatrix backward = new StepMatrix(SlicedMatrix.Rows.outgoing(path.rates), path.exits, rate);
        Walk arrival = new Walk(backward, there, Readout.of(List.of()));
        Walk survival = new Walk(backward, alive, Readout.of(List.of()));
        for (int step = 1; step <= rate * path.time; step++) {
            path.progress.check();
            arrival.step(false);
            survival.step(false);
            if (step % 64 == 0 && agree(arrival.vector(), survival.vector())) {
                return true;
            }
        }
        return false;
    }

    private static boolean agree(double[] arrival, double[] survival) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int s = 0; s < arrival.length; s++) {
            if (survival[s] > 0) {
                least = Math.min(least, arrival[s] / survival[s]);
                most = Math.max(most, arrival[s] / survival[s]);
            }
        }
        return most > 0 && most <= 2 * least;
    }
}
