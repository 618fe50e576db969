package org.sojourn.stochastic;

/** The means that {@link Distribution#expectation} found. */
public final class Expectation {
    private final double[] values;
    private final double relativeError;

    /** Takes the means, and an estimate of the largest |error| / max(mean, 1e-30) among them. */
    public Expectation(double[] values, double relativeError) {
        this.values = values.clone();
        this.relativeError = relativeError;
    }

    /** One mean for each function. */
    public double[] values() {
        return values.clone();
    }

    /** A cautious estimate. It is at most 1e-9 unless the quadrature failed to converge. */
    public double relativeError() {
        return relativeError;
    }
}
