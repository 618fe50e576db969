package org.sojourn.model.prism.internal.explore;

import java.util.Arrays;

/** A buffer of transitions whose targets are still packed states. */
final class Successors {

    private final int width;
    long[] targets;
    double[] rates = new double[1024];
    int[] actions = new int[rates.length];
    int size;

    Successors(Layout layout) {
        width = layout.words();
        targets = new long[rates.length * width];
    }

    /** Appends a transition, and returns the offset in {@link #targets} where its target must be written. */
    int append(double rate, int action) {
        if (size == rates.length) {
            grow();
        }
        rates[size] = rate;
        actions[size] = action;
        return size++ * width;
    }

    private void grow() {

        rates = Arrays.copyOf(rates, 2 * size);
        actions = Arrays.copyOf(actions, 2 * size);
        targets = Arrays.copyOf(targets, 2 * size * width);
    }
}
