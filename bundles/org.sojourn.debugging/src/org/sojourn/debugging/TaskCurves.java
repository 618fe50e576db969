package org.sojourn.debugging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.sojourn.stochastic.Arrivals;
import org.sojourn.stochastic.Chance;

/**
 * The failures of a debugging chain whose repairs take no time and, where tasks arrive, the tasks completed and lost.
 *
 * <p>It is made in two steps, so that a model can average between them: {@link #figures} gives an array that is
 * linear in the state probabilities, and the constructor reads such an array.
 */
public final class TaskCurves {
    public static final Quantity FAILURES = Quantity.of("failures", "Failures");
    public static final Quantity COMPLETED = Quantity.of("completed", "Tasks completed");
    public static final Quantity LOST = Quantity.of("lost", "Tasks lost");
    public static final Quantity RATIO =
            Quantity.of("completion-ratio", "Completion ratio").complementOf("loss-ratio");
    public static final Quantity LOSS = Quantity.of("loss-ratio", "Loss ratio");
    public static final Quantity CUMULATIVE_RATIO = Quantity.of(
                    "cumulative-completion-ratio", "Cumulative completion ratio")
            .complementOf("cumulative-loss-ratio");
    public static final Quantity CUMULATIVE_LOSS = Quantity.of("cumulative-loss-ratio", "Cumulative loss ratio");

    private final DebuggingChain chain;
    private final Times times;
    private final boolean hasTasks;
    private final double[] failures;
    private final double[] completed;
    private final double[] lost;
    private final List<Chance> ratio = new ArrayList<>();
    private final List<Chance> cumulative = new ArrayList<>();

    /**
     * The tasks that the software serves.
     *
     * @param completion the chance β that a task completes, for the failure rate at which it starts
     */
    public record Tasks(Arrivals arrivals, DoubleFunction<Chance> completion) {}

    /** Reads the figures, or a mean of them. */
    public TaskCurves(DebuggingChain chain, Optional<Arrivals> arrivals, Times times, double[] figures) {
        this.chain = chain;
        this.times = times;
        hasTasks = arrivals.isPresent();
        double[] t = times.values();
        failures = new double[t.length];
        completed = new double[t.length];
        lost = new double[t.length];
        for (int i = 0; i < t.length; i++) {
            int at = i * width(hasTasks);
            boolean ranAway = 1 - figures[at + 1] > CurveTable.NEGLIGIBLE_RUNAWAY;
            failures[i] = ranAway ? Double.POSITIVE_INFINITY : t[i] * figures[at];
            if (hasTasks) {
                ratio.add(Trajectory.chance(figures[at + 2], figures[at + 3]));
                cumulative.add(Trajectory.chance(figures[at + 4], figures[at + 5]));
                double arrived = meanCount(arrivals.get(), t[i]);
                completed[i] = arrived * cumulative.getLast().value();
                lost[i] = arrived * cumulative.getLast().complement();
            }
        }
    }

    /**
     * The figures for any pace κ, at which the chain is at the time κt when the tasks are at t. One solution serves
     * all paces. For each time they are the mean failure rate so far, the chance of not having run away and, with
     * tasks, the two ratios with their complements.
     */
    public static DoubleFunction<double[]> figures(
            DebuggingChain chain, Optional<Tasks> tasks, Times times, Progress progress) {
        Trajectory trajectory = chain.solve(
                state -> {
                    progress.check();
                    Chance beta = tasks.isEmpty() || state.ranAway()
                            ? new Chance(0, 1)
                            : tasks.get().completion().apply(state.failureRate());
                    return state.ranAway()
                            ? new double[] {0, 1, 0, 1}
                            : new double[] {state.failureRate(), 0, beta.value(), beta.complement()};
                },
                progress);
        double exponent = tasks.map(given -> given.arrivals().exponent()).orElse(1.0);
        DoubleFunction<double[]> overTime = trajectory.average(1);
        DoubleFunction<double[]> overTasks = trajectory.average(exponent);
        double[] t = times.values();
        double latest = times.max();
        int width = width(tasks.isPresent());
        return pace -> {
            trajectory.at(pace * latest);
            double[] figures = new double[width * t.length];
            for (int i = 0; i < t.length; i++) {
                progress.check();
                double[] now = trajectory.at(pace * t[i]);
                double[] mean = overTime.apply(pace * t[i]);
                double[] perTask = exponent == 1 ? mean : overTasks.apply(pace * t[i]);
                double[] row = {pace * mean[0], 1 - now[1], now[2], now[3], perTask[2], perTask[3]};
                System.arraycopy(row, 0, figures, i * width, width);
            }
            return figures;
        };
    }

