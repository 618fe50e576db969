package org.sojourn.markov.internal.timed;

import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Precision;

/** The coefficients in e^{z(p − 1)} = Σ c_k T_k(p): c_0 = e^{−z} I_0(z), and c_k = 2 e^{−z} I_k(z). */
final class ChebyshevWeights {
    private ChebyshevWeights() {}

    /** Beyond this degree they are below 1e-45. */
    static int length(double z) {
        return (int) (14.5 * Math.sqrt(z)) + 50;
    }

    /** By the ratios I_k / I_{k−1} = z / (2k + z I_{k+1} / I_k), which are stable downward, and the sum 1. */
    static double[] values(double z, int length) {
        double[] c = new double[length];
        for (int k = length - 2; k > 0; k--) {
            c[k] = z / (2 * k + z * c[k + 1]);
        }
        c[0] = 2;
        for (int k = 1; k < length; k++) {
            c[k] = c[k] * c[k - 1] < Precision.NEGLIGIBLE ? 0 : c[k] * c[k - 1];
        }
        c[0] = 1;
        Dense.scale(c, 1 / Dense.sum(c));
        return c;
    }

    /** Their integrals over 0..z, from their values at z: 2 Σ_{j&gt;k} (j − k) c_j, and half of that for k = 0. */
    static double[] integrals(double[] c) {
        double[] integrals = new double[c.length];
        double tail = 0;
        for (int k = c.length - 2; k >= 0; k--) {
            tail += c[k + 1];
            integrals[k] = integrals[k + 1] + 2 * tail;
        }
        integrals[0] /= 2;
        return integrals;
    }
}
