package org.sojourn.markov.internal.elimination;

import java.util.Arrays;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;

/**
 * The triangular factors of σI − Q, with every entry stored as a number that is not negative. The first states were
 * eliminated one by one in sparse form; the rest form a dense block.
 */
public final class Factors {
    private static final double VALLEY = 1e-200;
    private static final double UNDERFLOW = 1e-315;

    /** The states in the order of elimination. */
    final int[] order;
    /** By that order, the total rate out of the state at its turn, σ included. */
    final double[] pivots;
    /** For each sparse pivot, the probabilities of going to each later state. */
    final Entries onward;

    final int[] onwardEnd;
    /** For each sparse pivot, the rates from later states into it. */
    final Entries inward;

    final int[] inwardEnd;
    int sparse;
    /** Onward probabilities above the diagonal, inward rates below it. */
    double[][] dense;

    Factors(int states) {
        order = new int[states];
        pivots = new double[states];
        onward = new Entries(states);
        inward = new Entries(states);
        onwardEnd = new int[states + 1];
        inwardEnd = new int[states + 1];
    }

    /** The nominal seconds of one {@link #solve}. */
    public double solveCost() {
        return Budget.SPARSE_ENTRY * (onward.size + inward.size + 8.0 * order.length)
                + 2 * Budget.DENSE_ENTRY * dense.length * dense.length;
    }

    /** Replaces b by the x with x(σI − Q) = b, for σ &gt; 0. */
    public void solve(double[] b) {
        int[] later = onward.states;
        double[] probabilities = onward.values;
        for (int p = 0; p < sparse; p++) {
            double mass = b[order[p]];
            for (int k = onwardEnd[p], end = onwardEnd[p + 1]; k < end; k++) {
                b[later[k]] += mass * probabilities[k];
            }
        }
        solveDense(b);
        int[] sources = inward.states;
        double[] rates = inward.values;
        for (int p = sparse - 1; p >= 0; p--) {
            double inflow = b[order[p]];
            for (int k = inwardEnd[p], end = inwardEnd[p + 1]; k < end; k++) {
                inflow += b[sources[k]] * rates[k];
            }
            b[order[p]] = inflow / pivots[p];
        }
    }

    private void solveDense(double[] b) {
        int m = dense.length;
        double[] y = new double[m];
        for (int i = 0; i < m; i++) {
            y[i] = b[order[sparse + i]];
        }
        for (int i = 0; i < m; i++) {
            Dense.add(y, y[i], dense[i], i + 1, m);
        }
        for (int i = m - 1; i >= 0; i--) {
            b[order[sparse + i]] = y[i] / pivots[sparse + i];
            Dense.add(y, b[order[sparse + i]], dense[i], 0, i);
        }
    }

    /** The distribution x with xQ = 0, for σ = 0 and an irreducible chain. */
    public double[] stationary() {
        double[] x = stationary(0);
        if (Arrays.stream(x).anyMatch(probability -> probability < VALLEY)) {
            // Rates across so deep a valley may have underflowed. Nothing must hang on what they could have been.
            double[] raised = stationary(UNDERFLOW);
            for (int s = 0; s < x.length; s++) {
                if (Precision.relative(Math.abs(raised[s] - x[s]), x[s]) > Elimination.error(x.length)) {
                    throw Elimination.underflow();
                }
            }
        }
        return x;
    }

    private double[] stationary(double leastRate) {
        WideVector x = new WideVector(order.length);
        x.setOne(order[order.length - 1]);
        for (int i = dense.length - 2; i >= 0; i--) {
            for (int j = i + 1; j < dense.length; j++) {
                x.addProduct(order[sparse + i], order[sparse + j], Math.max(dense[j][i], leastRate));
            }
            x.divide(order[sparse + i], pivots[sparse + i]);
        }
        for (int p = sparse - 1; p >= 0; p--) {
            for (int k = inwardEnd[p]; k < inwardEnd[p + 1]; k++) {
                x.addProduct(order[p], inward.states[k], Math.max(inward.values[k], leastRate));
            }
            x.divide(order[p], pivots[p]);
        }
        return x.normalised();
    }
}