    /** The mean number of failures from the start to the time with this index. */
    public double failures(int index) {
        return failures[index];
    }

    /** The mean number of completed tasks at each time. */
    public double[] completed() {
        return completed.clone();
    }

    /** The mean number of lost tasks at each time. */
    public double[] lost() {
        return lost.clone();
    }

    public List<Column> columns(Variant variant) {
        Column counted = Column.of(variant.of(FAILURES), failures);
        return !hasTasks
                ? List.of(counted)
                : List.of(
                        counted,
                        Column.of(variant.of(COMPLETED), completed),
                        Column.of(variant.of(LOST), lost),
                        CurveTable.values(variant.of(RATIO), ratio),
                        CurveTable.complements(variant.of(LOSS), ratio),
                        CurveTable.values(variant.of(CUMULATIVE_RATIO), cumulative),
                        CurveTable.complements(variant.of(CUMULATIVE_LOSS), cumulative));
    }

    /** Such as "12.3 failures and 5.49 lost tasks", for the latest time. */
    public String toll() {
        int last = CurveTable.latest(times);
        return (Double.isFinite(failures[last]) ? Numbers.grouped(failures[last], 3) : "infinitely many") + " failures"
                + (hasTasks ? " and " + Numbers.grouped(lost[last], 3) + " lost tasks" : "");
    }

    /** Adds the conclusion for the latest time, the plots, and warnings about the rates. */
    public void describe(Result.Builder result, TimeScale scale, Variant... compared) {
        int last = CurveTable.latest(times);
        String conclusion = "Within " + Words.time(times.max(), scale) + ", expect " + toll();
        if (hasTasks) {
            conclusion += ": " + Words.percent(cumulative.get(last).complement()) + " of all tasks are lost, and "
                    + Words.percent(ratio.get(last).complement()) + " of those that start at the end";
            boolean tiny = CurveTable.nearOne(ratio);
            result.plot(CurveTable.plot(tiny ? LOSS : RATIO, tiny, times, compared))
                    .plot(CurveTable.plot(tiny ? CUMULATIVE_LOSS : CUMULATIVE_RATIO, tiny, times, compared))
                    .plot(CurveTable.plot(LOST, false, times, compared));
        }
        result.conclusion(conclusion + ".").plot(CurveTable.plot(FAILURES, false, times, compared));
        if (chain.runsAway()) {
            result.warning("The failure rate grows without bound, so infinitely many failures can come in a finite"
                    + " time, after which no task completes. Strictly, the mean number of failures is then infinite"
                    + " at every time above 0. While the probability of such a run is below 1e-12, 'failures' gives"
                    + " the mean of the other runs.");
        }
    }

    private static int width(boolean withTasks) {
        return withTasks ? 6 : 2;
    }

    private static double meanCount(Arrivals arrivals, double t) {
        double count = arrivals.meanCount(t);
        if (count > 1e300) {
            throw new LimitException(
                    "More than 1e300 tasks arrive by time " + Numbers.format(t, 4) + ".",
                    "Check the arrivals, or ask for earlier times.");
        }
        return count;
    }
}
