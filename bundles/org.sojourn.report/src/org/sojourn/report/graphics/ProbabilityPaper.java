package org.sojourn.report.graphics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.result.Plot;
import org.sojourn.core.text.Numbers;
import org.sojourn.numerics.SpecialFunctions;

/** The spacing and the marks of an axis on probability paper. */
record ProbabilityPaper(Plot.Paper paper) {
    /** Marks by their claim to a place; those below a thousandth follow as powers of ten. */
    private static final double[] MARKS = {
        0.5, 0.1, 0.9, 0.01, 0.99, 0.001, 0.999, 0.3, 0.05, 0.7, 0.2, 0.02, 0.95, 0.005, 0.002, 0.9999
    };

    private static final int MOST_DECADES = 30;

    double position(double p) {
        return paper == Plot.Paper.WEIBULL ? Math.log(-Math.log1p(-p)) : SpecialFunctions.normalQuantile(p);
    }

    double probability(double position) {
        return paper == Plot.Paper.WEIBULL ? -Math.expm1(-Math.exp(position)) : SpecialFunctions.normalTail(-position);
    }

    /** In per cent, and far enough apart. Weibull paper marks 63.2 %, where a line crosses its scale parameter. */
    List<Scale.Tick> ticks(Scale scale, int most) {
        List<Double> chosen = new ArrayList<>();
        DoubleStream.concat(DoubleStream.of(paper == Plot.Paper.WEIBULL ? 0.632 : 0.5), marks())
                .filter(p -> p >= scale.min() && p <= scale.max())
                .filter(p -> chosen.stream()
                        .allMatch(other -> Math.abs(scale.fraction(p) - scale.fraction(other)) >= 0.6 / most))
                .forEachOrdered(chosen::add);
        return chosen.stream()
                .sorted()
                .map(p -> new Scale.Tick(
                        p,
                        Numbers.format(BigDecimal.valueOf(p).movePointRight(2).doubleValue(), 6) + " %"))
                .toList();
    }

    /** Widened to end on marks. */
    Scale rounded(Scale scale) {
        return scale.between(
                marks().filter(p -> p <= scale.min()).max().orElse(scale.min()),
                marks().filter(p -> p >= scale.max()).min().orElse(scale.max()));
    }

    private static DoubleStream marks() {
        return DoubleStream.concat(
                Arrays.stream(MARKS), IntStream.rangeClosed(4, MOST_DECADES).mapToDouble(k -> Math.pow(10, -k)));
    }
}
