package org.sojourn.markov.internal.balance;

import java.util.function.IntFunction;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.FlowOrder;
import org.sojourn.markov.internal.Parallel;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.elimination.Elimination;

/**
 * Iterates towards a stationary distribution from two opposite starts at once: one with all probability near one
 * state, the other with the same flow through every state.
 *
 * <p>A small step between iterates proves nothing, since probability that is trapped in the wrong part of a nearly
 * decomposable chain hardly moves. But the two runs have it trapped in different places, so they keep apart. Their
 * distance, with a margin, is the error estimate. They also share two processors without depending on each other.
 */
final class Iteration {
    static final double TOLERANCE = 5e-9;

    private static final double CAUTION = 3;
    /** Progress is judged over this many rounds. */
    private static final int WINDOW = 30;

    private static final int SWEEPS = 4;
    private static final int DEPTH = 8;
    /** Each run has its own floor, so that they disagree if the floor should ever matter. */
    private static final double[] LEAST = {1e-260, 1e-250};

    private final FlowOrder flow;
    private final Sweeps sweeps;
    private final Goal goal;
    private final Progress progress;
    private final int n;

    Iteration(Rates rates, Goal goal, Progress progress) {
        this.progress = progress;
        n = rates.size();
        flow = FlowOrder.of(rates);
        double[] stays = new double[n];
        for (int i = 0; i < n; i++) {
            stays[i] = 1 / rates.exit(flow.order()[i]);
        }
        sweeps = new Sweeps(rates.transposed(flow.order(), flow.place()), stays);
        this.goal = goal.renumbered(flow.order(), flow.place());
    }

    Balance byGaussSeidel() {
        return iterate(Balance.Method.GAUSS_SEIDEL, 400, run -> x -> {
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                sweeps.forward(x, LEAST[run]);
            }
            return SWEEPS * sweeps.cost();
        });
    }

    Balance byAggregation() {
        return iterate(Balance.Method.MULTILEVEL, 1500, run -> new Multilevel(sweeps, LEAST[run], progress));
    }

    private Balance iterate(Balance.Method method, int maxRounds, IntFunction<Cycle> cycles) {
        Run[] runs = {new Run(concentrated(), cycles.apply(0)), new Run(sweeps.stays.clone(), cycles.apply(1))};
        double[] errors = new double[maxRounds];
        double error = 1;
        double last = 1;
        double spent = 0;
        for (int round = 0; round < maxRounds && error > TOLERANCE && spent < Budget.LIMIT; round++) {
            Parallel.run(0, 2, sweeps.cost(), run -> runs[run].round());
            spent += runs[0].cost + runs[1].cost;
            double step = Math.max(runs[0].step, runs[1].step);
            double apart = goal.distance(runs[0].result, runs[1].result, runs[0].sensitivities);
            // Two runs can also meet in passing, but not twice in a row.
            error = Math.max(CAUTION * Math.max(apart, step), last);
            last = Math.max(apart, step);
            error = error < 1 ? error : 1;
            errors[round] = round == 0 ? error : Math.min(error, errors[round - 1]);
            progress.report("Balance equations", Math.min(1, Math.log(errors[round]) / Math.log(TOLERANCE)));
            if (step < 1e-6 * apart || isHopeless(errors, round)) {
                break;
            }
        }
        double[] best = runs[runs[0].step <= runs[1].step ? 0 : 1].result;
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            x[flow.order()[i]] = best[i] < Precision.NEGLIGIBLE && goal.restart() < 0 ? 0 : best[i];
        }
        return new Balance(x, method, Math.min(1, error + Elimination.error(n)));
    }

    /** Whether, at the pace of the last rounds, the rounds that are left will not do. */
    private static boolean isHopeless(double[] errors, int round) {
        int window = Math.max(WINDOW, round / 3);
        if (round < 2 * window) {
            return false;
        }
        double pace = Math.log(errors[round - window] / errors[round]) / window;
        return pace * 2 * (errors.length - round) < Math.log(errors[round] / TOLERANCE);
    }

    /** What one sweep each way makes of a start in the first state, which leaves no state at 0. */
    private double[] concentrated() {
        double[] x = new double[n];
        int home = flow.place()[0];
        for (int s = 0; s < n; s++) {
            x[s] = sweeps.stays[s] * (s == home ? 1 : 1e-100);
        }
        for (int s = home + 1; s < n; s++) {
            x[s] += sweeps.incoming.dot(s, x) * sweeps.stays[s];
        }
        for (int s = n - 1; s >= 0; s--) {
            x[s] = Math.max(x[s], sweeps.incoming.dot(s, x) * sweeps.stays[s]);
        }
        return x;
    }

    private final class Run {
        private final Cycle cycle;
        private final double[] x;
        private final double[] result = new double[n];
        private final double[] sensitivities = new double[n];
        /** Beyond a few million states, memory counts for more than rounds. */
        private final Acceleration acceleration = new Acceleration(n, n > 4_000_000 ? 3 : DEPTH);

        private double step;
        private double cost;

        Run(double[] start, Cycle cycle) {
            this.cycle = cycle;
            x = start;
        }

        void round() {
            double scale = 1 / Dense.sum(x);
            for (int s = 0; s < n; s++) {
                x[s] *= scale;
                result[s] = x[s];
            }
            cost = cycle.improve(result);
            Dense.scale(result, 1 / Dense.sum(result));
            goal.sensitivities(result, sensitivities);
            step = goal.distance(x, result, sensitivities);
            // Far from the solution the changes are not small, and their combinations mean nothing.
            if (!(step < 0.5)) {
                acceleration.restart();
            }
            acceleration.next(x, result, sensitivities);
        }
    }
}
