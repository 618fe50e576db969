package org.sojourn.markov;

/**
 * The Poisson probabilities e^−m mⁿ/n! that are worth keeping, each to nearly full relative precision at any mean m.
 * They are built outward from the mode by their ratios and then normalised, so nothing overflows or underflows.
 */
public final class PoissonWeights {
    /** The largest mean: the weights of a larger one have indices beyond an {@code int}. */
    public static final double MAX_MEAN = 2e9;

    private final int first;
    private final double[] weights;
    private final double[] above;

    private PoissonWeights(int first, double[] weights) {
        this.first = first;
        this.weights = weights;
        above = new double[weights.length];
        for (int i = weights.length - 2; i >= 0; i--) {
            above[i] = above[i + 1] + weights[i + 1];
        }
    }

    /**
     * The weights for a mean in [0, {@link #MAX_MEAN}].
     *
     * @param tail the most probability that may be left out on either side, in [1e-300, 1)
     */
    public static PoissonWeights of(double mean, double tail) {
        if (!(mean >= 0 && mean <= MAX_MEAN && tail >= 1e-300 && tail < 1)) {
            throw new IllegalArgumentException("no Poisson weights for the mean " + mean + " and the tail " + tail);
        }
        // Beyond either end the terms fall faster than a geometric series, whose sum is held against the mode's 1.
        double cut = Math.min(tail, 1e-17);
        int mode = (int) mean;
        int first = mode;
        for (double w = 1; first > 0 && w * first > cut * (mean - first); first--) {
            w *= first / mean;
        }
        int last = mode;
        for (double w = 1; w * mean > cut * (last + 1 - mean); last++) {
            w *= mean / (last + 1);
        }
        double[] weights = new double[last - first + 1];
        weights[mode - first] = 1;
        for (int n = mode; n > first; n--) {
            weights[n - 1 - first] = weights[n - first] * (n / mean);
        }
        for (int n = mode; n < last; n++) {
            weights[n + 1 - first] = weights[n - first] * (mean / (n + 1));
        }
        double total = 0;
        for (double w : weights) {
            total += w;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        return new PoissonWeights(first, weights);
    }

    /** The least n that is kept. */
    public int first() {
        return first;
    }

    /** The greatest n that is kept. */
    public int last() {
        return first + weights.length - 1;
    }

    /** P(N = n), or 0 outside {@link #first}..{@link #last}. */
    public double weight(int n) {
        return n < first || n > last() ? 0 : weights[n - first];
    }

    /** P(N &gt; n), summed from the far end, so that a small tail keeps its digits. */
    public double above(int n) {
        return n < first ? 1 : n > last() ? 0 : above[n - first];
    }
}
