package org.sojourn.model.rejuvenation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Unit;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataSource;
import org.sojourn.data.DataTable;
import org.sojourn.stochastic.Distribution;
import org.sojourn.survival.LifeParameters;
import org.sojourn.survival.LifeRecords;

/** When to restart ageing software, after Dohi, Kaio and Osaki. */
public final class RejuvenationSolver implements Solver {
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
            .withUnit(Unit.TIME)
            .asOptional();
    private static final Parameter<DataSource> DATA = Parameter.of(
                    "data",
                    "Observed failure times",
                    DataSource.TYPE,
                    "Observed times from turning failure-prone to failing, or to a restart that came first, as a file or a list. Give this or 'failure-time'.")
            .asOptional();
    private static final Parameter<Objective> OBJECTIVE = Parameter.of(
                    "objective",
                    "Objective",
                    Types.choice(Objective.class),
                    "What to optimise: up time for a unit of cost, the share of up time, or cost for a unit of time.")
            .withDefault("cost-effectiveness");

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
                Uncertainty.CONFIDENCE,
                Uncertainty.RESAMPLES,
                Uncertainty.SEED,
                DataParameters.COLUMN));
        parameters.addAll(LifeParameters.ALL);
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
            records(request, Progress.NONE);
        }
    }

    @Override
    public Optional<Result> preview(Request request) {
        return DataTable.preview(request, DATA, table -> records(table, request).notes(List.of()));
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
        Optional<LifeRecords> records = request.find(DATA).map(data -> records(request, progress));
        Ageing ageing;
        if (records.isPresent()) {
            moderate(records.get().lifetimes().longest(), "the longest time in " + DATA.name());
            records.get().notes(List.of()).forEach(result::note);
            ageing = TotalTimeOnTest.of(records.get().lifetimes(), progress);
            result.accuracy(new Accuracy("optimum for these data", "total time on test", 1e-10));
        } else {
            moderate(request.get(FAILURE_TIME).mean(), "the mean of " + FAILURE_TIME.name());
            ageing = new KnownAgeing(request.get(FAILURE_TIME));
            result.accuracy(new Accuracy("optimum", "roots of the objective's derivative", 1e-8));
        }
        Objective objective = request.get(OBJECTIVE);
        Advice advice = new Advice(cycle, objective, ageing, ageing.best(cycle.loss(objective)));
        result.conclusion(advice.conclusion(request.timeScale()));
        advice.addValues(result);
        advice.addCurves(result, request.find(Times.PARAMETER));
        advice.addTotalTimeOnTest(result);
        if (ageing instanceof TotalTimeOnTest sample) {
            new Uncertainty(records.orElseThrow().lifetimes(), sample, cycle.loss(objective), request, result)
                    .add(progress);
        }
        return result.build();
    }

    private static LifeRecords records(Request request, Progress progress) {
        return records(DataTable.read(request, DATA, progress), request);
    }

    private static LifeRecords records(DataTable table, Request request) {
        LifeRecords records = LifeRecords.read(table, request);
        if (records.lifetimes().failures() == 0) {
            throw new InputException(request.problem(
                    DATA,
                    "The records hold no failure, so they show no time at which a restart pays.",
                    "Let some runs go on for longer, or give a 'failure-time'."));
        }
        return records;
    }

    private static double moderate(double value, String name) {
        if (!(value >= 1 / MAGNITUDE && value <= MAGNITUDE)) {
            throw new LimitException(
                    "The value of " + name + " lies outside 1e-60 to 1e60.", "Use other units of time or cost.");
        }
        return value;
    }
}
