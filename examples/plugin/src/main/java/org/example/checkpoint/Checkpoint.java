package org.example.checkpoint;

import java.util.Arrays;
import java.util.List;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Grid;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/**
 * How often a long job should save its state. Failures strike at random with mean spacing M, also during a checkpoint
 * (length C) or a restart (length R), and undo all work since the last checkpoint. An interval τ of work then takes
 * M·exp(R/M)·(exp((τ + C)/M) − 1) on average. The methods below measure times in units of M: x = τ/M, c = C/M, r = R/M.
 */
public final class Checkpoint implements Solver {
    private static final Parameter<Double> MTBF = Parameter.of(
                    "mtbf",
                    "Mean time between failures",
                    Types.POSITIVE,
                    "The mean time between failures of the whole machine.")
            .withUnit(Unit.TIME);
    private static final Parameter<Double> CHECKPOINT_TIME = Parameter.of(
                    "checkpoint-time",
                    "Checkpoint time",
                    Types.POSITIVE,
                    "The time that it takes to save the job's state.")
            .withUnit(Unit.TIME);
    private static final Parameter<Double> RESTART_TIME = Parameter.of(
                    "restart-time",
                    "Restart time",
                    Types.NON_NEGATIVE,
                    "The time that it takes to load it after a failure.")
            .withUnit(Unit.TIME)
            .withDefault("0");

    private static final Quantity INTERVAL = Quantity.of("interval", "Work between checkpoints", Unit.TIME);
    private static final Quantity WASTE = Quantity.of("waste", "Share of time lost");

    private static final String EXAMPLE = """
            # A simulation on a cluster that loses a node about once a day.
            model: checkpoint
            title: Checkpoints of a cluster job
            time-unit: hours
            mtbf: 24
            checkpoint-time: 0.1
            restart-time: 0.25
            """;

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "checkpoint",
                "Checkpoint interval",
                "How often should a long job save its state?",
                List.of(MTBF, CHECKPOINT_TIME, RESTART_TIME),
                List.of(Example.of("A cluster job", "cluster-job.yaml", EXAMPLE)));
    }

    @Override
    public void check(Request request, Problems problems) {
        if (request.get(CHECKPOINT_TIME) >= request.get(MTBF)) {
            problems.add(request.problem(
                    CHECKPOINT_TIME,
                    "A checkpoint takes at least the mean time between failures.",
                    "Give both times in the same unit."));
        }
    }

    @Override
    public Result solve(Request request, Progress progress) {
        double mtbf = request.get(MTBF);
        double c = request.get(CHECKPOINT_TIME) / mtbf;
        double r = request.get(RESTART_TIME) / mtbf;
        if (c < 1e-12) {
            // The formulas lose a relative 1e-16 / sqrt(c) to rounding.
            throw new LimitException(
                    "A checkpoint takes less than 1e-12 of the mean time between failures.",
                    "Give a longer checkpoint time.");
        }
        double best = optimum(c, progress);
        double[] xs = new Grid(best / 10, best * 10, 81, true).values();
        Table curve = Table.of(
                "curve",
                "Time lost, by interval",
                Column.of(INTERVAL, Arrays.stream(xs).map(x -> x * mtbf).toArray()),
                Column.of(WASTE, Arrays.stream(xs).map(x -> waste(x, c, r)).toArray()));
        Plot plot = Plot.of(
                        "waste",
                        "The cost of checkpoints and failures",
                        new Plot.Axis(INTERVAL.label(), Unit.TIME, true),
                        Plot.Axis.of(WASTE.label()),
                        Plot.Series.line(curve.name(), INTERVAL.name(), WASTE.name()))
                .with(new Plot.Marker.Point("Optimum", best * mtbf, waste(best, c, r)));
        return Result.builder()
                .conclusion("Save the job's state after every %s of work. Then %s of the time is lost."
                        .formatted(Words.time(best * mtbf, request.timeScale()), Words.percent(waste(best, c, r))))
                .value(INTERVAL, best * mtbf)
                .value(WASTE, waste(best, c, r))
                .table(curve)
                .plot(plot)
                .accuracy(new Accuracy("interval and waste", "closed form and bisection", 1e-9))
                .build();
    }

    /** The waste is least where −ln(1 − x) − x = c. The left side rises from 0 without bound on (0, 1). */
    private static double optimum(double c, Progress progress) {
        double low = 0;
        double high = 1;
        while (high - low > 1e-15 * high) {
            progress.check();
            double x = (low + high) / 2;
            if (-Math.log1p(-x) - x < c) {
                low = x;
            } else {
                high = x;
            }
        }
        return high;
    }

    private static double waste(double x, double c, double r) {
        return 1 - x * Math.exp(-r) / Math.expm1(x + c);
    }
}
