package org.sojourn.markov.internal.timed;

/**
 * RESORT's rules for ending the series of uniformization. 0 stands for a rule that is not set.
 *
 * @param poissonError ε1, the Poisson tail that may be dropped
 * @param convergenceError ε2, the change per step below which the probabilities count as settled
 */
public record SeriesRules(double poissonError, double convergenceError) {
    public static final SeriesRules NONE = new SeriesRules(0, 0);

    boolean isSet() {
        return poissonError > 0 || convergenceError > 0;
    }
}
