package org.sojourn.markov.explore;

/**
 * Gives the transitions out of a packed state. An instance serves one thread at a time, so it may keep scratch space.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface SuccessorFunction {
    /** Adds the transitions out of the state, always the same ones in the same order. It may overwrite the array. */
    void expand(long[] state, Successors out);
}
