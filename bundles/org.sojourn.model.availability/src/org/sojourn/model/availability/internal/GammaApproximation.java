package org.sojourn.model.availability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.debugging.AvailabilityCurves;
import org.sojourn.debugging.DebuggingChain;
import org.sojourn.debugging.Variant;
import org.sojourn.dependability.Measures;
import org.sojourn.stochastic.Distribution;

/**
 * The paper's approximation: A(t) = 1 − Σ g_{n+1}(t)/(aμ_n) and its average 1 − Σ G_{n+1}(t)/(aμ_n t), with a gamma
 * distribution in place of each G_n. A term is evaluated only at the times where its gamma is neither 0 nor 1, so the
 * work grows with the square root of the number of faults for each time.
 */
final class GammaApproximation {
    static final Variant VARIANT = new Variant("-gamma", ", gamma approximation");

    private static final int MAX_TERMS = 5_000_000;
    /** A gamma has under 1e-36 of its probability beyond this many deviations, plus half its square in scales. */
    private static final double DEVIATIONS = 13;

    private final double[] asked;
    /** The distinct positive times, rising. */
    private final double[] times;

    private final double[] down;
    private final double[] downTime;
    /** At each index, the terms of {@link #downTime} that are complete from that time on. */
    private final double[] completeFrom;

    private final boolean converged;

    GammaApproximation(DebuggingChain chain, Times requested, Progress progress) {
        asked = requested.values();
        times = DoubleStream.of(asked).filter(t -> t > 0).sorted().distinct().toArray();
        down = new double[times.length];
        downTime = new double[times.length];
        completeFrom = new double[times.length + 1];
        converged = times.length == 0 || sum(chain, progress);
        double complete = 0;
        for (int i = 0; i < times.length; i++) {
            complete += completeFrom[i];
            downTime[i] += complete;
        }
    }

    private boolean sum(DebuggingChain chain, Progress progress) {
        double latest = times[times.length - 1];
        // A slow step late in a list widens the gammas again, so a small term ends the series only beyond it.
        int regular = chain.regularFrom() < MAX_TERMS ? chain.regularFrom() : 0;
        PassageTime time = PassageTime.NONE;
        for (int n = 0; n < MAX_TERMS; n++) {
            progress.report("Summing the gamma approximation", Math.min(1, time.mean() / latest));
            time = time.then(chain.correction(n));
            if (!time.isProper()) {
                return chain.failureRate(n) == 0;
            }
            double repairTime = 1 / (chain.perfectDebugging() * chain.repairRate(n));
            boolean mattered = add(time, repairTime);
            if (!mattered && n >= regular && (time.mean() > latest || chain.runsAway())) {
                return true;
            }
        }
        return false;
    }

    /** Adds one term at all times, and tells whether it changed any of the sums. */
    private boolean add(PassageTime time, double repairTime) {
        double spread = DEVIATIONS * time.mean() * Math.sqrt(time.s2());
        int from = indexOf(time.mean() - spread);
        int to = indexOf(time.mean() + spread + DEVIATIONS * DEVIATIONS / 2 / time.gammaRate());
        completeFrom[to] += repairTime;
        boolean mattered = to < times.length && repairTime > 1e-17 * times[to];
        if (from < to) {
            Distribution gamma = time.gamma();
            for (int i = from; i < to; i++) {
                double instant = gamma.density(times[i]) * repairTime;
                double accumulated = gamma.cumulative(times[i]) * repairTime;
                down[i] += instant;
                downTime[i] += accumulated;
                mattered |= instant > 1e-15 * Math.max(down[i], 1e-30) || accumulated > 1e-15 * downTime[i];
            }
        }
        return mattered;
    }

    private int indexOf(double t) {
        int found = Arrays.binarySearch(times, t);
        return found >= 0 ? found : -found - 1;
    }

    private double unavailability(int row) {
        return asked[row] == 0 ? 0 : down[indexOf(asked[row])];
    }

    private double averageUnavailability(int row) {
        return asked[row] == 0 ? 0 : downTime[indexOf(asked[row])] / asked[row];
    }

    List<Column> columns() {
        return List.of(
                column(Measures.AVAILABILITY, row -> 1 - unavailability(row)),
                column(Measures.UNAVAILABILITY, this::unavailability),
                column(Measures.AVERAGE_AVAILABILITY, row -> 1 - averageUnavailability(row)),
                column(Measures.AVERAGE_UNAVAILABILITY, this::averageUnavailability));
    }

    /** It is not marked as a probability, since it can leave [0, 1]. */
    private Column column(Quantity quantity, IntToDoubleFunction figure) {
        return new Column(
                VARIANT.of(quantity.complementOf("")),
                IntStream.range(0, asked.length)
                        .mapToObj(row -> converged ? Datum.of(figure.applyAsDouble(row)) : Datum.MISSING)
                        .toList());
    }

    /** Says how far the approximation is from the exact curve, or why there is none. */
    void compare(AvailabilityCurves exact, Result.Builder result) {
        if (!converged) {
            result.note("The gamma approximation is left out, since its series meets a repair that never ends or needs"
                    + " over 5 million terms. The exact curves are not affected.");
            return;
        }
        double gap = IntStream.range(0, asked.length)
                .mapToDouble(row ->
                        Math.abs(unavailability(row) - exact.availability(row).complement()))
                .max()
                .orElseThrow();
        result.note("The gamma approximation of the availability is off by at most " + Numbers.format(gap, 2)
                + " at these times. It is there for comparison with the literature; use the exact columns.");
        if (IntStream.range(0, asked.length)
                .anyMatch(row -> Math.max(unavailability(row), averageUnavailability(row)) > 1)) {
            result.warning("The gamma approximation falls below 0 for these rates, so it is no probability there.");
        }
    }
}
