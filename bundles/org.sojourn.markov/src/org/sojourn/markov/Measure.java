package org.sojourn.markov;

import java.util.BitSet;

/**
 * A weighted sum of the state probabilities Π(t), at an instant or accumulated over time.
 *
 * <p>Ask for a small quantity directly (weight 1 on the down states), never as 1 minus a large one. Weights of both
 * signs are allowed: gains and losses are then summed apart, and the stated error grows by as much as they cancel.
 */
public final class Measure {
    private final double[] weights;
    private final boolean accumulated;

    private Measure(double[] weights, boolean accumulated) {
        this.weights = weights;
        this.accumulated = accumulated;
    }

    /** Σ_s w_s Π_s(t), with one finite weight per state. The array is not copied, and must not change while in use. */
    public static Measure instant(double[] weights) {
        return new Measure(weights, false);
    }

    /** The integral of {@link #instant} from 0 to t. Pass the same array to both, and they share the work. */
    public static Measure accumulated(double[] weights) {
        return new Measure(weights, true);
    }

    /** Weight 1 on the members, and 0 on the rest of that many states. */
    public static double[] indicator(BitSet members, int states) {
        double[] weights = new double[states];
        for (int s = members.nextSetBit(0); s >= 0; s = members.nextSetBit(s + 1)) {
            weights[s] = 1;
        }
        return weights;
    }

    double[] weights() {
        return weights;
    }

    boolean isAccumulated() {
        return accumulated;
    }
}
