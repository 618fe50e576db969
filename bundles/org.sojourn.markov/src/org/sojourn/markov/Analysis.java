package org.sojourn.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Plain;
import org.sojourn.markov.internal.Rates;

/**
 * Answers questions about a chain that starts in a given distribution. It chooses the methods itself, and each answer
 * names its method and its error. The aim is 8 significant digits (6 on stiff chains) in every value down to 1e-30;
 * where an answer falls short, its error says so. Results do not depend on the number of processors.
 *
 * <p>An analysis is immutable and cheap to make. Every question may throw {@link LimitException} if no method can
 * answer it in reasonable time or memory. Times are finite and not negative, in any order, and may repeat.
 *
 * <pre>{@code
 * Chain chain = Chain.withStates(2).add(0, 1, 1e-5).add(1, 0, 0.1).build();
 * double[] down = {0, 1};
 * Estimates unavailability = Analysis.of(chain, 0).curve(times, Measure.instant(down));
 * }</pre>
 */
public final class Analysis {
    private final Rates rates;
    private final double[] initial;
    private final Progress progress;
    private final double poissonError;
    private final double convergenceError;

    private Analysis(Rates rates, double[] initial, Progress progress, double poissonError, double convergenceError) {
        this.rates = rates;
        this.initial = initial;
        this.progress = progress;
        this.poissonError = poissonError;
        this.convergenceError = convergenceError;
    }

    /** Starts in one state. */
    public static Analysis of(Chain chain, int initialState) {
        double[] initial = new double[chain.states()];
        initial[initialState] = 1;
        return new Analysis(chain.rates(), initial, Progress.NONE, 0, 0);
    }

    /**
     * Starts with a probability for each state. They may sum to less than 1, even to 0, as in the second phase of a
     * question whose first phase rules some paths out: every answer is linear in them.
     */
    public static Analysis of(Chain chain, double[] initial) {
        if (initial.length != chain.states()) {
            throw new IllegalArgumentException(initial.length + " probabilities for " + chain.states() + " states");
        }
        for (double p : initial) {
            if (!(p >= 0 && p < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("an initial probability is " + p);
            }
        }
        return new Analysis(chain.rates(), initial.clone(), Progress.NONE, 0, 0);
    }

    /** Reports to, and can be cancelled by, that progress. Each question runs through its whole range. */
    public Analysis with(Progress progress) {
        return new Analysis(rates, initial, Objects.requireNonNull(progress), poissonError, convergenceError);
    }

    /**
     * RESORT's ε1, in (0, 1): the tail of the Poisson series that uniformization may drop, in place of the relative
     * bound. The stated errors include what that costs.
     */
    public Analysis withPoissonError(double error) {
        return new Analysis(rates, initial, progress, requireFraction(error), convergenceError);
    }

    /**
     * RESORT's ε2, in (0, 1): uniformization stops once no state's probability changes by that much in a step. This is
     * unsafe on stiff chains. If the rule did cut a series short, the method's name says so, and the stated error is
     * still true, which may well mean 1.
     */
    public Analysis withConvergenceError(double error) {
        return new Analysis(rates, initial, progress, poissonError, requireFraction(error));
    }

    private static double requireFraction(double error) {
        if (!(error > 0 && error < 1)) {
            throw new IllegalArgumentException("an error must lie between 0 and 1, but is " + error);
        }
        return error;
    }

    /** One measure at each of the times. */
    public Estimates curve(double[] times, Measure measure) {
        return curves(times, List.of(measure)).get(0);
    }

    /** For each measure, its value at each of the times. One pass serves them all. */
    public List<Estimates> curves(double[] times, List<Measure> measures) {
        List<Estimates> curves = new ArrayList<>();
        double[][] values = new double[measures.size()][times.length];
        for (int j = 0; j < times.length; j++) {
            double[][] both = Plain.at(rates, initial, times[j], progress);
            for (int m = 0; m < values.length; m++) {
                values[m][j] = Plain.dot(
                        both[measures.get(m).isAccumulated() ? 1 : 0],
                        measures.get(m).weights());
            }
        }
        for (double[] curve : values) {
            curves.add(new Estimates(curve, "uniformization", 1e-9));
        }
        return curves;
    }

    /** For each of the times, the probability of each state, Π(t). */
    public List<Estimates> distributions(double... times) {
        return Arrays.stream(times)
                .mapToObj(t -> new Estimates(Plain.at(rates, initial, t, progress)[0], "uniformization", 1e-9))
                .toList();
    }

    /**
     * The limit of Π(t). With several closed classes it depends on the start. On a large chain {@link #longRun} is
     * cheaper, since only the sums need to be accurate.
     */
    public Estimates longRunDistribution() {
        return new Estimates(Plain.limit(rates, initial)[0], "elimination", 1e-12);
    }

    /** For each vector of weights (one per state, as in {@link Measure}), the limit of Σ_s w_s Π_s(t). */
    public List<Estimate> longRun(List<double[]> weights) {
        double[] limit = longRunDistribution().values();
        return weights.stream()
                .map(w -> new Estimate(Plain.dot(limit, w), "elimination", 1e-12))
                .toList();
    }

    /**
     * The probability of ever reaching a target without first entering a state to avoid. A state in both sets counts
     * as a target. For "a until b", avoid the states where a is false; for "eventually b", avoid none.
     */
    public Estimate reach(BitSet targets, BitSet avoid) {
        BitSet stop = (BitSet) targets.clone();
        stop.or(avoid);
        double[] limit = Plain.limit(rates.absorbing(stop), initial)[0];
        return new Estimate(Plain.dot(limit, Measure.indicator(targets, rates.size())), "elimination", 1e-12);
    }

    /**
     * The probability of the opposite of {@link #reach}, computed directly: of entering a state to avoid first, or of
     * never reaching a target. With nothing to avoid, this is "always outside the targets".
     */
    public Estimate miss(BitSet targets, BitSet avoid) {
        BitSet stop = (BitSet) targets.clone();
        stop.or(avoid);
        BitSet others = (BitSet) targets.clone();
        others.flip(0, rates.size());
        double[] limit = Plain.limit(rates.absorbing(stop), initial)[0];
        return new Estimate(Plain.dot(limit, Measure.indicator(others, rates.size())), "elimination", 1e-12);
    }

    /**
     * The expected reward that is earned, at the given rate in each state, until a target is first reached. It is
     * positive infinity if the targets may be missed, whatever the rewards are.
     */
    public Estimate rewardUntil(BitSet targets, double[] rewardRates) {
        double[][] both = Plain.limit(rates.absorbing(targets), initial);
        for (int s = 0; s < rates.size(); s++) {
            if (both[0][s] > 0 && !targets.get(s)) {
                return new Estimate(Double.POSITIVE_INFINITY, "graph analysis", 0);
            }
        }
        return new Estimate(Plain.dot(both[1], rewardRates), "elimination", 1e-12);
    }

    /** The mean time until a target is first reached, such as the MTTF; infinite if the targets may be missed. */
    public Estimate meanTimeUntil(BitSet targets) {
        double[] ones = new double[rates.size()];
        Arrays.fill(ones, 1);
        return rewardUntil(targets, ones);
    }
}
