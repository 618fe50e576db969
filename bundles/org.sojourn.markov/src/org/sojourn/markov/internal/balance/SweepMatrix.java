package org.sojourn.markov.internal.balance;

import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.SlicedMatrix;

/** The balance equations, laid out for Gauss–Seidel sweeps. Vectors hold the states in the order of their turns. */
final class SweepMatrix {
    final double[] exits;

    private final SlicedMatrix incoming;
    /**
     * p(1 − p), where p is the probability of a jump backward. Those jumps count only in the next sweep, so a state may
     * run ahead by about their share.
     */
    private final float[] leads;

    SweepMatrix(SlicedMatrix.Rows rows, int[] order, int[] place) {
        incoming = new SlicedMatrix(rows, 1, order, place);
        exits = new double[order.length];
        leads = new float[order.length];
        for (int state = 0; state < order.length; state++) {
            noteExits(rows.rates(), state, place);
        }
    }

    private void noteExits(Rates rates, int state, int[] place) {
        int turn = place[state];
        double exit = 0;
        double backward = 0;
        for (int k = rates.begin(state), end = rates.end(state); k < end; k++) {
            exit += rates.rate(k);
            // The sign of the difference spares a branch that cannot be predicted.
            backward += (place[rates.target(k)] - turn >>> Integer.SIZE - 1) * rates.rate(k);
        }
        exits[turn] = exit;
        leads[turn] = (float) (backward / exit * (1 - backward / exit));
    }

    /** The nominal seconds of a sweep. */
    double cost() {
        return incoming.cost(0, exits.length);
    }

    /**
     * Gives each state in turn the probability that balances its inflow, but no less than a positive number.
     *
     * @param boldness from 0 to 2: each change is overdone by this times the state's lead
     */
    void sweep(double[] x, double least, double boldness) {
        incoming.multiply(x, 0, x.length, new Update(exits, leads, x, least, boldness));
    }

    private record Update(double[] exits, float[] leads, double[] x, double least, double boldness)
            implements SlicedMatrix.Sink {
        @Override
        public void take(int turn, double inflow) {
            double balanced = inflow / exits[turn];
            double change = balanced - x[turn];
            double result = balanced + boldness * leads[turn] * (change < -balanced ? -balanced : change);
            x[turn] = result < least ? least : result;
        }
    }
}
