package org.sojourn.markov.internal.timed;

import java.util.HashSet;
import java.util.Set;
import org.sojourn.markov.internal.Rates;

/** A cycle that the chain runs through at nearly its fastest rate, such as a token's round or the phases of a timer. */
final class FastCycle {
    /** Shorter cycles do not oscillate. */
    private static final int SHORTEST = 3;

    private static final int SEARCH = 2000;
    /** The least probability of going once round the cycle in as many steps of uniformization. */
    private static final double KEPT = 0.5;

    private FastCycle() {}

    /** The length of the cycle in which the likeliest jumps from the fastest state end, or 0 if it is not such a one. */
    static int period(Trajectory path) {
        int state = 0;
        while (path.exits[state] < path.fastest) {
            state++;
        }
        Rates rates = path.rates;
        Set<Integer> seen = new HashSet<>();
        while (seen.add(state)) {
            if (rates.length(state) == 0 || seen.size() > SEARCH) {
                return 0;
            }
            state = rates.target(rates.likeliest(state));
        }
        int length = 0;
        double kept = 1;
        for (int s = state; length == 0 || s != state; s = rates.target(rates.likeliest(s))) {
            kept *= rates.rate(rates.likeliest(s)) / path.fastest;
            length++;
        }
        return length >= SHORTEST && kept >= KEPT ? length : 0;
    }
}
