package org.sojourn.report.graphics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.report.graphics.Scale.Tick;

/** Chooses the marks of an axis. It counts in decimals, so that labels are exact however narrow the range is. */
final class Ticks {

    private static final List<Integer> DECADE_STEPS = List.of(1, 2, 3, 5, 10, 20, 50, 100, 200, 500);

    /** Labels of numbers this close to 1 give the gap, since nobody can count that many nines. */
    private static final BigDecimal NEAR_ONE = new BigDecimal("1e-6");

    private Ticks() {}

    static List<Tick> of(Scale scale, int most) {
        List<BigDecimal> values = spansDecades(scale) ? logarithmic(scale, most) : linear(scale, most);
        Function<BigDecimal, String> label = labelling(values, spansDecades(scale));
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value : values) {
            if (ticks.isEmpty() || ticks.getLast().value() < value.doubleValue()) {
                ticks.add(new Tick(value.doubleValue(), label.apply(value)));
            }
        }
        return ticks;
    }

    static Scale rounded(Scale scale, int most) {
        double low;
        double high;
        if (spansDecades(scale)) {

            List<BigDecimal> round = multiples(scale, factors(scale), 1).toList();
            low = round.reversed().stream()
                    .mapToDouble(BigDecimal::doubleValue)
                    .filter(v -> v <= scale.min())
                    .findFirst()
                    .orElse(scale.min());
            high = round.stream()
                    .mapToDouble(BigDecimal::doubleValue)
                    .filter(v -> v >= scale.max())
                    .findFirst()
                    .orElse(scale.max());
        } else {
            BigDecimal step = step(scale, most - 1);
            low = multiple(scale.min(), step, RoundingMode.FLOOR).doubleValue();
            high = multiple(scale.max(), step, RoundingMode.CEILING).doubleValue();
        }
        return new Scale(
                scale.admits(low) ? low : scale.min(), scale.admits(high) ? high : scale.max(), scale.logarithmic());
    }

    /** Marks between the powers of ten help only where there are few of those. */
    private static List<Integer> factors(Scale scale) {
        return scale.max() / scale.min() <= 1000 ? List.of(1, 2, 5) : List.of(1);
    }

    private static boolean spansDecades(Scale scale) {
        return scale.logarithmic() && scale.max() / scale.min() >= 10;
    }

    private static List<BigDecimal> linear(Scale scale, int most) {
        BigDecimal step = step(scale, most - 1);
        BigDecimal last = BigDecimal.valueOf(scale.max());
        return Stream.iterate(multiple(scale.min(), step, RoundingMode.CEILING), v -> v.compareTo(last) <= 0, step::add)
                .toList();
    }

    /** The least of 1, 2 or 5 times a power of ten that cuts the range into no more than so many parts. */
    private static BigDecimal step(Scale scale, int parts) {
        BigDecimal least = BigDecimal.valueOf(scale.max())
                .subtract(BigDecimal.valueOf(scale.min()))
                .divide(BigDecimal.valueOf(Math.max(parts, 4)), MathContext.DECIMAL64);
        return Stream.of(1, 2, 5, 10)
                .map(factor -> BigDecimal.valueOf(factor, -exponent(least)))
                .filter(step -> step.compareTo(least) >= 0)
                .findFirst()
                .orElseThrow();
    }

    private static BigDecimal multiple(double value, BigDecimal step, RoundingMode mode) {
        return BigDecimal.valueOf(value).divide(step, 0, mode).multiply(step);
    }

    private static List<BigDecimal> logarithmic(Scale scale, int most) {
        return Stream.concat(
                        Stream.of(multiples(scale, factors(scale), 1)),
                        DECADE_STEPS.stream().map(step -> multiples(scale, List.of(1), step)))
                .map(values -> values.filter(v -> v.doubleValue() >= scale.min() && v.doubleValue() <= scale.max())
                        .toList())
                .filter(values -> values.size() <= Math.max(most, scale.max() / scale.min() < 100 ? 6 : 3))
                .findFirst()
                .orElseThrow();
    }

    /** The factors times every so many powers of ten, from below the range to above it. */
    private static Stream<BigDecimal> multiples(Scale scale, List<Integer> factors, int decades) {
        return IntStream.rangeClosed(
                        exponent(BigDecimal.valueOf(scale.min())), exponent(BigDecimal.valueOf(scale.max())) + 1)
                .filter(power -> power % decades == 0)
                .boxed()
                .flatMap(power -> factors.stream().map(factor -> BigDecimal.valueOf(factor, -power)));
    }

    /** One notation for all the labels of an axis. */
    private static Function<BigDecimal, String> labelling(List<BigDecimal> values, boolean decades) {
        if (values.stream().allMatch(v -> v.subtract(BigDecimal.ONE).abs().compareTo(NEAR_ONE) < 0)) {
            return Ticks::fromOne;
        }
        int[] exponents = values.stream()
                .filter(v -> v.signum() != 0)
                .mapToInt(Ticks::exponent)
                .sorted()
                .toArray();
        int largest = exponents.length == 0 ? 0 : exponents[exponents.length - 1];
        if (largest > 6 || (decades ? exponents[0] : largest) < -4) {
            return Ticks::scientific;
        }
        int decimals = values.stream()
                .mapToInt(v -> Math.max(v.stripTrailingZeros().scale(), 0))
                .max()
                .orElse(0);
        return v -> plain(
                v, decades || v.signum() == 0 ? Math.max(v.stripTrailingZeros().scale(), 0) : decimals);
    }

    private static String fromOne(BigDecimal value) {
        BigDecimal gap = value.subtract(BigDecimal.ONE);
        return gap.signum() == 0 ? "1" : (gap.signum() < 0 ? "1 \u2212 " : "1 + ") + scientific(gap.abs());
    }

    private static String plain(BigDecimal value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value).replace('-', '\u2212');
    }

    private static String scientific(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = exponent(value);
        String digits = value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
        return digits.replace('-', '\u2212') + (exponent == 0 ? "" : "e" + exponent);
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
