package org.sojourn.markov.internal.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Words;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Garbage;
import org.sojourn.markov.internal.Lumping;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.elimination.Elimination;

/**
 * The stationary distribution of an irreducible chain. Elimination is exact up to rounding, so it goes first where it
 * is cheap. Gauss–Seidel is the fastest on large chains that mix well. Chains that are nearly decomposable defeat it,
 * and go to elimination with more patience, or else to multilevel aggregation.
 */
final class Stationary {
    private static final double QUICK = 0.15;
    private static final double PATIENT = 3;
    private static final double LAST_RESORT = 120;
    /** Larger chains fill in too much for a quick elimination, unless they are nearly as thin as a path. */
    static final int QUICK_STATES = 20_000;

    /** Smaller chains are not wide enough for {@link Cells} to pay. */
    private static final int WIDE_STATES = 1_000_000;

    /** Larger chains are first searched for equivalent states, for the time of so many sweeps. */
    private static final int LUMPED_STATES = 2000;

    private static final int LUMPING_SWEEPS = 150;

    private static final int QUICK_ROUNDS = 60;
    private static final int PATIENT_ROUNDS = 300;

    private static final Balance UNSOLVED = new Balance(new double[0], Balance.Method.GAUSS_SEIDEL, 1);

    private Stationary() {}

    /** Where the goal has sums, only those and the restart's probability are right, since states may be lumped. */
    static Balance solve(Rates rates, Goal goal, Progress progress) {
        if (goal.sums() == null || rates.size() <= LUMPED_STATES) {
            return solveWhole(rates, goal, progress);
        }
        List<double[]> kept = new ArrayList<>(goal.sums());
        if (goal.restart() >= 0) {
            kept.add(new double[rates.size()]);
            kept.getLast()[goal.restart()] = 1;
        }
        double seconds = LUMPING_SWEEPS * Budget.SPARSE_ENTRY * (rates.entries() + rates.size());
        boolean tried = rates.size() <= QUICK_STATES || Lumping.isPromising(rates, kept, progress);
        Lumping lumping =
                tried ? Lumping.of(rates, kept, new Budget(seconds, progress)).orElse(null) : null;
        if (lumping == null) {
            return solveWhole(rates, goal, progress);
        }
        Garbage.collect(rates.entries());
        int[] leaders = lumping.leaders();
        int restart = goal.restart() < 0 ? -1 : lumping.block(goal.restart());
        Goal lumped = new Goal(Goal.gather(goal.sums(), leaders, leaders.length), restart);
        Balance blocks = leaders.length == 1
                ? new Balance(new double[] {1}, Balance.Method.GRAPH, 0)
                : solveWhole(lumping.rates(), lumped, progress);
        return new Balance(lumping.spread(blocks.values()), blocks.method(), blocks.error());
    }

    private static Balance solveWhole(Rates rates, Goal goal, Progress progress) {
        int n = rates.size();
        Optional<Balance> exact = Optional.empty();
        if (n <= QUICK_STATES || rates.entries() <= 2.5 * n) {
            exact = eliminate(rates, n <= QUICK_STATES ? QUICK : QUICK + 6e-7 * n, progress);
        }
        if (exact.isPresent()) {
            return exact.get();
        }
        boolean sweepable = !Traps.exist(rates, progress);
        if (sweepable && FlowOrder.isOwnOrderPromising(rates)) {
            Balance quick = new Iteration(rates, goal, true, progress).byGaussSeidel(QUICK_ROUNDS);
            if (quick.error() <= goal.tolerance()) {
                return quick;
            }
        }
        Iteration iteration = new Iteration(rates, goal, false, progress);
        Optional<Balance> twoLevel = n < WIDE_STATES ? Optional.empty() : iteration.byCells();
        Balance best = twoLevel.orElseGet(() -> sweepable ? iteration.byGaussSeidel(PATIENT_ROUNDS) : UNSOLVED);
        if (best.error() <= goal.tolerance()) {
            return best;
        }
        exact = eliminate(rates, PATIENT, progress);
        if (exact.isPresent()) {
            return exact.get();
        }
        Balance aggregated = iteration.byAggregation();
        best = aggregated.error() < best.error() ? aggregated : best;
        if (best.error() > Precision.STIFF_AIM) {
            best = eliminate(rates, LAST_RESORT, progress).orElse(best);
        }
        if (best.error() > Precision.WORST) {
            throw new LimitException(
                    "The balance equations of " + Words.count(n, "state") + " do not converge, and eliminating them"
                            + " would take more than " + Words.duration(LAST_RESORT) + " or too much memory.",
                    "Make the model smaller, or treat its fastest transitions as instantaneous.");
        }
        return best;
    }

    static Optional<Balance> eliminate(Rates rates, double seconds, Progress progress) {
        if (seconds > QUICK) {
            progress.report("Elimination", -1);
        }
        return Elimination.factor(rates, 0, new Budget(seconds, progress))
                .map(f -> new Balance(f.stationary(), Balance.Method.ELIMINATION, Elimination.error(rates.size())));
    }
}
