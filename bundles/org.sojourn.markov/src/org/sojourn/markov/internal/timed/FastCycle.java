package org.sojourn.markov.internal.timed;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.sojourn.markov.internal.Rates;

/**
 * A cycle that the chain runs through at nearly its fastest rate, such as a token's round or the phases of a timer.
 *
 * @param slip the share of the steps of uniformization in which it waits, or only changes to a like cycle
 */
record FastCycle(int period, double slip) {
    /** Shorter cycles do not oscillate. */
    private static final int SHORTEST = 3;

    /** A head start shrinks the oscillation by e to this power. */
    private static final double BLUR = 16;

    private static final int SEARCH = 2000;
    /** The least probability of going once round the cycle in as many steps of uniformization. */
    private static final double KEPT = 0.5;

    /** The cycle in which the likeliest jumps from the fastest state end, if it is such a one. */
    static Optional<FastCycle> of(Trajectory path) {
        int state = 0;
        while (path.exits[state] < path.fastest) {
            state++;
        }
        Rates rates = path.rates;
        Set<Integer> seen = new HashSet<>();
        while (seen.add(state)) {
            if (rates.length(state) == 0 || seen.size() > SEARCH) {
                return Optional.empty();
            }
            state = rates.target(rates.likeliest(state));
        }
        int length = 0;
        double kept = 1;
        for (int s = state; length == 0 || s != state; s = rates.target(rates.likeliest(s))) {
            kept *= rates.rate(rates.likeliest(s)) / path.fastest;
            length++;
        }
        return length >= SHORTEST && kept >= KEPT
                ? Optional.of(new FastCycle(length, slip(path, state, length)))
                : Optional.empty();
    }

    private static double slip(Trajectory path, int start, int period) {
        Rates rates = path.rates;
        double waiting = 0;
        for (int i = 0, s = start; i < period; i++, s = rates.followLikeliest(s, 1)) {
            waiting += path.fastest - path.exits[s];
            int onward = rates.likeliest(s);
            for (int k = rates.begin(s); k < rates.end(s); k++) {
                boolean cyclesOn = k != onward && rates.followLikeliest(rates.target(k), period) == rates.target(k);
                waiting += cyclesOn ? rates.rate(k) : 0;
            }
        }
        return waiting / path.fastest / period;
    }

    /**
     * The steps of uniformization that must come first, for a series over that many. A cycle that slips still turns
     * slowly when seen once a round, so its phase must have blurred.
     */
    double headStart(double steps) {
        return slip * steps < 1 ? 0 : BLUR / (1 - Math.cos(2 * Math.PI / period));
    }
}
