package org.sojourn.numerics;

/**
 * The logarithms of the regularised incomplete gamma functions of one shape. Those of commons-math3 underflow, compute
 * log Γ(a) anew each time, and lose digits in proportion to a·log a.
 */
final class IncompleteGamma {
    static final double STIRLING_FROM = 15;

    private static final double LARGE_SHAPE = 1e4;

    private final double a;
    /** The part of {@link #logTerm} that does not depend on x. */
    private final double constant;
    /** The continued fraction is slow near a, but below a small shape's 1 − P cancels. */
    private final double seriesUpTo;

    IncompleteGamma(double a) {
        this.a = a;
        constant = a < STIRLING_FROM
                ? -SpecialFunctions.logGamma(a + 1)
                : -stirlingError(a) - Math.log(2 * Math.PI * a) / 2;
        seriesUpTo = a + Math.min(4, 1 + 6 * a);
    }

    /** log(x^a·exp(−x)/Γ(a + 1)). The logarithm of x is given too, since x may have underflowed. */
    double logTerm(double x, double logX) {
        if (x == Double.POSITIVE_INFINITY) {
            return Double.NEGATIVE_INFINITY;
        }
        return constant + (a < STIRLING_FROM ? a * logX - x : -deviance(x, logX));
    }

    /** log P(a, x), or log Q(a, x) if {@code upper}. */
    double logTail(double x, double logX, boolean upper) {
        if (x == Double.POSITIVE_INFINITY) {
            return upper ? Double.NEGATIVE_INFINITY : 0;
        }
        boolean above = x > seriesUpTo;
        double tail = a >= LARGE_SHAPE && Math.abs(x - a) < a / 2
                ? uniformExpansion(x, logX, above)
                : Math.min(0, logTerm(x, logX) + Math.log(above ? a * continuedFraction(x) : series(x)));
        return above == upper ? tail : SpecialFunctions.logComplement(tail);
    }

    /** log Γ(a + 1) less Stirling's (a + ½)·log a − a + ½·log 2π. */
    static double stirlingError(double a) {
        double r = 1 / (a * a);
        return (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / a;
    }

    /** The sum of x^k / ((a + 1) … (a + k)). */
    private double series(double x) {
        double term = 1;
        double sum = term;
        for (int k = 1; term > 1e-16 * sum; k++) {
            term *= x / (a + k);
            sum += term;
        }
        return sum;
    }

    /** Legendre's fraction for the upper tail, by Lentz's method. */
    private double continuedFraction(double x) {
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

    /** Temme's: Q = P(Z > η√a) + exp(−aη²/2)·(c0 + c1/a)/√(2πa), with aη²/2 the deviance. */
    private double uniformExpansion(double x, double logX, boolean upper) {
        double deviance = deviance(x, logX);
        double eta = Math.copySign(Math.sqrt(2 * deviance / a), x - a);
        double c0 = Math.abs(eta) > 0.01
                ? a / (x - a) - 1 / eta
                : -1.0 / 3 + eta * (1.0 / 12 + eta * (-2.0 / 135 + eta * (1.0 / 864 + eta / 2835)));
        double c1 = -1.0 / 540 + eta * (-1.0 / 288 + eta * (1.0 / 378 - eta * 77 / 77_760));
        double sign = upper ? 1 : -1;
        double normal = SpecialFunctions.logNormalTail(sign * eta * Math.sqrt(a));
        return normal + Math.log1p(sign * Math.exp(-deviance - normal) * (c0 + c1 / a) / Math.sqrt(2 * Math.PI * a));
    }

    /** x − a − a·log(x/a), by a series where x is near a. */
    private double deviance(double x, double logX) {
        double v = (x - a) / (x + a);
        if (Math.abs(v) > 0.1) {
            return x - a - a * (logX - Math.log(a));
        }
        double series = 0;
        for (int k = 19; k >= 3; k -= 2) {
            series = (series + 1.0 / k) * v * v;
        }
        return v * (x - a - 2 * a * series);
    }
}
