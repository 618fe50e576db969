package org.sojourn.model.performability.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.debugging.CurveTable;
import org.sojourn.debugging.TaskCurves;
import org.sojourn.stochastic.Poisson;

/** The numbers of completed and lost tasks, which the model takes as Poisson with the means of the curves. */
final class TaskCounts {
    private static final String QUANTILES = "quantiles";
    private static final int[] PERCENTS = {5, 50, 95};
    /** A distribution's table runs between these tails. */
    private static final double TAIL = 1e-6;

    private static final int MAX_ROWS = 200;

    private TaskCounts() {}

    /** Adds the quantiles over time and the distributions at the latest time, with their plots. */
    static void describe(Result.Builder result, TaskCurves curves, Times times, Progress progress) {
        List<Column> columns = new ArrayList<>(List.of(Column.of(Quantity.TIME, times.values())));
        columns.addAll(quantiles(TaskCurves.COMPLETED, curves.completed(), progress));
        columns.addAll(quantiles(TaskCurves.LOST, curves.lost(), progress));
        result.table(new Table(QUANTILES, "Quantiles of the task counts", columns));
        int latest = CurveTable.latest(times);
        addDistribution(result, TaskCurves.COMPLETED, new Poisson(curves.completed()[latest]), times);
        addDistribution(result, TaskCurves.LOST, new Poisson(curves.lost()[latest]), times);
        result.warning("The quantiles and distributions take the task counts as Poisson. One failure kills all running"
                + " tasks, and the number of faults corrected varies, so real counts spread wider. The means do not"
                + " depend on this.");
    }

    private static List<Column> quantiles(Quantity count, double[] means, Progress progress) {
        return IntStream.of(PERCENTS)
                .mapToObj(percent -> Column.of(
                        Quantity.of(count.name() + "-p" + percent, count.label() + ", " + percent + " %"),
                        DoubleStream.of(means)
                                .map(mean -> {
                                    progress.check();
                                    return new Poisson(mean).quantile(percent / 100.0);
                                })
                                .toArray()))
                .toList();
    }

    private static void addDistribution(Result.Builder result, Quantity count, Poisson poisson, Times times) {
        double least = poisson.quantile(TAIL);
        double span = Math.max(1, poisson.quantile(1 - TAIL) - least);
        double stride = Math.ceil(span / (MAX_ROWS - 1));
        double[] counts = IntStream.rangeClosed(0, (int) Math.ceil(span / stride))
                .mapToDouble(row -> least + row * stride)
                .distinct()
                .toArray();
        String name = count.name() + "-distribution";
        String title = count.label() + " by the latest time";
        result.table(Table.of(
                        name,
                        title,
                        Column.of(Quantity.of("count", count.label()), counts),
                        Column.of(
                                Quantity.of("probability", "Probability"),
                                DoubleStream.of(counts)
                                        .map(poisson::probability)
                                        .toArray()),
                        Column.of(
                                Quantity.of("at-most", "At most that many").complementOf("more"),
                                DoubleStream.of(counts).map(poisson::atMost).toArray()),
                        Column.of(
                                Quantity.of("more", "More than that"),
                                DoubleStream.of(counts).map(poisson::above).toArray())))
                .plot(Plot.of(
                        count.name() + "-quantiles",
                        count.label() + ": median and 90 % range",
                        Plot.Axis.time(times),
                        Plot.Axis.of(count.label()),
                        Plot.Series.band(QUANTILES, "t", count.name() + "-p5", count.name() + "-p95"),
                        Plot.Series.line(QUANTILES, "t", count.name() + "-p50")))
                .plot(Plot.of(
                        name,
                        title,
                        Plot.Axis.of(count.label()),
                        Plot.Axis.of("Probability"),
                        Plot.Series.of(name, "count", "probability", stride == 1 ? Plot.Style.BARS : Plot.Style.LINE)));
        if (stride > 1) {
            result.note("The table " + name + " lists one count in every " + Numbers.grouped(stride, 9) + ".");
        }
    }
}
