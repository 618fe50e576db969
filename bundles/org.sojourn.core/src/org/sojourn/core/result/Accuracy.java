package org.sojourn.core.result;

/**
 * How a part of a result was computed, and how well.
 *
 * @param subject the part, such as "curves"
 * @param method such as "uniformization"
 * @param relativeError a bound or a cautious estimate, for figures down to 1e-30
 */
public record Accuracy(String subject, String method, double relativeError) {
    public Accuracy {
        if (!(relativeError >= 0)) {
            throw new IllegalArgumentException("the relative error of '" + subject + "' is " + relativeError);
        }
    }
}
