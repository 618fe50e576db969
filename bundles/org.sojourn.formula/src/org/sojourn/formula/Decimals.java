package org.sojourn.formula;

import java.math.BigDecimal;
import java.math.MathContext;

/** The exponential and the logarithm in decimal arithmetic, so that {@code 1 - exp(-x)} keeps its digits for a tiny x. */
final class Decimals {
    static final MathContext DIGITS = new MathContext(80);

    private static final MathContext GUARDED = new MathContext(100);
    private static final int HALVINGS = 24;

    private Decimals() {}

    /** For |x| up to 1,000: the Taylor series at x / 2²⁴, squared 24 times. */
    static BigDecimal exp(BigDecimal x) {
        BigDecimal small = x.divide(BigDecimal.valueOf(1 << HALVINGS), GUARDED);
        BigDecimal sum = BigDecimal.ONE;
        for (int n = 24; n > 0; n--) {
            sum = sum.multiply(small).divide(BigDecimal.valueOf(n), GUARDED).add(BigDecimal.ONE, GUARDED);
        }
        return sum.pow(1 << HALVINGS, GUARDED).round(DIGITS);
    }

    /** For a positive x in the range of a double: Newton's method, which doubles the digits with each step. */
    static BigDecimal log(BigDecimal x) {
        BigDecimal y = BigDecimal.valueOf(Math.log(x.doubleValue()));
        for (int step = 0; step < 3; step++) {
            y = y.add(x.divide(exp(y), GUARDED).subtract(BigDecimal.ONE), DIGITS);
        }
        return y;
    }
}
