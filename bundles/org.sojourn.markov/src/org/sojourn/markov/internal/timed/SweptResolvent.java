package org.sojourn.markov.internal.timed;

import java.util.Optional;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;

/**
 * A resolvent by Gauss–Seidel sweeps, for chains that fill in too much to be eliminated. It serves where the fast
 * states are only passed through, as in recovery after a failure, and gives up where the chain cycles fast.
 *
 * <p>A sweep follows about one jump, so probability may yet have to move as many times the last change as there are
 * jumps within a step. The error estimate takes that factor, or the one from the observed convergence if it is larger.
 *
 * @param incoming the transposed rates
 */
record SweptResolvent(Rates incoming, double[] exits, double step) implements Resolvent {
    private static final int TYPICAL_ROUNDS = 4;
    private static final int MAX_ROUNDS = 60;
    private static final double TOLERANCE = 2e-14;
    /** Rounding keeps the changes from falling below this. */
    private static final double NOISE = 16 * Precision.ROUNDING;

    static Source source(Trajectory path) {
        Rates incoming = path.rates.transposed();
        return (step, budget) -> Optional.of(new SweptResolvent(incoming, path.exits, step));
    }

    /** The nominal seconds of a typical product. */
    static double cost(Rates rates) {
        return TYPICAL_ROUNDS * 3 * Budget.SPARSE_ENTRY * (rates.entries() + 5.0 * rates.size());
    }

    @Override
    public double multiply(double[] x, double[] product, double[] scale, Budget budget) {
        int n = x.length;
        System.arraycopy(x, 0, product, 0, n);
        double live = 0;
        double absorbing = 0;
        double size = 0;
        for (int s = 0; s < n; s++) {
            live += exits[s] > 0 ? scale[s] : 0;
            absorbing += exits[s] > 0 ? 0 : step * incoming.dot(s, scale);
            size = Math.max(size, Math.abs(x[s]) / scale[s]);
        }
        double jumps = 1 + step * Dense.dot(scale, exits) / live;
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS && budget.spend(cost(incoming) / TYPICAL_ROUNDS); round++) {
            double change = 0;
            for (int i = 1 - n; i < n; i++) {
                int s = n - 1 - Math.abs(i);
                double balanced = (x[s] + step * incoming.dot(s, product)) / (1 + step * exits[s]);
                change = Math.max(change, Math.abs(balanced - product[s]) / scale[s]);
                product[s] = balanced;
            }
            double error = change * Math.max(jumps, 1 / (1 - Math.min(change / previous, 0.99)));
            if (round > 0 && error <= TOLERANCE || change <= NOISE * size * Math.sqrt(1 + round)) {
                return Math.max(change, Precision.ROUNDING * size) * jumps + Math.min(error, TOLERANCE);
            }
            previous = change;
            conserve(x, product, scale, live + absorbing);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** R keeps the sum of a vector, which sweeps are slowest to get right. The states that can be left make up for it. */
    private void conserve(double[] x, double[] product, double[] scale, double weight) {
        double defect = 0;
        for (int s = 0; s < x.length; s++) {
            defect += exits[s] > 0 ? x[s] - product[s] : -step * incoming.dot(s, product);
        }
        for (int s = 0; s < x.length; s++) {
            product[s] += exits[s] > 0 ? defect / weight * scale[s] : 0;
        }
    }
}
