package org.sojourn.markov.internal.elimination;

import org.sojourn.markov.internal.Dense;

/**
 * Numbers with an exponent of their own. Before they are normalised, the probabilities of a long queue span far more
 * than the range of a double, and may rise again behind a valley that a double would round to 0.
 */
final class WideVector {
    private final double[] mantissas;
    private final int[] exponents;

    WideVector(int size) {
        mantissas = new double[size];
        exponents = new int[size];
    }

    void setOne(int i) {
        mantissas[i] = 1;
    }

    /** x_i += x_j · factor. */
    void addProduct(int i, int j, double factor) {
        if (factor == 0 || mantissas[j] == 0) {
            return;
        }
        int shift = Math.getExponent(factor);
        double term = mantissas[j] * Math.scalb(factor, -shift);
        int exponent = exponents[j] + shift;
        if (mantissas[i] == 0 || exponent > exponents[i]) {
            mantissas[i] = term + Math.scalb(mantissas[i], exponents[i] - exponent);
            exponents[i] = exponent;
        } else {
            mantissas[i] += Math.scalb(term, exponent - exponents[i]);
        }
    }

    void divide(int i, double divisor) {
        if (mantissas[i] > 0) {
            int shift = Math.getExponent(divisor);
            double quotient = mantissas[i] / Math.scalb(divisor, -shift);
            mantissas[i] = Math.scalb(quotient, -Math.getExponent(quotient));
            exponents[i] += Math.getExponent(quotient) - shift;
        }
    }

    /** The numbers divided by their sum. */
    double[] normalised() {
        int highest = 0;
        for (int exponent : exponents) {
            highest = Math.max(highest, exponent);
        }
        double[] x = new double[mantissas.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = Math.scalb(mantissas[i], exponents[i] - highest);
        }
        Dense.scale(x, 1 / Dense.sum(x));
        return x;
    }
}
