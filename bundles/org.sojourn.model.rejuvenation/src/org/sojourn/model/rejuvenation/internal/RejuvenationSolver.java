package org.sojourn.model.rejuvenation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataSource;
import org.sojourn.data.DataTable;
import org.sojourn.stochastic.Distribution;

/** When to restart ageing software, after Dohi, Kaio and Osaki. */
public final class RejuvenationSolver implements Solver {
    /** Below this many observations, an estimate is little more than a guess. */
    private static final int FEW = 20;
    /** Times and costs within this factor of 1 keep every product of them within the range of a double. */
    private static final double MAGNITUDE = 1e60;

    private static final Parameter<Double> ROBUST_TIME = Parameter.of(
                    "mean-robust-time",
                    "Mean robust time",
                    Types.NON_NEGATIVE,
                    "The mean time from a start until the software turns failure-prone.")
            .withUnit(Unit.TIME);
    private static final Parameter<Double> REPAIR_TIME =
            positive("mean-repair-time", "Mean repair time", Unit.TIME, "The mean down time after a failure.");
    private static final Parameter<Double> REJUVENATION_TIME = positive(
            "mean-rejuvenation-time", "Mean rejuvenation time", Unit.TIME, "The mean down time of a planned restart.");
    private static final Parameter<Double> REPAIR_COST =
            positive("repair-cost", "Repair cost", Unit.RATE, "The cost of a unit of down time after a failure.");
    private static final Parameter<Double> REJUVENATION_COST = positive(
            "rejuvenation-cost",
            "Rejuvenation cost",
            Unit.RATE,
            "The cost of a unit of down time in a planned restart.");
    private static final Parameter<Distribution> FAILURE_TIME = Parameter.of(
                    "failure-time",
                    "Failure time",
                    Distribution.TYPE,
                    "The distribution of the time from turning failure-prone to failing. Give this or 'data'.")
            .asOptional();
    private static final Parameter<DataSource> DATA = Parameter.of(
                    "data",
                    "Observed failure times",
                    DataSource.TYPE,
                    "Observed times from turning failure-prone to failing, as a file or a list. Give this or 'failure-time'.")
            .asOptional();
    private static final Parameter<Objective> OBJECTIVE = Parameter.of(
                    "objective",
                    "Objective",
                    Types.choice(Objective.class),
                    "What to optimise: up time for a unit of cost, the share of up time, or cost for a unit of time.")
            .withDefault("cost-effectiveness");
    private static final Parameter<Double> CONFIDENCE = Parameter.of(
                    "confidence",
                    "Confidence",
                    Types.real(Range.open(0, 1)),
                    "The level of the intervals for an estimate from data.")
            .withDefault("0.95")
            .asSetting();
    private static final Parameter<Integer> RESAMPLES = Parameter.of(
                    "resamples",
                    "Resamples",
                    Types.whole(0, 1_000_000),
                    "The number of bootstrap resamples; 0 gives no intervals.")
            .withDefault("2000")
            .asSetting();
    private static final Parameter<Integer> SEED = Parameter.of(
                    "seed",
                    "Seed",
                    Types.whole(0, Integer.MAX_VALUE),
                    "Seeds the bootstrap, so that a study always gives the same intervals.")
            .withDefault("1")
            .asSetting();

    private static Parameter<Double> positive(String name, String label, Unit unit, String help) {
        return Parameter.of(name, label, Types.POSITIVE, help).withUnit(unit);
    }

    @Override
    public Descriptor descriptor() {
        List<Parameter<?>> parameters = new ArrayList<>(List.of(
                ROBUST_TIME,
                REPAIR_TIME,
                REJUVENATION_TIME,
                REPAIR_COST,
                REJUVENATION_COST,
                FAILURE_TIME,
                DATA,
                OBJECTIVE,
                Times.PARAMETER,
                CONFIDENCE,
                RESAMPLES,
                SEED,
                DataParameters.COLUMN));
        parameters.addAll(DataParameters.FORMAT);
        return new Descriptor(
                "rejuvenation",
                "Software rejuvenation",
                "When should ageing software be restarted, and what does that save?",
                parameters,
                List.of(
                        Example.resource(
                                RejuvenationSolver.class,
                                "A billing server that leaks memory",
                                "/examples/rejuvenation/billing.yaml"),
                        Example.resource(
                                RejuvenationSolver.class,
                                "The same, from a log of crashes",
                                "/examples/rejuvenation/billing-from-log.yaml",
                                "crashes.csv")));
    }

    @Override
    public void check(Request request, Problems problems) {
        if (request.isGiven(FAILURE_TIME) && request.isGiven(DATA)) {
            problems.add(request.problem(DATA, "Both 'failure-time' and 'data' are given.", "Keep one of them."));
        } else if (!request.isGiven(FAILURE_TIME) && !request.isGiven(DATA)) {
            problems.add(
                    request.problem(
                            FAILURE_TIME,
                            "Neither 'failure-time' nor 'data' is given.",
                            "Give a distribution such as {kind: weibull, shape: 2, scale: 1000}, or observed times as 'data'."));
        } else if (request.isGiven(DATA)) {
            observations(DataTable.read(request, DATA, Progress.NONE).column());
        }
    }

