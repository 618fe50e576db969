package org.sojourn.markov;

import org.sojourn.markov.internal.Rates;

/** Lets the tests of single methods reach the matrix behind a chain. */
public final class Internals {
    private Internals() {}

    public static Rates rates(Chain chain) {
        return chain.rates();
    }
}
