package org.sojourn.markov.internal.timed;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Lumping;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;

/**
 * The way in to all questions about given times. In a large chain most states are too unlikely to matter, so it is
 * first solved on ever larger sets of its likely states, until the probability of leaving the set proves that.
 * States that the readout cannot tell apart are lumped.
 */
public final class Transient {
    private static final int FIRST_SIZE = 250;
    private static final int GROWTH = 4;
    /** Chains that take fewer nominal seconds than this are solved whole at once. */
    private static final double QUICK = 0.05;

    /** After a set that is left with less than this probability, a larger one is likely to succeed. */
    private static final double NEARLY_CLOSED = 1e-4;
    /** Otherwise the next one may take half of this many seconds. */
    private static final double SPECULATIVE = 30;

    /** Lumping may take as long as this many products with the matrix. */
    private static final int LUMPING_STEPS = 300;

    /** A chain with fewer transitions is lumped in a moment. */
    private static final int FEW_ENTRIES = 200_000;

    private final Rates rates;
    private final double[] initial;
    private final double[] times;
    private final Readout readout;
    private final Progress progress;

    private boolean lumped;
    /** Whether the states that cannot be reached have been dropped. */
    private boolean trimmed;
    /** Whether a good part of the chain has been seen to oscillate, so that the whole will. */
    private boolean oscillates;

    /** The most accurate solution on likely states so far. */
    private Solution best;

    private double bestError = Double.POSITIVE_INFINITY;

    /** Takes a distribution that sums to 1, and at least one time, in strictly rising order. */
    public Transient(Rates rates, double[] initial, double[] times, Readout readout, Progress progress) {
        this.rates = rates;
        this.initial = initial;
        this.times = times;
        this.readout = readout;
        this.progress = progress;
    }

    public Solution solve(SeriesRules rules) {
        if (rates.size() <= FIRST_SIZE || rules.isSet()) {
            return solveWhole(rules);
        }
        double wholeCost = new MethodChoice(new Trajectory(rates, initial, times, readout, progress), 0).sureCost();
        if (wholeCost < QUICK) {
            return solveWhole(rules);
        }
        if (!trimmed && rates.entries() < 2L * rates.size() && absorbing() > rates.size() / 4) {
            Projection reached = new Projection(rates, initial, readout, rates.reachable(initial), false);
            Transient part = reached.question(times, progress);
            part.trimmed = true;
            return reached.lift(part.solve(rules));
        }
        // Lumping takes passes over the whole chain, which the likely states may not need at all.
        if (wholeCost > SPECULATIVE || rates.entries() < FEW_ENTRIES) {
            return solveLumped(wholeCost).or(() -> onLikelyStates(wholeCost)).orElseGet(() -> solveWhole(rules));
        }
        return onLikelyStates(wholeCost).or(() -> solveLumped(wholeCost)).orElseGet(() -> solveWhole(rules));
    }

    private int absorbing() {
        int count = 0;
        for (int s = 0; s < rates.size(); s++) {
            count += rates.length(s) == 0 ? 1 : 0;
        }
        return count;
    }

    private Optional<Solution> solveLumped(double wholeCost) {
        if (readout.isDistribution() || lumped) {
            return Optional.empty();
        }
        List<double[]> weights =
                readout.sums().stream().map(Readout.Sum::weights).toList();
        if (rates.entries() >= FEW_ENTRIES
                && wholeCost <= SPECULATIVE
                && !Lumping.isPromising(rates, weights, progress)) {
            return Optional.empty();
        }
        double seconds = Math.min(wholeCost / 20, LUMPING_STEPS * Budget.SPARSE_ENTRY * rates.entries());
        return Lumping.of(rates, weights, new Budget(seconds, progress)).map(lumping -> {
            Readout ofBlocks = readout.projected(lumping.leaders(), false);
            Transient blocks = new Transient(lumping.rates(), lumping.totals(initial), times, ofBlocks, progress);
            blocks.lumped = true;
            blocks.trimmed = trimmed;
            return blocks.solve(SeriesRules.NONE);
        });
    }

    private Optional<Solution> onLikelyStates(double wholeCost) {
        return rates.size() > 2 * GROWTH * FIRST_SIZE && solveLikelyStates(wholeCost)
                ? Optional.of(best)
                : Optional.empty();
    }

    private Solution solveWhole(SeriesRules rules) {
        Projection all = new Projection(rates, initial, readout, rates.reachable(initial), false);
        Trajectory path = all.trajectory(times, progress);
        path.oscillates = oscillates;
        double stiffness = path.stiffness();
        MethodChoice choice = new MethodChoice(path, Budget.LIMIT);
        double cost = choice.sureCost();
        Optional<Solution> solution = choice.solve(rules).map(all::lift);
        if (solution.isEmpty() && bestError > Precision.WORST) {
            throw new LimitException(
                    "No method reaches time " + Numbers.format(path.end(), 4) + " on this chain of "
                            + Words.count(path.states(), "state") + ": its fastest rate times that time is "
                            + Numbers.format(Math.min(stiffness, Double.MAX_VALUE), 2) + ", which would take about "
                            + Words.duration(Math.min(cost, 1e30)) + ".",
                    "Ask for shorter times, treat the fastest transitions as instantaneous, or make the model smaller.");
        }
        return solution.orElse(best);
    }

    private boolean solveLikelyStates(double wholeCost) {
        LikelyStates likely = new LikelyStates(rates, initial);
        TrialWalks walks = new TrialWalks(rates, initial, times[times.length - 1]);
        double outside = 0;
        int size = FIRST_SIZE;
        while (isPromising(size, outside, wholeCost)) {
            BitSet kept = likely.likeliest(size);
            if (likely.isExhausted()) {
                return false;
            }
            double leaving = walks.leaving(kept);
            if (leaving > 0) {
                outside = leaving;
                size *= GROWTH;
                continue;
            }
            Projection part = new Projection(rates, initial, readout, kept, true);
            double limit = Math.min(wholeCost, outside < NEARLY_CLOSED ? Budget.LIMIT : SPECULATIVE) / 2;
            Trajectory path = part.trajectory(times, progress);
            MethodChoice choice = new MethodChoice(path, limit);
            Solution solution = choice.solve(SeriesRules.NONE).map(part::lift).orElse(null);
            oscillates = path.oscillates && size > rates.size() / 50;
            if (solution == null) {
                break;
            }
            outside = solution.samples().getLast().misplaced();
            double error = 0;
            double ownError = 0;
            for (Sample sample : solution.samples()) {
                error = Math.max(error, readout.error(sample));
                ownError = Math.max(ownError, sample.relativeError());
            }
            if (error < bestError) {
                best = solution;
                bestError = error;
            }
            if (error - ownError <= Precision.AIM) {
                return true;
            }
            size = error - ownError < 1000 * Precision.AIM ? size + size / 2 : size * GROWTH;
        }
        return bestError <= Precision.STIFF_AIM && wholeCost > Budget.LIMIT / 10;
    }

    /** The nearer a set comes to the whole chain, the more its forerunner must have held to be worth the cost. */
    private boolean isPromising(int size, double outside, double wholeCost) {
        double share = (double) size / rates.size();
        if (outside > 0.5) {
            return share <= 0.04 || size <= GROWTH * FIRST_SIZE && wholeCost > SPECULATIVE;
        }
        return share <= (wholeCost > Budget.LIMIT ? 0.5 : outside < NEARLY_CLOSED ? 0.35 : 0.125);
    }
}
