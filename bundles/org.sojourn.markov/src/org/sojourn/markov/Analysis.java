package org.sojourn.markov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.Signed;
import org.sojourn.markov.internal.balance.Balance;
import org.sojourn.markov.internal.balance.Passage;
import org.sojourn.markov.internal.timed.SeriesRules;

/**
 * Answers questions about a chain that starts in a given distribution. It chooses the methods itself, and each answer
 * names its method and its error. The aim is 8 significant digits (6 on stiff chains) in every value down to 1e-30;
 * where an answer falls short, its error says so. Results do not depend on the number of processors.
 *
 * <p>An analysis is immutable and cheap to make. Every question may throw {@link org.sojourn.core.LimitException} if no method can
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
    private final Start start;
    private final SeriesRules rules;
    private final Progress progress;

    private Analysis(Rates rates, Start start, SeriesRules rules, Progress progress) {
        this.rates = rates;
        this.start = start;
        this.rules = rules;
        this.progress = progress;
    }

    /** Starts in one state. */
    public static Analysis of(Chain chain, int initialState) {
        return new Analysis(chain.rates(), Start.in(initialState, chain.states()), SeriesRules.NONE, Progress.NONE);
    }

    /**
     * Starts with a probability for each state. They may sum to less than 1, even to 0, as in the second phase of a
     * question whose first phase rules some paths out: every answer is linear in them.
     */
    public static Analysis of(Chain chain, double[] initial) {
        return new Analysis(chain.rates(), Start.of(initial, chain.states()), SeriesRules.NONE, Progress.NONE);
    }

    /** Reports to, and can be cancelled by, that progress. Each question runs through its whole range. */
    public Analysis with(Progress progress) {
        return new Analysis(rates, start, rules, Objects.requireNonNull(progress));
    }

    /**
     * RESORT's ε1, in (0, 1): the tail of the Poisson series that uniformization may drop, in place of the relative
     * bound. The stated errors include what that costs.
     */
    public Analysis withPoissonError(double error) {
        return new Analysis(rates, start, new SeriesRules(requireFraction(error), rules.convergenceError()), progress);
    }

    /**
     * RESORT's ε2, in (0, 1): uniformization stops once no state's probability changes by that much in a step. This is
     * unsafe on stiff chains. If the rule did cut a series short, the method's name says so, and the stated error is
     * still true, which may well mean 1.
     */
    public Analysis withConvergenceError(double error) {
        return new Analysis(rates, start, new SeriesRules(rules.poissonError(), requireFraction(error)), progress);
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
        return new TimedQuestions(rates, start, times, rules, progress).of(measures);
    }

    /** For each of the times, the probability of each state, Π(t). */
    public List<Estimates> distributions(double... times) {
        return new TimedQuestions(rates, start, times, rules, progress).distributions();
    }

    /**
     * The limit of Π(t). With several closed classes it depends on the start. On a large chain {@link #longRun} is
     * cheaper, since only the sums need to be accurate.
     */
    public Estimates longRunDistribution() {
        Balance limit = passage(rates).limit(null);
        Dense.scale(limit.values(), start.mass());
        return new Estimates(limit.values(), limit.method().label(), limit.error());
    }

    /** For each vector of weights (one per state, as in {@link Measure}), the limit of Σ_s w_s Π_s(t). */
    public List<Estimate> longRun(List<double[]> weights) {
        List<Signed> signed =
                weights.stream().map(w -> Signed.of(w, rates.size())).toList();
        List<double[]> parts = signed.stream().flatMap(w -> w.parts().stream()).toList();
        Balance limit = Passage.limitOfSums(rates, start.distribution(), parts, progress);
        return signed.stream()
                .map(w -> net(
                        limit,
                        w.parts().stream()
                                .mapToDouble(part -> Dense.dot(limit.values(), part))
                                .toArray()))
                .toList();
    }

    /**
     * The probability of ever reaching a target without first entering a state to avoid. A state in both sets counts
     * as a target. For "a until b", avoid the states where a is false; for "eventually b", avoid none.
     */
    public Estimate reach(BitSet targets, BitSet avoid) {
        Balance shares = hitOrMiss(targets, avoid);
        return net(shares, shares.values()[0]);
    }

    /**
     * The probability of the opposite of {@link #reach}, computed directly: of entering a state to avoid first, or of
     * never reaching a target. With nothing to avoid, this is "always outside the targets".
     */
    public Estimate miss(BitSet targets, BitSet avoid) {
        Balance shares = hitOrMiss(targets, avoid);
        return net(shares, shares.values()[1]);
    }

    private Balance hitOrMiss(BitSet targets, BitSet avoid) {
        BitSet stop = (BitSet) targets.clone();
        stop.or(avoid);
        return passage(rates.absorbing(stop)).hitOrMiss(targets);
    }

    /**
     * The expected reward that is earned, at the given rate in each state, until a target is first reached. It is
     * positive infinity if the targets may be missed, whatever the rewards are.
     */
    public Estimate rewardUntil(BitSet targets, double[] rewardRates) {
        Signed rewards = Signed.of(rewardRates, rates.size());
        Passage passage = passage(rates.absorbing(targets));
        if (start.mass() == 0 || passage.mayMiss(targets)) {
            return new Estimate(start.mass() == 0 ? 0 : Double.POSITIVE_INFINITY, Balance.Method.GRAPH.label(), 0);
        }
        Balance earned = passage.earned(rewards.parts());
        return net(earned, earned.values());
    }

    /** The mean time until a target is first reached, such as the MTTF; infinite if the targets may be missed. */
    public Estimate meanTimeUntil(BitSet targets) {
        double[] ones = new double[rates.size()];
        Arrays.fill(ones, 1);
        return rewardUntil(targets, ones);
    }

    /**
     * The expected reward that is ever earned. It is infinite if a closed class with a reward can be reached.
     *
     * @throws org.sojourn.core.LimitException if both gains and losses are infinite
     * @since 1.1
     */
    public Estimate totalReward(double[] rewardRates) {
        Signed rewards = Signed.of(rewardRates, rates.size());
        Passage passage = passage(rates);
        boolean gains = passage.earnsForEver(rewards.gains());
        boolean losses = rewards.losses() != null && passage.earnsForEver(rewards.losses());
        if (start.mass() > 0 && (gains || losses)) {
            return new Estimate(Signed.endless(gains, losses), Balance.Method.GRAPH.label(), 0);
        }
        Balance earned = passage.earned(rewards.parts());
        return net(earned, earned.values());
    }

    /**
     * The mean time that is spent in each state before a closed class is entered; 0 within those classes.
     *
     * @since 1.1
     */
    public Estimates meanTimes() {
        Balance times = passage(rates).meanTimes();
        Dense.scale(times.values(), start.mass());
        return new Estimates(times.values(), times.method().label(), times.error());
    }

    private Passage passage(Rates chain) {
        return new Passage(chain, start.distribution(), progress);
    }

    /** The gains less any losses. Each has the source's relative error, and the difference may have far more. */
    private Estimate net(Balance source, double... gainsAndLosses) {
        double gains = gainsAndLosses[0] * start.mass();
        double losses = gainsAndLosses.length > 1 ? gainsAndLosses[1] * start.mass() : 0;
        double value = Signed.requireFinite(gains - losses);
        double error = Precision.relative(source.error() * Math.max(gains + losses, Precision.FLOOR), value);
        return new Estimate(value, source.method().label(), error);
    }
}
