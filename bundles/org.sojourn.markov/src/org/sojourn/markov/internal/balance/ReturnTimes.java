package org.sojourn.markov.internal.balance;

import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.Rates;

/**
 * Proven bounds on the mean time that each state takes to reach a centre. If some v ≥ 0 has Qv ≤ −δ in all other
 * states, state s takes no longer than v_s / δ (Foster's criterion). Where repairs outrun failures, the time along the
 * jumps that lead nearer is nearly such a v, and a few sweeps make it one.
 */
final class ReturnTimes {
    private static final int TRIES = 4;
    private static final int SWEEPS = 3;

    private final Rates rates;
    /** The centre, and then the other states by their number of likely jumps to it. */
    final int[] order;
    /** v, which is positive once known, but for the centre's. */
    private final double[] times;
    /** δ. */
    private double slowest;

    private ReturnTimes(Rates rates, int centre) {
        this.rates = rates;
        order = new int[rates.size()];
        order[0] = centre;
        times = new double[rates.size()];
    }

    /** The bounds, if any are found. They also prove that all states lead to the centre. */
    static Optional<ReturnTimes> of(Rates rates, int centre, Progress progress) {
        ReturnTimes bounds = new ReturnTimes(rates, centre);
        if (!bounds.guess(progress)) {
            return Optional.empty();
        }
        for (int tries = 1; !bounds.falls(); tries++) {
            if (tries == TRIES) {
                return Optional.empty();
            }
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                progress.check();
                bounds.sweep();
            }
        }
        return Optional.of(bounds);
    }

    /** No less than the mean time from a state to the centre. */
    double from(int state) {
        return times[state] / slowest;
    }

    /** Searches breadth first against the likely jumps, and tells whether that found all states. */
    private boolean guess(Progress progress) {
        Rates incoming = rates.transposed();
        progress.check();
        int found = 1;
        for (int i = 0; i < found; i++) {
            found = addSources(incoming, order[i], found);
        }
        return found == order.length;
    }

    private int addSources(Rates incoming, int state, int known) {
        int found = known;
        for (int k = incoming.begin(state), end = incoming.end(state); k < end; k++) {
            int source = incoming.target(k);
            if (times[source] == 0 && source != order[0] && settle(source, incoming.rate(k))) {
                order[found++] = source;
            }
        }
        return found;
    }

    /** If a jump at that rate is likely, gives the state its time as if jumps to unknown states were not made. */
    private boolean settle(int state, double rate) {
        double exit = 0;
        double nearer = 0;
        double onward = 1;
        for (int k = rates.begin(state), end = rates.end(state); k < end; k++) {
            double time = times[rates.target(k)];
            exit += rates.rate(k);
            nearer += time > 0 || rates.target(k) == order[0] ? rates.rate(k) : 0;
            onward += rates.rate(k) * time;
        }
        times[state] = rate >= FlowOrder.LIKELY * exit ? onward / nearer : 0;
        return times[state] > 0;
    }

    private void sweep() {
        for (int i = 1; i < order.length; i++) {
            times[order[i]] = (1 + rates.dot(order[i], times)) / rates.exit(order[i]);
        }
    }

    private boolean falls() {
        slowest = Double.POSITIVE_INFINITY;
        for (int s = 0; s < times.length && slowest > 0; s++) {
            slowest = s == order[0] ? slowest : Math.min(slowest, fall(s));
        }
        return slowest > 0;
    }

    /** −Qv in a state, less its rounding. */
    private double fall(int state) {
        double net = 0;
        double gross = 0;
        for (int k = rates.begin(state), end = rates.end(state); k < end; k++) {
            double change = rates.rate(k) * (times[state] - times[rates.target(k)]);
            net += change;
            gross += Math.abs(change);
        }
        return net - (rates.length(state) + 2) * Precision.ROUNDING * gross;
    }
}
