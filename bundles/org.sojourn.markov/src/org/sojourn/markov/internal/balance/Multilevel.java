package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.elimination.Elimination;

/**
 * Multilevel aggregation. Sweeps settle the probabilities within groups of closely tied states; the groups form a
 * smaller chain, which is treated in the same way and corrects the probability of each group as a whole. So each time
 * scale of a nearly decomposable chain is settled on the level where it is the fastest. Nothing is subtracted.
 */
final class Multilevel implements Cycle {
    private static final int DIRECT_STATES = 200;
    /** The groups follow the flows, so they are formed anew in the first rounds, and after this many poor ones. */
    private static final int PERIOD = 4;

    private static final double GOOD_PROGRESS = 0.1;

    private final Sweeps finest;
    private final double least;
    private final Progress progress;
    private Level top;
    private int round;
    private double lastChange;

    Multilevel(Sweeps finest, double least, Progress progress) {
        this.finest = finest;
        this.least = least;
        this.progress = progress;
    }

    @Override
    public double improve(double[] x) {
        if (top == null) {
            top = new Level(finest, finest.cost());
        }
        double[] before = x.clone();
        double cost = top.improve(x);
        if (++round < PERIOD) {
            top = null;
        } else if (round % PERIOD == 0) {
            double change = 0;
            for (int s = 0; s < x.length; s++) {
                change = Math.max(change, Math.abs(x[s] - before[s]) / (x[s] + before[s]));
            }
            top = change > GOOD_PROGRESS * lastChange ? null : top;
            lastChange = change;
        }
        return top == null ? 4 * cost : cost;
    }

    private final class Level {
        private final Sweeps sweeps;
        /** A level is visited twice where it has become this much cheaper than the last such level. */
        private final double reference;

        private int[] group;
        /** For each entry, the entry of the coarser chain that it adds to, or −1 within a group. */
        private int[] coarseEntry;

        private Level coarse;

        Level(Sweeps sweeps, double reference) {
            this.sweeps = sweeps;
            this.reference = reference;
        }

        double improve(double[] x) {
            progress.check();
            if (x.length <= DIRECT_STATES) {
                return solveDirectly(x);
            }
            sweeps.forward(x, least);
            sweeps.backward(x, least);
            if (coarse == null) {
                coarsen(x);
            }
            double[] before = restrict(x);
            double[] after = before.clone();
            double cost = 6 * sweeps.cost() + coarse.improve(after);
            if (coarse.reference < reference && after.length > DIRECT_STATES) {
                cost += coarse.improve(after);
            }
            for (int s = 0; s < x.length; s++) {
                x[s] = x[s] / before[group[s]] * after[group[s]];
            }
            sweeps.forward(x, least);
            Dense.scale(x, 1 / Dense.sum(x));
            return cost;
        }

        private double solveDirectly(double[] x) {
            Budget budget = new Budget(Double.POSITIVE_INFINITY, progress);
            double[] exact = Elimination.factor(sweeps.incoming.transposed(), 0, budget)
                    .orElseThrow()
                    .stationary();
            for (int s = 0; s < x.length; s++) {
                x[s] = Math.max(exact[s], least);
            }
            return budget.spent();
        }

        /** Sets the coarser chain's rates for this x, and gives the probability of each group. */
        private double[] restrict(double[] x) {
            double[] total = new double[coarse.sweeps.stays.length];
            for (int s = 0; s < x.length; s++) {
                total[group[s]] += x[s];
            }
            double[] share = new double[x.length];
            for (int s = 0; s < x.length; s++) {
                share[s] = x[s] / total[group[s]];
            }
            Rates coarser = coarse.sweeps.incoming;
            double[] rates = coarser.table();
            Arrays.fill(rates, 0);
            for (int k = 0; k < coarseEntry.length; k++) {
                if (coarseEntry[k] >= 0) {
                    rates[coarseEntry[k]] += share[sweeps.incoming.target(k)] * sweeps.incoming.rate(k);
                }
            }
            double[] stays = coarse.sweeps.stays;
            Arrays.fill(stays, 0);
            for (int k = 0; k < coarser.entries(); k++) {
                rates[k] = Math.max(rates[k], least);
                stays[coarser.target(k)] += rates[k];
            }
            for (int g = 0; g < stays.length; g++) {
                stays[g] = 1 / stays[g];
            }
            return total;
        }

        private void coarsen(double[] x) {
            Aggregates aggregates = new Aggregates(sweeps.incoming, sweeps.stays, x);
            group = aggregates.group;
            coarseEntry = new int[sweeps.incoming.entries()];
            Rates pattern = sweeps.incoming.grouped(group, aggregates.count, coarseEntry);
            Sweeps coarser = new Sweeps(pattern, new double[aggregates.count]);
            coarse = new Level(coarser, coarser.cost() < reference / 3 ? coarser.cost() : reference);
        }
    }
}
