package org.sojourn.debugging.internal;

/** A line of exponential phases 0, 1, …, each of which leads to the next. A phase with rate 0 ends it. */
public interface Phases {
    double rate(int phase);

    /** What a phase counts for in each of the measures. No reward is negative. */
    double[] rewards(int phase);
}
