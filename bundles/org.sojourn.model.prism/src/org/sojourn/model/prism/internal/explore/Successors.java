package org.sojourn.model.prism.internal.explore;

import java.util.Arrays;
import org.sojourn.core.LimitException;
import org.sojourn.core.text.Words;

/** A buffer of transitions whose targets are still packed states. */
final class Successors {
    /** Synchronised modules multiply their choices, so one state alone could fill the memory. */
    private static final int MAX_SIZE = 1 << 24;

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
        if (targets.length >= MAX_SIZE) {
            throw new LimitException(
                    "One state has more than " + Words.count(size, "transition") + ".",
                    "Let fewer modules with several choices synchronise on one action.");
        }
        rates = Arrays.copyOf(rates, 2 * size);
        actions = Arrays.copyOf(actions, 2 * size);
        targets = Arrays.copyOf(targets, 2 * size * width);
    }
}
