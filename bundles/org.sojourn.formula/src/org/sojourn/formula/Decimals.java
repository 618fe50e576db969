package org.sojourn.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Supplier;
import org.sojourn.core.input.InvalidValue;

/** Powers and logarithms in decimal arithmetic, so that {@code 1 - exp(-x)} keeps its digits for a tiny x. */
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

    /** Digits with an optional exponent. {@code place} is where a fault is reported, here and below. */
    static BigDecimal parse(String number, int place) {
        double rounded = Double.parseDouble(number);
        if (rounded == 0 && !number.matches("[^eE]*[1-9].*")) {
            return BigDecimal.ZERO;
        }
        if (rounded == 0 || Double.isInfinite(rounded)) {
            throw outOfRange(place);
        }
        return number.length() > 100 ? BigDecimal.valueOf(rounded) : inRange(new BigDecimal(number, DIGITS), place);
    }

    static BigDecimal raise(BigDecimal base, BigDecimal exponent, int place) {
        double power = exponent.doubleValue();
        if (power == Math.rint(power) && Math.abs(power) < 1000 && base.signum() != 0) {
            return inRange(base.pow((int) power, DIGITS), place);
        }
        double rough = Math.pow(base.doubleValue(), power);
        return refine(
                rough,
                place,
                () -> base.signum() == 0
                        ? BigDecimal.ONE
                        : exp(log(base.abs()).multiply(exponent), place)
                                .multiply(BigDecimal.valueOf((long) Math.signum(rough))));
    }

    static BigDecimal exp(BigDecimal x, int place) {
        return refine(Math.exp(x.doubleValue()), place, () -> exp(x));
    }

    /** A function's value with all its digits, once a {@code rough} one has shown that it is finite and not 0. */
    static BigDecimal refine(double rough, int place, Supplier<BigDecimal> exact) {
        if (!Double.isFinite(rough)) {
            throw new InvalidValue("This has no finite value.", "Check the values of the parameters.", place);
        }
        return rough == 0 ? BigDecimal.ZERO : exact.get();
    }

    static BigDecimal inRange(BigDecimal x, int place) {
        if (x.signum() != 0 && Math.abs(x.precision() - x.scale()) > 300) {
            throw outOfRange(place);
        }
        return x.signum() == 0 ? BigDecimal.ZERO : x;
    }

    private static InvalidValue outOfRange(int place) {
        return new InvalidValue(
                "This is too large or too close to 0 to compute with.", "Keep between 1e-300 and 1e300.", place);
    }
}
