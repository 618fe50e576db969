package org.sojourn.markov.internal.balance;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.markov.internal.Dense;

/**
 * What must be accurate in a stationary distribution x. An iteration may stop as soon as that is.
 *
 * @param sums weights that are not negative, whose sums with x matter; null if each probability matters
 * @param restart a state by whose probability the results will be divided, or −1
 */
record Goal(List<double[]> sums, int restart) {
    /** The goal for renumbered states: {@code order[place[s]] == s}. */
    Goal renumbered(int[] order, int[] place) {
        return new Goal(sums == null ? null : gather(sums, order, order.length), restart < 0 ? -1 : place[restart]);
    }

    /** The weights of the given states, in vectors of the given length. */
    static List<double[]> gather(List<double[]> sums, int[] states, int length) {
        List<double[]> gathered = new ArrayList<>();
        for (double[] weights : sums) {
            gathered.add(Dense.gather(weights, states, length));
        }
        return gathered;
    }

    /** The error at which an iteration stops. A quotient has the errors of two numbers. */
    double tolerance() {
        return restart < 0 ? 5e-9 : 2e-9;
    }

    /** The goal's error so far, joined with that from one more state. */
    double join(double error, double more) {
        return sums != null ? error + more : more <= error ? error : more;
    }
}
