package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Garbage;
import org.sojourn.markov.internal.Parallel;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.SlicedMatrix;

/**
 * Iterates towards a stationary distribution from two starts at once: one with the same flow through every state, and
 * one far from that.
 *
 * <p>A small step between iterates proves nothing, since probability that is trapped in the wrong part of a nearly
 * decomposable chain hardly moves. But the two runs have it trapped in different places, so they keep apart. Their
 * distance, with a margin, is the error estimate. They also share two processors without depending on each other.
 *
 * <p>Under Gauss–Seidel the slower run is only a scout. Once the two agree roughly in every state that carries any
 * weight, nothing is trapped, and it is dropped. The other goes on alone, and its error is its step times twice the largest
 * factor by which the steps fell short of the distance.
 */
final class Iteration {
    private static final double CAUTION = 3;
    /** Both runs share the rounding of the rates, so their distance does not show it. */
    private static final double LEAST_ERROR = 1e-11;
    /** Progress is judged over at least this many rounds. */
    private static final int WINDOW = 20;

    /** With smaller steps than this, the runs are compared in every round. */
    private static final double NEAR = 1e-3;
    /** Two runs agree roughly in a state if they differ by less than this share. */
    private static final double AGREED = 3e-3;

    /** The part of one state's first flow on which the runs may still disagree. */
    private static final double STRAY = 1e-4;

    private static final double SHRINKING = 1.5;

    /** Where the distance exceeds the steps by more than this, one run alone cannot judge its error. */
    private static final double BRISK = 8;

    private static final int DEPTH = 6;
    /** From this many states on, the history starts short, which saves memory where rounds are quick. */
    private static final int LARGE = 250_000;
    /** The most numbers in the history of one run: beyond a few million states, memory counts for more than rounds. */
    private static final int HISTORY = 40_000_000;
    /** Each run has its own floor for probabilities, so that they disagree if the floor should ever matter. */
    private static final double[] LEAST = {1e-260, 1e-250};

    private final Rates rates;
    private final int[] order;
    private final int home;
    private final boolean trapless;
    private final boolean reversible;
    private final SweepMatrix matrix;
    private final Goal goal;
    private final Progress progress;
    private final int n;

    /** Sweeps the states in their own order, or else in one that is made for it. */
    Iteration(Rates rates, Goal goal, boolean ownOrder, Progress progress) {
        this.rates = rates;
        this.progress = progress;
        n = rates.size();
        SlicedMatrix.Rows incoming = SlicedMatrix.Rows.incoming(rates);
        progress.check();
        FlowOrder flow = new FlowOrder(rates, incoming, ownOrder);
        order = flow.order;
        home = flow.place[flow.home];
        trapless = flow.trapless;
        reversible = flow.reversible;
        progress.check();
        matrix = new SweepMatrix(incoming, order, flow.place);
        this.goal = goal.renumbered(order, flow.place);
    }

    Balance byGaussSeidel(int maxRounds) {
        double boldness = reversible ? RelaxedSweeps.BOLD : 0;
        return iterate(
                Balance.Method.GAUSS_SEIDEL,
                maxRounds,
                this::concentrated,
                run -> new RelaxedSweeps(matrix, LEAST[run], boldness, progress));
    }

    /**
     * Gauss–Seidel with the correction by {@link Cells}, or nothing where that does not suit. A cell could scale a small
     * trap down with its surroundings, unseen by both runs, so this is only for chains in which no likely jumps trap.
     */
    Optional<Balance> byCells() {
        if (!trapless) {
            return Optional.empty();
        }
        return Cells.of(rates, order, 0.01 + 3 * RelaxedSweeps.SWEEPS * matrix.cost(), progress)
                .map(cells -> iterate(Balance.Method.TWO_LEVEL, 300, this::scattered, run -> withCells(cells, run)));
    }

