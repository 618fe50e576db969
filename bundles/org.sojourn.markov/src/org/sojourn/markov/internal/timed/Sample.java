package org.sojourn.markov.internal.timed;

/**
 * The values of a {@link Readout} at one time, and their integrals up to it. The error has two parts.
 *
 * @param relativeError the part that is relative to each state's probability
 * @param misplaced the probability that may be missing or in the wrong states besides, at any time up to this one
 */
public record Sample(double time, double[] instant, double[] accumulated, double relativeError, double misplaced) {}