    @Override
    public Optional<Result> preview(Request request) {
        return DataTable.preview(request, DATA, table -> {
            observations(table.column());
            return table.column().notes();
        });
    }

    @Override
    public Result solve(Request request, Progress progress) {
        Cycle cycle = new Cycle(
                request.get(ROBUST_TIME),
                moderate(request.get(REPAIR_TIME), REPAIR_TIME.name()),
                moderate(request.get(REJUVENATION_TIME), REJUVENATION_TIME.name()),
                moderate(request.get(REPAIR_COST), REPAIR_COST.name()),
                moderate(request.get(REJUVENATION_COST), REJUVENATION_COST.name()));
        moderate(Math.max(1, cycle.robustTime()), ROBUST_TIME.name());
        Result.Builder result = Result.builder();
        Ageing ageing = ageing(request, result, progress);
        Objective objective = request.get(OBJECTIVE);
        Advice advice = new Advice(cycle, objective, ageing, ageing.best(cycle.loss(objective)));
        result.conclusion(advice.conclusion(request.timeScale()));
        advice.addValues(result);
        advice.addCurves(result, request.find(Times.PARAMETER));
        advice.addTotalTimeOnTest(result);
        if (ageing instanceof TotalTimeOnTest sample) {
            addUncertainty(sample, cycle.loss(objective), request, result, progress);
        }
        return result.build();
    }

    private static Ageing ageing(Request request, Result.Builder result, Progress progress) {
        if (request.isGiven(FAILURE_TIME)) {
            Distribution life = request.get(FAILURE_TIME);
            moderate(life.mean(), "the mean of " + FAILURE_TIME.name());
            result.accuracy(new Accuracy("optimum", "roots of the objective's derivative", 1e-8));
            return new KnownAgeing(life);
        }
        DataColumn column = DataTable.read(request, DATA, progress).column();
        TotalTimeOnTest sample = TotalTimeOnTest.of(observations(column));
        moderate(sample.longest(), "the longest time in " + DATA.name());
        column.notes().forEach(result::note);
        result.accuracy(new Accuracy("optimum for these data", "total time on test", 1e-10));
        return sample;
    }

    private static double[] observations(DataColumn column) {
        double[] times = column.numbers(Range.NON_NEGATIVE);
        if (DoubleStream.of(times).allMatch(time -> time == 0)) {
            throw new InputException(column.problem(
                    0, "All observed times are 0.", "Give the times that the software ran until it failed."));
        }
        return times;
    }

    private static double moderate(double value, String name) {
        if (!(value >= 1 / MAGNITUDE && value <= MAGNITUDE)) {
            throw new LimitException(
                    "The value of " + name + " lies outside 1e-60 to 1e60.", "Use other units of time or cost.");
        }
        return value;
    }

    private static void addUncertainty(
            TotalTimeOnTest sample, Loss loss, Request request, Result.Builder result, Progress progress) {
        result.value(Quantity.of("observations", "Observations"), sample.size());
        if (sample.size() < FEW) {
            result.warning("The estimate rests on " + Words.count(sample.size(), "observation") + ". With so few it is"
                    + " little more than a guess, and its intervals are rough.");
        } else if (sample.schedule(1).time() == sample.longest()) {
            result.warning("All observations are equal, so the bootstrap cannot tell how uncertain the estimate is.");
        }
        if (request.get(RESAMPLES) == 0) {
            return;
        }
        Bootstrap bootstrap = Bootstrap.of(
                sample, loss, request.get(RESAMPLES), request.get(CONFIDENCE), request.get(SEED), progress);
        TimeScale scale = request.timeScale();
        result.value(Quantity.of("optimal-time-lower", "Optimal time, lower end", Unit.TIME), bootstrap.earliest())
                .value(Quantity.of("optimal-time-upper", "Optimal time, upper end", Unit.TIME), bootstrap.latest())
                .value(Quantity.of("gain-lower", "Gain, lower end"), bootstrap.leastGain())
                .value(Quantity.of("gain-upper", "Gain, upper end"), bootstrap.greatestGain())
                .conclusion("From " + Words.count(sample.size(), "observation") + ", the "
                        + Words.percent(request.get(CONFIDENCE)) + " bootstrap interval for the best time runs from "
                        + Words.time(bootstrap.earliest(), scale) + " to "
                        + (Double.isFinite(bootstrap.latest()) ? Words.time(bootstrap.latest(), scale) : "never")
                        + ", and that of the gain from " + Words.percent(bootstrap.leastGain()) + " to "
                        + Words.percent(bootstrap.greatestGain()) + ".");
    }
}
