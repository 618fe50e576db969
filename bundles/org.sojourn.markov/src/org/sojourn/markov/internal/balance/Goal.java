package org.sojourn.markov.internal.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;

/**
 * What must be accurate in a stationary distribution x. An iteration may stop as soon as that is.
 *
 * @param sums weights that are not negative, whose sums with x matter; null if each probability matters
 * @param restart a state by whose probability the results will be divided, or −1
 */
record Goal(List<double[]> sums, int restart) {
    /** Sets each state's factor from an error in its probability to a relative error of the goal. */
    void sensitivities(double[] x, double[] factors) {
        double floor = Math.max(1e-300, Precision.FLOOR * (restart < 0 ? 1 : x[restart]));
        if (sums == null) {
            for (int s = 0; s < x.length; s++) {
                factors[s] = 1 / Math.max(x[s], floor);
            }
            return;
        }
        Arrays.fill(factors, 1);
        for (double[] weights : sums) {
            double inverse = 1 / Math.max(Dense.dot(x, weights), floor);
            for (int s = 0; s < x.length; s++) {
                factors[s] = Math.max(factors[s], weights[s] * inverse);
            }
        }
        if (restart >= 0) {
            factors[restart] = 1 / x[restart];
        }
    }

    /** The most by which the goal can differ between two distributions, relatively. */
    double distance(double[] x, double[] y, double[] sensitivities) {
        double total = 0;
        double largest = 0;
        for (int s = 0; s < x.length; s++) {
            double difference = Math.abs(x[s] - y[s]) * sensitivities[s];
            total += difference;
            largest = difference <= largest ? largest : difference;
        }
        return sums == null ? largest : total;
    }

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
}
