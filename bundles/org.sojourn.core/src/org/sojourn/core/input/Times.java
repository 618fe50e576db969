package org.sojourn.core.input;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.core.text.Unit;

/** The times at which a model gives its curves, in the order that the user gave them. */
public final class Times {
    private static final int DEFAULT_POINTS = 101;

    /** A list, or a {@link Grid}. */
    public static final Type<Times> TYPE = Types.<Times>either(
                    Types.listOf(Types.NON_NEGATIVE)
                            .map(list ->
                                    new Times(list.stream().mapToDouble(t -> t).toArray(), false)),
                    Grid.type(Range.NON_NEGATIVE, DEFAULT_POINTS).map(Times::of))
            .withUnit(Unit.TIME);

    /** The parameter {@code times}, for any model with curves. */
    public static final Parameter<Times> PARAMETER = Parameter.of(
                    "times",
                    "Times",
                    TYPE,
                    "The times at which to give the curves. Left out, a range that suits the model's rates.")
            .asOptional()
            .asSetting();

    private final double[] values;
    private final boolean logarithmic;

    private Times(double[] values, boolean logarithmic) {
        this.values = values;
        this.logarithmic = logarithmic;
    }

    public static Times of(Grid grid) {
        return new Times(grid.values(), grid.logarithmic());
    }

    /** Evenly from 0 to the first of 1, 2 or 5 times a power of ten that reaches a positive {@code horizon}. */
    public static Times upTo(double horizon) {
        int exponent = (int) Math.floor(Math.log10(Math.clamp(horizon, 1e-300, 1e300)));
        double end = IntStream.of(1, 2, 5)
                .mapToDouble(m -> Double.parseDouble(m + "e" + exponent))
                .filter(x -> x >= horizon)
                .findFirst()
                .orElse(Double.parseDouble("10e" + exponent));
        return of(new Grid(0, end, DEFAULT_POINTS, false));
    }

    /** Ten points a decade, over the whole decades that cover the positive times {@code from..to}. */
    public static Times decades(double from, double to) {
        int first = (int) Math.floor(Math.log10(Math.clamp(from, 1e-300, 1e299)));
        int last = Math.max(first + 1, (int) Math.ceil(Math.log10(Math.clamp(to, 1e-300, 1e300))));
        return of(new Grid(
                Double.parseDouble("1e" + first), Double.parseDouble("1e" + last), 10 * (last - first) + 1, true));
    }

    /** The times. They may repeat, and need not rise. */
    public double[] values() {
        return values.clone();
    }

    public double max() {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** Whether they suit a log axis: they were asked for on one, or are positive and span over three decades. */
    public boolean isLogarithmic() {
        double min = Arrays.stream(values).min().orElseThrow();
        return logarithmic || min > 0 && max() > 1000 * min;
    }
}
