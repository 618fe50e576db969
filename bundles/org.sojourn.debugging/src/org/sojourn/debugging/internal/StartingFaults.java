package org.sojourn.debugging.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The binomial number of faults that are corrected at the start, without its negligible tails.
 *
 * @param least the number that the first of the probabilities belongs to
 */
public record StartingFaults(int least, double[] probabilities) {
    private static final double NEGLIGIBLE = 1e-47;

    /** After {@code actions} debugging actions that each succeed with probability a. */
    public static StartingFaults after(int actions, double a) {
        // Outward from the mode by the ratios of neighbours, since the binomial coefficients themselves overflow.
        int mode = (int) Math.min(actions, (actions + 1.0) * a);
        Deque<Double> weights = new ArrayDeque<>(List.of(1.0));
        int least = mode;
        for (; least > 0 && a < 1 && weights.getFirst() > NEGLIGIBLE; least--) {
            weights.addFirst(weights.getFirst() * least * (1 - a) / ((actions - least + 1) * a));
        }
        for (int n = mode; n < actions && a > 0 && weights.getLast() > NEGLIGIBLE; n++) {
            weights.addLast(weights.getLast() * (actions - n) * a / ((n + 1) * (1 - a)));
        }
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        return new StartingFaults(
                least, weights.stream().mapToDouble(w -> w / total).toArray());
    }

    public int most() {
        return least + probabilities.length - 1;
    }
}
