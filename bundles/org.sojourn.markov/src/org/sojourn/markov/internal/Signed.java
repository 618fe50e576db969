package org.sojourn.markov.internal;

import java.util.List;
import org.sojourn.core.LimitException;

/**
 * A vector of weights as the difference of two that are not negative. The methods sum gains and losses apart, each
 * with a relative error, and only the last step subtracts.
 *
 * @param losses null if no weight is negative
 */
public record Signed(double[] gains, double[] losses) {
    public static Signed of(double[] weights, int states) {
        if (weights.length != states) {
            throw new IllegalArgumentException(weights.length + " weights for " + states + " states");
        }
        boolean negative = false;
        for (double weight : weights) {
            if (!Double.isFinite(weight)) {
                throw new IllegalArgumentException("a weight is " + weight);
            }
            negative |= weight < 0;
        }
        if (!negative) {
            return new Signed(weights, null);
        }
        double[] gains = new double[states];
        double[] losses = new double[states];
        for (int s = 0; s < states; s++) {
            gains[s] = Math.max(weights[s], 0);
            losses[s] = Math.max(-weights[s], 0);
        }
        return new Signed(gains, losses);
    }

    /** The gains, and the losses if there are any. */
    public List<double[]> parts() {
        return losses == null ? List.of(gains) : List.of(gains, losses);
    }

    /** The total of rewards of which the gains or the losses never end. */
    public static double endless(boolean gains, boolean losses) {
        if (gains && losses) {
            throw new LimitException(
                    "Both the gains and the losses are infinite, so their total has no value.",
                    "Ask for the long-run average, or bound the time.");
        }
        return gains ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    /** Refuses a result that has left the range of a double. */
    public static double requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new LimitException(
                    "A result is larger than 1e308, the largest number that can be held.",
                    "Choose larger units for time or reward.");
        }
        return value;
    }
}
