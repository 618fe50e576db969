package org.sojourn.stochastic.internal;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * Special functions with small relative errors in both tails. commons-math3 does the work where it is that accurate.
 * Its incomplete gamma functions form exp(a·log x − x − log Γ(a)), which loses digits in proportion to a·log a, so
 * large shapes have expansions of their own here.
 */
public final class SpecialFunctions {
    private static final double LARGE_SHAPE = 1e4;
    private static final double STIRLING_FROM = 15;
    /** exp of minus this is 0 in a double. */
    private static final double UNDERFLOW = 750;

    private SpecialFunctions() {}

    /** The regularised lower incomplete gamma function P(a, x), for a &gt; 0 and x ≥ 0. */
    public static double gammaP(double a, double x) {
        return gammaTail(a, x, false);
    }

    /** Q(a, x) = 1 − P(a, x). */
    public static double gammaQ(double a, double x) {
        return gammaTail(a, x, true);
    }

    /** x^a·exp(−x)/Γ(a + 1), for a ≥ 0 and x ≥ 0. */
    public static double poissonTerm(double a, double x) {
        if (a == 0 || x == 0 || x == Double.POSITIVE_INFINITY) {
            return a == 0 ? Math.exp(-x) : 0;
        }
        return a < STIRLING_FROM
                ? Math.exp(a * Math.log(x) - x - logGamma(a + 1))
                : Math.exp(-deviance(a, x) - stirlingError(a)) / Math.sqrt(2 * Math.PI * a);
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
        return Math.min(a, b) < STIRLING_FROM
                ? logGamma(b) - logGamma(a)
                : (a - 0.5) * Math.log1p(p / a) + p * (Math.log(b) - 1) + stirlingError(b) - stirlingError(a);
    }

    /** P(Z &gt; z) for a standard normal Z. */
    public static double normalTail(double z) {
        return 0.5 * Erf.erfc(z / Math.sqrt(2));
    }

    /** The standard normal quantile, as a starting value: it has few digits for p near 0, and stops at ±8. */
    public static double normalQuantile(double p) {
        return Math.clamp(Math.sqrt(2) * Erf.erfInv(2 * p - 1), -8, 8);
    }

    private static double gammaTail(double a, double x, boolean upper) {
        if (x == 0 || x == Double.POSITIVE_INFINITY || deviance(a, x) > UNDERFLOW) {
            return upper == x < a ? 1 : 0;
        }
        if (a < LARGE_SHAPE) {
            return upper ? Gamma.regularizedGammaQ(a, x) : Gamma.regularizedGammaP(a, x);
        }
        // Temme's uniform expansion: Q = P(Z > η√a) + exp(−aη²/2)·(c0 + c1/a)/√(2πa), with aη²/2 the deviance.
        double deviance = deviance(a, x);
        double eta = Math.copySign(Math.sqrt(2 * deviance / a), x - a);
        double c0 = Math.abs(eta) > 0.01
                ? a / (x - a) - 1 / eta
                : -1.0 / 3 + eta * (1.0 / 12 + eta * (-2.0 / 135 + eta * (1.0 / 864 + eta / 2835)));
        double c1 = -1.0 / 540 + eta * (-1.0 / 288 + eta * (1.0 / 378 - eta * 77 / 77_760));
        double correction = Math.exp(-deviance) * (c0 + c1 / a) / Math.sqrt(2 * Math.PI * a);
        double z = eta * Math.sqrt(a);
        return Math.max(0, upper ? normalTail(z) + correction : normalTail(-z) - correction);
    }

    /** x − a − a·log(x/a), by a series where x is near a. */
    private static double deviance(double a, double x) {
        double v = (x - a) / (x + a);
        if (Math.abs(v) > 0.1) {
            return x - a - a * (Math.log(x) - Math.log(a));
        }
        double series = 0;
        for (int k = 19; k >= 3; k -= 2) {
            series = (series + 1.0 / k) * v * v;
        }
        return v * (x - a - 2 * a * series);
    }

    /** log Γ(a + 1) less Stirling's (a + ½)·log a − a + ½·log 2π. */
    private static double stirlingError(double a) {
        double r = 1 / (a * a);
        return (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / a;
    }
}
