package org.sojourn.runtime.internal;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.sojourn.core.input.Grid;

/** Narrows down where a goal starts to be met, between an input that meets it and one that does not. */
public final class Crossing {
    private static final double TOLERANCE = 1e-9;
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
     * The trial that meets the goal beside one that does not, by the Illinois method with bisection as a guard.
     *
     * @param noise an excess that is too small to mean anything, or 0
     */
    public static Trial narrow(Trial first, Trial second, boolean whole, double noise, DoubleFunction<Trial> trial) {
        Trial good = first.met() ? first : second;
        Trial bad = first.met() ? second : first;
        // Aiming a hair inside the goal makes the steps end on its side.
        double goodExcess = good.excess() + TOLERANCE / 20;
        double badExcess = bad.excess() + TOLERANCE / 20;
        int streak = 0;
        for (int step = 0;
                step < MOST_STEPS
                        && !isNarrow(good, bad, whole)
                        && (whole || noise == 0 || -good.excess() > noise / 2 && step < 12);
                step++) {
            double share = goodExcess / (goodExcess - badExcess);
            boolean bisect = !(share > 0 && share < 1) || Math.abs(streak) > 2 || step > 12 && step % 2 == 0;
            Trial next = trial.apply(between(good.input(), bad.input(), bisect ? 0.5 : share, whole));
            streak = next.met() ? Math.max(streak, 0) + 1 : Math.min(streak, 0) - 1;
            if (next.met()) {
                good = next;
                goodExcess = next.excess() + TOLERANCE / 20;
                badExcess /= streak > 1 ? 2 : 1;
            } else {
                bad = next;
                badExcess = next.excess() + TOLERANCE / 20;
                goodExcess /= streak < -1 ? 2 : 1;
            }
        }
        return good;
    }

    private static boolean isNarrow(Trial good, Trial bad, boolean whole) {
        double width = Math.abs(good.input() - bad.input());
        // A value that is flat at the bound meets the goal further on, so the bound alone ends no search.
        return whole
                ? width <= 1
                : width <= TOLERANCE * Math.abs(good.input())
                        || good.excess() < 0
                                && -good.excess() < TOLERANCE / 10
                                && -good.excess() < TOLERANCE * bad.excess();
    }

    private static double between(double a, double b, double share, boolean whole) {
        double x = a > 0 && b > 0 ? a * Math.pow(b / a, share) : a + (b - a) * share;
        return whole ? Math.clamp(Math.rint(x), Math.min(a, b) + 1, Math.max(a, b) - 1) : x;
    }
}
