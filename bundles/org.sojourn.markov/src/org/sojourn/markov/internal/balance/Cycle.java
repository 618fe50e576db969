package org.sojourn.markov.internal.balance;

/** One round of an iteration towards the stationary distribution. */
interface Cycle {
    /** Improves x in place, keeping it positive, and gives the nominal seconds that this took. */
    double improve(double[] x);
}
