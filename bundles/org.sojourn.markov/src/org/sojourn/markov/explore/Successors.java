package org.sojourn.markov.explore;

import java.util.Arrays;

/**
 * A buffer of transitions whose targets are still packed states. In the chain, repeated targets add up, and self-loops
 * are dropped. Add no transition with the rate 0: its target would count as a state.
 *
 * @since 1.1
 */
public final class Successors {
    private final int width;
    long[] targets;
    double[] rates = new double[1024];
    int size;

    /** For states of that many longs. */
    public Successors(int words) {
        width = words;
        targets = new long[rates.length * width];
    }

    /** Adds a transition to a copy of the target. */
    public void add(long[] target, double rate) {
        int offset = append(rate);
        System.arraycopy(target, 0, targets, offset, width);
    }

    /** Adds a transition, where a state is one long. */
    public void add(long target, double rate) {
        int offset = append(rate);
        targets[offset] = target;
    }

    /** Adds a transition, and gives the offset in {@link #targets()} where its target must then be written. */
    public int append(double rate) {
        if (size == rates.length) {
            rates = Arrays.copyOf(rates, 2 * size);
            targets = Arrays.copyOf(targets, 2 * size * width);
        }
        rates[size] = rate;
        return size++ * width;
    }

    /** The targets, one after another. Adding a transition may replace the array. */
    public long[] targets() {
        return targets;
    }

    public double rate(int transition) {
        return rates[transition];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }
}
