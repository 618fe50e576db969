package org.sojourn.markov.internal.occupation;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.sojourn.markov.internal.Budget;

/**
 * Two clocks tick at random: one runs while the chain is inside a set of states, and the other while it is outside. The
 * race gives the probability that the inner clock runs out first. It only adds and multiplies probabilities, so a small
 * one keeps its digits.
 *
 * @param tick replaces the probabilities at one tick by those at the next
 * @param cost the nominal seconds of that
 */
record ClockRace(boolean[] inside, Consumer<double[]> tick, double cost) {
    /** Cells with less probability are dropped. There are too few cells for that to show in 1e-30. */
    private static final double NEGLIGIBLE = 1e-55;

    /** The nominal seconds that each cell takes besides its tick. */
    static double overhead(int states) {
        return Budget.SPARSE_ENTRY * (20 + 3.0 * states);
    }

    /**
     * Walks the cells (j, k): the probabilities of the states when j outer and k inner ticks have passed.
     *
     * @param innerEnds the probability that the inner clock allows just k ticks, for k below {@code inner}
     * @param outerLasts the probability that the outer clock allows at least j ticks, for j below {@code outer}
     */
    double run(
            double[] first,
            int inner,
            IntToDoubleFunction innerEnds,
            int outer,
            IntToDoubleFunction outerLasts,
            Budget budget) {
        int n = inside.length;
        // A cell that is null has no probability outside the set.
        double[][] cells = new double[inner][];
        double[] within = new double[n];
        double won = 0;
        int from = 0;
        int to = 0;
        for (int j = 0; j < outer && from <= to; j++) {
            double row = 0;
            double entering = 0;
            int k = from;
            for (; k < inner && (k <= to || entering > NEGLIGIBLE); k++) {
                double[] cell = cells[k] == null ? new double[n] : cells[k];
                if (j + k == 0) {
                    System.arraycopy(first, 0, cell, 0, n);
                } else {
                    for (int s = 0; s < n && k > from; s++) {
                        cell[s] += within[s];
                    }
                    tick.accept(cell);
                }
                cells[k] = cell;
                entering = takeInside(cell, within);
                row += entering * innerEnds.applyAsDouble(k);
                budget.spend(cost + overhead(n));
            }
            won += row * outerLasts.applyAsDouble(j);
            to = k - 1;
            while (from <= to && isNegligible(cells[from])) {
                cells[from++] = null;
            }
            while (from <= to && isNegligible(cells[to])) {
                cells[to--] = null;
            }
            budget.progress().report("The distribution of the downtime", -1);
        }
        return won;
    }

    /** Moves the probabilities of the states inside to {@code within}, and gives their sum. */
    private double takeInside(double[] cell, double[] within) {
        double sum = 0;
        for (int s = 0; s < cell.length; s++) {
            double mass = cell[s] < 1e-200 ? 0 : cell[s];
            within[s] = inside[s] ? mass : 0;
            cell[s] = inside[s] ? 0 : mass;
            sum += within[s];
        }
        return sum;
    }

    private static boolean isNegligible(double[] cell) {
        return Arrays.stream(cell).sum() < NEGLIGIBLE;
    }
}
