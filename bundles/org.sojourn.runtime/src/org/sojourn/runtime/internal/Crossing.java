package org.sojourn.runtime.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.core.input.Grid;

/** Narrows down where a goal starts to be met, between an input that meets it and one that does not. */
public final class Crossing {
    private static final double TOLERANCE = 1e-9;
    private static final int SECANT_STEPS = 8;
    private static final int MOST_STEPS = 120;

    /**
     * One input that was tried.
     *
     * @param excess how far the value is from the goal: below 0 where it is met, and smooth in the input
     */
    public record Trial(double input, Figure figure, boolean met, double excess) {}

    private Crossing() {}

    /** {@code count} inputs from one end to the other, evenly on a log scale where the range spans a decade. */
    public static double[] spread(double from, double to, int count, boolean whole) {
        boolean all = whole && to - from < count;
        return Arrays.stream(new Grid(from, to, count, !all && from > 0 && to >= 10 * from).values())
                .map(x -> whole ? Math.rint(x) : x)
                .distinct()
                .toArray();
    }

    /**
     * The trial that meets the goal beside one that does not, by secant steps with bisection as a guard.
     *
     * @param first the one with the lower input
     * @param noise an excess that is too small to mean anything, or 0
     */
    public static Trial narrow(Trial first, Trial second, boolean whole, double noise, DoubleFunction<Trial> trial) {
        Trial good = first.met() ? first : second;
        Trial bad = first.met() ? second : first;
        double enough = Math.max(noise / 2, TOLERANCE / 10 * Math.min(1, bad.excess() - good.excess()));
        DoubleUnaryOperator scale = first.input() > 0 ? Math::log : x -> x;
        DoubleUnaryOperator unscale = first.input() > 0 ? Math::exp : x -> x;
        Trial before = first;
        Trial last = second;
        for (int step = 0; step < MOST_STEPS && !isNarrow(good, bad, whole, enough); step++) {
            double low = Math.min(good.input(), bad.input());
            double high = Math.max(good.input(), bad.input());
            double at = scale.applyAsDouble(last.input());
            // Aiming a hair inside the goal makes the steps end on its side.
            double share = (last.excess() + enough / 2) / (last.excess() - before.excess());
            double x = unscale.applyAsDouble(at + share * (scale.applyAsDouble(before.input()) - at));
            if (!(x > low && x < high) || step > SECANT_STEPS && step % 2 == 0) {
                x = unscale.applyAsDouble((scale.applyAsDouble(low) + scale.applyAsDouble(high)) / 2);
            }
            before = last;
            last = trial.apply(whole ? Math.clamp(Math.rint(x), low + 1, high - 1) : x);
            good = last.met() ? last : good;
            bad = last.met() ? bad : last;
        }
        return good;
    }

    private static boolean isNarrow(Trial good, Trial bad, boolean whole, double enough) {
        double width = Math.abs(good.input() - bad.input());
        // A value that is flat at the bound meets the goal further on, so the bound itself ends no search.
        return whole
                ? width <= 1
                : width <= Math.max(TOLERANCE, enough / 10) * Math.abs(good.input())
                        || good.excess() < 0 && -good.excess() < enough;
    }
}