    private Cycle withCells(Cells cells, int run) {
        RelaxedSweeps sweeps = new RelaxedSweeps(matrix, LEAST[run], 0, progress);
        return x ->
                sweeps.sweep(x, RelaxedSweeps.SWEEPS / 2) + cells.correct(x, LEAST[run], progress) + sweeps.improve(x);
    }

    Balance byAggregation() {
        Sweeps sweeps = new Sweeps(rates.select(order, Dense.inverse(order), n).transposed(), stays());
        return iterate(
                Balance.Method.MULTILEVEL, 1000, this::scattered, run -> new Multilevel(sweeps, LEAST[run], progress));
    }

    private Balance iterate(
            Balance.Method method, int maxRounds, Supplier<double[]> otherStart, IntFunction<Cycle> cycles) {
        int depth = Math.clamp(HISTORY / n, 2, n < LARGE ? DEPTH : DEPTH - 1);
        int firstDepth = n < LARGE ? depth : 2;
        Garbage.collect(rates.entries());
        AcceleratedRun[] runs = new AcceleratedRun[2];
        both(run -> runs[run] = new AcceleratedRun(
                run == 0 ? otherStart.get() : stays(), cycles.apply(run), goal, matrix.exits, firstDepth, depth));
        double[] spent = new double[2];
        double[] leastErrors = new double[maxRounds];
        double error = 1;
        double gap = 1;
        double lag = 1;
        int round = 0;
        for (; round < maxRounds && error > goal.tolerance() && Dense.sum(spent) < Budget.LIMIT; round++) {
            // A run that is far ahead waits for the other.
            double ahead = Math.min(1e-11, 1e-6 * largerStep(runs));
            both(run -> spent[run] += runs[run].step() < ahead ? 0 : runs[run].round());
            double step = largerStep(runs);
            double lastGap = gap;
            // The distance costs a pass, and cannot end the iteration while the steps are large.
            if (step < NEAR || round % 4 == 0) {
                gap = Math.max(step, runs[0].importance().distance(runs[1].importance(), 0));
                lag = step < NEAR && step > 0 ? Math.max(lag, gap / step) : lag;
            }
            // Two runs can also meet in passing, but not twice in a row.
            error = Precision.relative(Math.max(CAUTION * Math.max(gap, step), lastGap / CAUTION), 1);
            // They do so more often where one slow mode is all that is left, and the steps then tell more.
            error = Math.min(1, Math.max(error, 2 * lag * leader(runs).step()));
            if (error <= goal.tolerance() && hasStrayFlow(runs, round)) {
                error = 2 * goal.tolerance();
            }
            if (method == Balance.Method.GAUSS_SEIDEL
                    && error > goal.tolerance()
                    && step < NEAR
                    && lag <= BRISK
                    && agree(runs)
                    && !hasStrayFlow(runs, round)) {
                AcceleratedRun leader = leader(runs);
                Arrays.fill(runs, null);
                return finishAlone(leader, lag, maxRounds - round);
            }
            leastErrors[round] = round == 0 ? error : Math.min(error, leastErrors[round - 1]);
            progress.report(
                    "Balance equations", Math.min(1, Math.log(leastErrors[round]) / Math.log(goal.tolerance())));
            boolean trapped = step < 1e-6 * Math.min(gap, 1);
            boolean draining = step > 0.02 && step < 1;
            if (trapped || !draining && isHopeless(leastErrors, round)) {
                break;
            }
        }
        // Sweeps that have stalled far from the aim may have left both runs in the same wrong place.
        double trusted = method == Balance.Method.GAUSS_SEIDEL ? Precision.STIFF_AIM : Precision.WORST;
        boolean unsure = error > trusted || error > goal.tolerance() && hasStrayFlow(runs, round);
        return new Balance(distribution(leader(runs)), method, unsure ? 1 : Math.max(error, LEAST_ERROR));
    }

