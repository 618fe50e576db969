package org.sojourn.numerics;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * Special functions with small relative errors in both tails. The logarithms stay accurate far below the smallest double.
 *
 * @since 1.1
 */
public final class SpecialFunctions {
    /** The 97.5 % point of the standard normal distribution. */
    public static final double Z975 = 1.959963984540054;

    static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private static final IncompleteGamma HALF = new IncompleteGamma(0.5);
    private static final double LOG_TWO = Math.log(2);

    private SpecialFunctions() {}

    /** The regularised lower incomplete gamma function P(a, x), for a &gt; 0 and x ≥ 0. */
    public static double gammaP(double a, double x) {
        return Math.exp(logGammaP(a, x));
    }

    /** Q(a, x) = 1 − P(a, x). */
    public static double gammaQ(double a, double x) {
        return Math.exp(logGammaQ(a, x));
    }

    /** log P(a, x). */
    public static double logGammaP(double a, double x) {
        return new IncompleteGamma(a).logTail(x, Math.log(x), false);
    }

    /** log Q(a, x). */
    public static double logGammaQ(double a, double x) {
        return new IncompleteGamma(a).logTail(x, Math.log(x), true);
    }

    /** The x with P(a, x) = p, for p in (0, 1). That of chi-square with n degrees of freedom is twice that for a = n/2. */
    public static double gammaQuantile(double a, double p) {
        IncompleteGamma gamma = new IncompleteGamma(a);
        double logP = Math.log(p);
        return Bisection.least(x -> gamma.logTail(x, Math.log(x), false) >= logP);
    }

    /** x^a·exp(−x)/Γ(a + 1), for a ≥ 0 and x ≥ 0. */
    public static double poissonTerm(double a, double x) {
        return Math.exp(a == 0 ? -x : new IncompleteGamma(a).logTerm(x, Math.log(x)));
    }

    /** log Γ(a), for a &gt; 0. */
    public static double logGamma(double a) {
        return Gamma.logGamma(a);
    }

    /** log(Γ(a + p)/Γ(a)) for a &gt; 0; positive infinity if a + p ≤ 0, where the moment that it stands for diverges. */
    public static double logGammaRatio(double a, double p) {
        double b = a + p;
        if (b <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.min(a, b) < IncompleteGamma.STIRLING_FROM
                ? logGamma(b) - logGamma(a)
                : (a - 0.5) * Math.log1p(p / a)
                        + p * (Math.log(b) - 1)
                        + IncompleteGamma.stirlingError(b)
                        - IncompleteGamma.stirlingError(a);
    }

    /** P(Z &gt; z) for a standard normal Z. */
    public static double normalTail(double z) {
        return Math.exp(logNormalTail(z));
    }

    /** log P(Z &gt; z). */
    public static double logNormalTail(double z) {
        double x = z * z / 2;
        double tail = HALF.logTail(x, Math.log(x), true) - LOG_TWO;
        return z >= 0 ? tail : logComplement(tail);
    }

    /** The z with P(Z ≤ z) = p, for p in (0, 1). */
    public static double normalQuantile(double p) {
        double logTail = Math.log(Math.min(p, 1 - p));
        double t = Math.sqrt(-2 * logTail);
        // Hastings's approximation has three digits, which each of Newton's steps doubles.
        double z = t - (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t));
        for (int i = 0; i < 3; i++) {
            double reached = logNormalTail(z);
            z += (reached - logTail) * Math.exp(reached + z * z / 2 + LOG_ROOT_TWO_PI);
        }
        return p == 0.5 ? 0 : Math.copySign(z, p - 0.5);
    }

    /** The quantile of Student's t, for p in (0, 1) and degrees of freedom above 0. */
    public static double studentQuantile(double p, double freedom) {
        double tails = 2 * Math.min(p, 1 - p);
        double size =
                Bisection.least(t -> Beta.regularizedBeta(freedom / (freedom + t * t), freedom / 2, 0.5) <= tails);
        return p == 0.5 ? 0 : Math.copySign(size, p - 0.5);
    }

    /** log(1 − e^x) for x ≤ 0. */
    public static double logComplement(double x) {
        return x > -0.7 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
    }

    /** log(1 + e^x). */
    public static double softPlus(double x) {
        return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }
}
