package org.sojourn.markov.internal.balance;

import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Rates;

/** Gauss–Seidel sweeps for xQ = 0: each state in turn gets the probability that balances its inflow. */
final class Sweeps {
    /** A state keeps this share of its old probability, or probability could go round a cycle for ever. */
    private static final double KEPT = 0.1;

    /** Row s holds the rates into s. */
    final Rates incoming;
    /** The mean time of a stay in each state. */
    final double[] stays;

    Sweeps(Rates incoming, double[] stays) {
        this.incoming = incoming;
        this.stays = stays;
    }

    /** The nominal seconds of a sweep. */
    double cost() {
        return 1.5 * Budget.SPARSE_ENTRY * (incoming.entries() + 3.0 * stays.length);
    }

    /** No probability is set below {@code least}, so that all stay positive. */
    void forward(double[] x, double least) {
        for (int s = 0; s < x.length; s++) {
            relax(x, s, least);
        }
    }

    void backward(double[] x, double least) {
        for (int s = x.length - 1; s >= 0; s--) {
            relax(x, s, least);
        }
    }

    private void relax(double[] x, int state, double least) {
        x[state] = Math.max(least, KEPT * x[state] + (1 - KEPT) * incoming.dot(state, x) * stays[state]);
    }
}
