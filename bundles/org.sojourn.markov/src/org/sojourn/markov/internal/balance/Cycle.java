package org.sojourn.markov.internal.balance;

/** One round of an iteration towards the stationary distribution. */
interface Cycle {
    /** Improves x in place, keeping it positive, and gives the nominal seconds that this took. */
    double improve(double[] x);

    /** Hears that the iteration has stalled, and tells whether it will go about its rounds differently. */
    default boolean retreat() {
        return false;
    }
}
