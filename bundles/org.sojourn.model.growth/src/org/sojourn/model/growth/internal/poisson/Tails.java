package org.sojourn.model.growth.internal.poisson;

/** Logarithms of tail probabilities, which stay accurate far below the smallest double. */
final class Tails {
    private static final double LOG_GAMMA_HALF = 0.5 * Math.log(Math.PI);

    private Tails() {}

    /** log(1 - e^x) for x up to 0. */
    static double logComplement(double x) {
        return x > -0.7 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
    }

    /** log(1 + e^x). */
    static double softPlus(double x) {
        return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }

    /** log P(Z > z) for a standard normal Z. */
    static double logNormalAbove(double z) {
        double tail = logGamma(0.5, LOG_GAMMA_HALF, z * z / 2, true) - Math.log(2);
        return z > 0 ? tail : logComplement(tail);
    }

    /**
     * The logarithm of the regularized incomplete gamma function P(a, x), or Q(a, x) if {@code upper}. Those of
     * Commons Math underflow, and compute {@code logGammaOfA} anew each time.
     */
    static double logGamma(double a, double logGammaOfA, double x, boolean upper) {
        if (x == Double.POSITIVE_INFINITY) {
            return upper ? Double.NEGATIVE_INFINITY : 0;
        }
        double front = a * Math.log(x) - x - logGammaOfA;
        boolean above = x > a + 4;
        double tail = Math.min(0, front + Math.log(above ? continuedFraction(a, x) : series(a, x)));
        return above == upper ? tail : logComplement(tail);
    }

    /** The sum of x^k / (a (a + 1) ... (a + k)). */
    private static double series(double a, double x) {
        double term = 1 / a;
        double sum = term;
        for (int k = 1; term > 1e-16 * sum; k++) {
            term *= x / (a + k);
            sum += term;
        }
        return sum;
    }

    /** Legendre's fraction for the upper tail, by Lentz's method. */
    private static double continuedFraction(double a, double x) {
        double b = x + 1 - a;
        double c = Double.POSITIVE_INFINITY;
        double d = 1 / b;
        double value = d;
        for (int k = 1; Math.abs(c * d - 1) > 1e-15 && k < 10_000; k++) {
            double numerator = k * (a - k);
            b += 2;
            d = 1 / (b + numerator * d);
            c = b + numerator / c;
            value *= c * d;
        }
        return value;
    }
}
