package org.sojourn.markov.internal.elimination;

import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Parallel;

/** The last, dense part of an {@link Elimination}, in place and a panel of pivots at a time. */
final class DenseElimination {
    /** 650 MB. */
    static final int MAX_STATES = 9000;

    private static final int PANEL = 32;

    final double[] pivots;
    private final double[][] matrix;
    /** The rate of leaving the chain, which becomes a probability when its state is eliminated. */
    private final double[] leak;

    DenseElimination(double[][] matrix, double[] leak) {
        this.matrix = matrix;
        this.leak = leak;
        pivots = new double[matrix.length];
    }

    static double cost(double states) {
        return Budget.DENSE_ENTRY * states * states * (states / 3 + 2 * PANEL);
    }

    /** Gives the number of states eliminated: all, unless a pivot underflows. */
    int run(Budget budget) {
        int m = matrix.length;
        for (int panel = 0; panel < m; panel += PANEL) {
            int first = panel;
            int last = Math.min(m, panel + PANEL);
            for (int i = first; i < last; i++) {
                bypass(i, first, i);
                if (!makePivot(i) && i < m - 1) {
                    return i;
                }
            }
            double cost = cost(m - first) - cost(m - last);
            Parallel.run(last, m, cost / 5, i -> bypass(i, first, last));
            budget.spend(cost);
        }
        return m;
    }

    /** Sends the rates from state i into the pivots {@code first..last-1} on to their successors. */
    private void bypass(int i, int first, int last) {
        double[] row = matrix[i];
        for (int k = first; k < last; k++) {
            if (row[k] != 0) {
                Dense.add(row, row[k], matrix[k], k + 1, last);
                leak[i] += row[k] * leak[k];
            }
        }
        Dense.addRows(row, row, matrix, first, last, last);
    }

    private boolean makePivot(int i) {
        double[] row = matrix[i];
        double total = leak[i];
        for (int j = i + 1; j < row.length; j++) {
            total += row[j];
        }
        pivots[i] = total;
        if (total < Elimination.LEAST_PIVOT) {
            return false;
        }
        for (int j = i + 1; j < row.length; j++) {
            row[j] /= total;
        }
        leak[i] /= total;
        return true;
    }
}
