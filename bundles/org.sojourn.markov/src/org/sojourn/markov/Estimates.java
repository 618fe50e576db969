package org.sojourn.markov;

import org.sojourn.core.result.Accuracy;

/** Computed numbers that share a method and an error bound: a measure at several times, or a probability per state. */
public final class Estimates {
    private final double[] values;
    private final String method;
    private final double relativeError;

    Estimates(double[] values, String method, double relativeError) {
        this.values = values;
        this.method = method;
        this.relativeError = relativeError;
    }

    public int size() {
        return values.length;
    }

    public double value(int index) {
        return values[index];
    }

    public Estimate get(int index) {
        return new Estimate(values[index], method, relativeError);
    }

    /** A copy of the numbers. */
    public double[] values() {
        return values.clone();
    }

    /** The name to show to a user, such as "uniformization". */
    public String method() {
        return method;
    }

    /** The largest {@link Estimate#relativeError} among the numbers. */
    public double relativeError() {
        return relativeError;
    }

    /** The statement of accuracy for a result. */
    public Accuracy accuracy(String subject) {
        return new Accuracy(subject, method, relativeError);
    }
}
