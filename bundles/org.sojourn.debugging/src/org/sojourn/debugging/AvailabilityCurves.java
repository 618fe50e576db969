package org.sojourn.debugging;

import static org.sojourn.dependability.Measures.AVAILABILITY;
import static org.sojourn.dependability.Measures.AVERAGE_AVAILABILITY;
import static org.sojourn.dependability.Measures.AVERAGE_UNAVAILABILITY;
import static org.sojourn.dependability.Measures.UNAVAILABILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.stochastic.Chance;

/**
 * The availability of a debugging chain with repairs, at some times.
 *
 * <p>It is made in two steps, so that a model can average between them: {@link #figures} gives an array that is
 * linear in the state probabilities, and the constructor reads such an array.
 */
public final class AvailabilityCurves {
    public static final Quantity CORRECTED = Quantity.of("faults-corrected", "Faults corrected");

    /** Up, down, their averages, the faults corrected, and the chance of not having run away. */
    private static final int FIGURES = 6;

    private final DebuggingChain chain;
    private final Times times;
    private final List<Chance> instant = new ArrayList<>();
    private final List<Chance> average = new ArrayList<>();
    private final double[] corrected;

    /**
     * Reads the figures, or a mean of them.
     *
     * @throws LimitException if the chain may have run away by one of the times
     */
    public AvailabilityCurves(DebuggingChain chain, Times times, double[] figures) {
        this.chain = chain;
        this.times = times;
        double[] t = times.values();
        corrected = new double[t.length];
        for (int i = 0, next = 0; i < t.length; i++) {
            double[] row =
                    t[i] == 0 ? new double[] {1, 0, 1, 0, 0, 1} : Arrays.copyOfRange(figures, next, next += FIGURES);
            if (1 - row[5] > CurveTable.NEGLIGIBLE_RUNAWAY) {
                throw new LimitException(
                        "The failure and repair rates both grow without bound, so infinitely many failures come by time "
                                + Numbers.format(t[i], 4) + " with probability " + Numbers.format(1 - row[5], 2)
                                + ", and the model does not say what follows them.",
                        "Ask for earlier times, give a ratio of at most 1, or give the rates as a list that levels off.");
            }
            instant.add(Trajectory.chance(row[0], row[1]));
            average.add(Trajectory.chance(row[2], row[3]));
            corrected[i] = row[4];
        }
    }

    /** Solves the chain. Time 0 needs no figures, since the software works at the start. */
    public static double[] figures(DebuggingChain chain, Times times, Progress progress) {
        Trajectory trajectory = chain.solve(
                state -> new double[] {
                    state.working() ? 1 : 0,
                    state.working() ? 0 : 1,
                    state.working() || state.ranAway() ? 0 : chain.perfectDebugging() * state.repairRate(),
                    state.ranAway() ? 1 : 0
                },
                progress);
        trajectory.at(times.max());
        DoubleFunction<double[]> average = trajectory.average(1);
        double[] all = times.values();
        double[] figures = new double[FIGURES * all.length];
        int next = 0;
        for (double t : all) {
            progress.check();
            if (t > 0) {
                double[] now = trajectory.at(t);
                double[] mean = average.apply(t);
                double[] row = {now[0], now[1], mean[0], mean[1], t * mean[2], 1 - now[3]};
                System.arraycopy(row, 0, figures, next, FIGURES);
                next += FIGURES;
            }
        }
        return Arrays.copyOf(figures, next);
    }

    /** The availability at the time with this index. */
    public Chance availability(int index) {
        return instant.get(index);
    }

    /** The average availability up to the time with this index. */
    public Chance averageAvailability(int index) {
        return average.get(index);
    }

    public List<Column> columns(Variant variant) {
        return List.of(
                CurveTable.values(variant.of(AVAILABILITY), instant),
                CurveTable.complements(variant.of(UNAVAILABILITY), instant),
                CurveTable.values(variant.of(AVERAGE_AVAILABILITY), average),
                CurveTable.complements(variant.of(AVERAGE_UNAVAILABILITY), average),
                Column.of(variant.of(CORRECTED), corrected));
    }

    /** Adds the conclusion for the latest time, the plots, and warnings about the rates. */
    public void describe(Result.Builder result, TimeScale scale, Variant compared) {
        int last = CurveTable.latest(times);
        Chance now = instant.get(last);
        Chance mean = average.get(last);
        result.conclusion("After " + Words.time(times.max(), scale) + " the availability is "
                + Words.availability(now.value(), now.complement(), scale) + "; up to then it averages "
                + Words.availability(mean.value(), mean.complement(), TimeScale.UNNAMED) + ".");
        boolean tiny = CurveTable.nearOne(instant);
        result.plot(CurveTable.plot(tiny ? UNAVAILABILITY : AVAILABILITY, tiny, times, compared))
                .plot(CurveTable.plot(tiny ? AVERAGE_UNAVAILABILITY : AVERAGE_AVAILABILITY, tiny, times, compared));
        if (chain.runsAway()) {
            result.warning("The failure and repair rates both grow without bound, so infinitely many failures can come"
                    + " in a finite time. The figures leave those runs out; their probability is below 1e-12.");
        }
        chain.neverRepairedAt()
                .ifPresent(n -> result.warning("With " + Words.count(n, "fault") + " corrected the repair rate is 0"
                        + " but the failure rate is not, so the next failure leaves the software down for good."));
    }
}
