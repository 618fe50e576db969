package org.sojourn.core.input;

import java.math.BigDecimal;
import java.math.MathContext;
import org.sojourn.core.text.Unit;

/** Evenly spaced numbers, as in {@code {from: 1, to: 1000, points: 4, scale: log}}. */
public record Grid(double from, double to, int points, boolean logarithmic) {
    /** The most points that a grid may have. */
    public static final int MAX_POINTS = 1_000_000;

    /** The type of a grid within {@code range}, whose number of points defaults to {@code defaultPoints}. */
    public static Type<Grid> type(Range range, int defaultPoints) {
        Parameter<Double> first = Parameter.of("from", "From", Types.real(range), "The first point.")
                .withUnit(Unit.SAME)
                .withDefault("0");
        Parameter<Double> last =
                Parameter.of("to", "To", Types.real(range), "The last point.").withUnit(Unit.SAME);
        Parameter<Integer> count = Parameter.of("points", "Points", Types.whole(2, MAX_POINTS), "The number of points.")
                .withDefault(Integer.toString(defaultPoints));
        Parameter<String> scale = Parameter.of(
                        "scale", "Scale", Types.choice("linear", "log"), "How the points are spaced.")
                .withDefault("linear");
        return Types.group(first, last, count, scale).map(v -> {
            Grid grid = new Grid(
                    v.get(first), v.get(last), v.get(count), v.get(scale).equals("log"));
            if (grid.from >= grid.to) {
                throw new InvalidValue("'to' is not above 'from'.", "Give the smaller end first.");
            }
            if (grid.logarithmic && grid.from <= 0) {
                throw new InvalidValue("A log scale cannot start at or below 0.", "Give a 'from' above 0.");
            }
            return grid;
        });
    }

    /** The points. Inner ones are rounded to 14 digits, so that 0.3 is not 0.30000000000000004. */
    public double[] values() {
        MathContext digits = new MathContext(14);
        double[] values = new double[points];
        for (int i = 0; i < points; i++) {
            double f = i / (points - 1.0);
            double x = logarithmic
                    ? Math.pow(10, (1 - f) * Math.log10(from) + f * Math.log10(to))
                    : (1 - f) * from + f * to;
            values[i] = Math.clamp(BigDecimal.valueOf(x).round(digits).doubleValue(), from, to);
        }
        values[0] = from;
        values[points - 1] = to;
        return values;
    }
}
