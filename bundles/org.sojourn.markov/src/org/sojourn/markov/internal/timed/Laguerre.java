package org.sojourn.markov.internal.timed;

import java.util.Arrays;

/** The Laguerre polynomials L_j, whose generating function is Σ L_j(τ) z^j = e^{−τz/(1−z)} / (1−z). */
final class Laguerre {
    private Laguerre() {}

    /** L_0(τ) to L_degree(τ). */
    static double[] values(double tau, int degree) {
        double[] values = new double[degree + 2];
        values[0] = 1;
        values[1] = 1 - tau;
        for (int j = 1; j <= degree; j++) {
            values[j + 1] = ((2 * j + 1 - tau) * values[j] - j * values[j - 1]) / (j + 1);
        }
        return Arrays.copyOf(values, degree + 1);
    }

    /** Their integrals from 0 to τ, as τ/(j+1) · Σ_{i≤j} L_i(τ), which does not cancel for a small τ. */
    static double[] integrals(double tau, int degree) {
        double[] integrals = values(tau, degree);
        double sum = 0;
        for (int j = 0; j <= degree; j++) {
            sum += integrals[j];
            integrals[j] = tau * sum / (j + 1);
        }
        return integrals;
    }
}