    private static AcceleratedRun leader(AcceleratedRun[] runs) {
        return runs[runs[0].step() <= runs[1].step() ? 0 : 1];
    }

    /**
     * Whether the runs differ grossly in states that could be a trap. One whose states are fast holds next to no
     * probability at the start, but its share of the flow is at least 1/n. Each extrapolation can shrink that at random.
     */
    private boolean hasStrayFlow(AcceleratedRun[] runs, int rounds) {
        return runs[1].importance().strayFlow(runs[0].importance())
                > STRAY / n / Math.pow(SHRINKING, Math.min(rounds, 100));
    }

    private boolean agree(AcceleratedRun[] runs) {
        return CAUTION * runs[0].importance().distance(runs[1].importance(), AGREED) <= goal.tolerance()
                && CAUTION * runs[1].importance().distance(runs[0].importance(), AGREED) <= goal.tolerance();
    }

    private Balance finishAlone(AcceleratedRun run, double knownLag, int maxRounds) {
        double lag = 2 * knownLag;
        double error = CAUTION * lag * run.step();
        for (int round = 0; round < maxRounds && (round == 0 || error > goal.tolerance()); round++) {
            double lastStep = run.step();
            run.round();
            // The leap of an extrapolation shows an error that the steps had not, and a long one tells of more to come.
            double reach = lastStep > LEAST_ERROR ? run.leap() / lastStep : 0;
            lag = Math.max(lag, reach * Math.clamp(reach, 1, BRISK));
            error = Precision.relative(lag * Math.max(CAUTION * run.step(), lastStep / CAUTION), 1);
            progress.report("Balance equations", Math.min(1, Math.log(error) / Math.log(goal.tolerance())));
        }
        // A last step can be small by chance, so no more is claimed than was aimed at.
        return new Balance(distribution(run), Balance.Method.GAUSS_SEIDEL, Math.max(error, goal.tolerance()));
    }

    private void both(IntConsumer task) {
        Parallel.run(0, 2, RelaxedSweeps.SWEEPS * matrix.cost(), task);
    }

    private static double largerStep(AcceleratedRun[] runs) {
        return Math.max(runs[0].step(), runs[1].step());
    }

    private double[] distribution(AcceleratedRun run) {
        double[] x = run.retire();
        double scale = 1 / run.importance().total;
        for (int i = 0; i < n; i++) {
            double probability = run.result()[i] * scale;
            x[order[i]] = probability < Precision.NEGLIGIBLE && goal.restart() < 0 ? 0 : probability;
        }
        return x;
    }

    /** Whether, at twice the pace of the last rounds, the rounds that are left will not do. */
    private boolean isHopeless(double[] errors, int round) {
        int window = Math.max(WINDOW, round / 3);
        if (round < 2 * window) {
            return false;
        }
        double pace = Math.log(errors[round - window] / errors[round]) / window;
        return pace * 2 * (errors.length - round) < Math.log(errors[round] / goal.tolerance());
    }

    /** The mean time of a stay in each state, which as a start has the same flow through all of them. */
    private double[] stays() {
        double[] stays = new double[n];
        for (int i = 0; i < n; i++) {
            stays[i] = 1 / matrix.exits[i];
        }
        return stays;
    }

    /** Aggregation cannot group states that have no flow yet, so its other start only differs at random. */
    private double[] scattered() {
        double[] x = stays();
        SplittableRandom random = new SplittableRandom(n);
        for (int i = 0; i < n; i++) {
            x[i] *= Math.exp(4 * random.nextDouble() + 4.0 * i / n);
        }
        return x;
    }

    /** All probability near one state. */
    private double[] concentrated() {
        double[] x = stays();
        Dense.scale(x, 1e-100);
        for (int sweep = 0; sweep < 2; sweep++) {
            x[home] = 1 / matrix.exits[home];
            matrix.sweep(x, LEAST[0], 0);
        }
        x[home] = 1 / matrix.exits[home];
        return x;
    }
}
