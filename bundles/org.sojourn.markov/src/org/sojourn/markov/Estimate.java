package org.sojourn.markov;

import org.sojourn.core.result.Accuracy;

/**
 * A computed number, with how it was had.
 *
 * @param method the name to show to a user, such as "sparse elimination"
 * @param relativeError a bound or a cautious estimate of |error| / max(|value|, 1e-30); 1 means that no digit is sure
 */
public record Estimate(double value, String method, double relativeError) {
    /** The statement of accuracy for a result. */
    public Accuracy accuracy(String subject) {
        return new Accuracy(subject, method, relativeError);
    }
}
