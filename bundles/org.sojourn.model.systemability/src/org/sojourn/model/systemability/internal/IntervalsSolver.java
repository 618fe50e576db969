package org.sojourn.model.systemability.internal;

import static org.sojourn.dependability.Measures.RELIABILITY;
import static org.sojourn.dependability.Measures.UNRELIABILITY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.debugging.CurveTable;
import org.sojourn.debugging.DebuggingParameters;
import org.sojourn.debugging.Variant;
import org.sojourn.stochastic.Chance;
import org.sojourn.stochastic.Distribution;
import org.sojourn.stochastic.RateSequence;

/** The times between failures, in a field environment that is not known in advance, after Tokuno. */
public final class IntervalsSolver implements Solver {
    private static final List<Integer> DEFAULT_FAILURES = List.of(1, 5, 10, 20);
    private static final long MAX_ROWS = 5_000_000;

    private static final Parameter<Double> SHAPE = Parameter.of(
                    "shape",
                    "Shape",
                    Types.POSITIVE,
                    "The exponent m in the hazard, which goes with t^(m-1) since the last failure. 1 keeps it constant.")
            .withDefault("1");
    /** λ·t^m has no dimension, so λ is per time to the power of m. */
    private static final Parameter<RateSequence> FAILURE_RATE =
            DebuggingParameters.FAILURE_RATE.withUnit(Unit.rateToThePowerOf(SHAPE.name()));

    private static final Parameter<List<Integer>> FAILURES = Parameter.of(
                    "failures",
                    "Failures",
                    Types.listOf(Types.whole(1, 1_000_000)),
                    "The numbers k for which to give the time from failure k-1 to failure k. Left out, 1, 5, 10 and 20.")
            .asOptional()
            .asSetting();

    private static final Quantity FAILURE = Quantity.of("failure", "Failure");
    private static final Quantity MTBF = Quantity.of("mtbf", "MTBF", Unit.TIME);

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "systemability-intervals",
                "Systemability: times between failures",
                "How long does software run between failures, when the field may be harsher or milder than the test?",
                List.of(FAILURE_RATE, SHAPE, FieldEnvironment.ENVIRONMENT, FAILURES, Times.PARAMETER),
                List.of(Example.resource(
                        IntervalsSolver.class,
                        "Lab software's next failures",
                        "/examples/systemability/analyser-intervals.yaml")));
    }

    @Override
    public Result solve(Request request, Progress progress) {
        Distribution environment = request.get(FieldEnvironment.ENVIRONMENT);
        List<Integer> failures = request.find(FAILURES).orElse(DEFAULT_FAILURES);
        List<TimeBetweenFailures> uncertain = intervals(request, failures, environment);
        List<TimeBetweenFailures> fixed =
                intervals(request, failures, Distribution.constant(FieldEnvironment.mean(environment)));
        Times times = request.find(Times.PARAMETER).orElseGet(() -> Times.upTo(horizon(fixed)));

        Result.Builder result = Result.builder()
                .value(FAILURE, failures.getLast())
                .value(MTBF, uncertain.getLast().mean())
                .value(FieldEnvironment.FIXED.of(MTBF), fixed.getLast().mean())
                .conclusion("The mean time from failure " + (failures.getLast() - 1) + " to failure "
                        + failures.getLast() + " is " + mean(uncertain.getLast(), request.timeScale()) + ".")
                .conclusion(FieldEnvironment.withFixed(environment) + "it would be "
                        + mean(fixed.getLast(), request.timeScale()) + ".")
                .table(Table.of(
                        "intervals",
                        "Mean time between failures",
                        Column.of(FAILURE, failures.stream().mapToDouble(k -> k).toArray()),
                        means(Variant.MAIN, uncertain),
                        means(FieldEnvironment.FIXED, fixed)))
                .table(reliabilityTable(failures, times.values(), uncertain, fixed, progress))
                .accuracy(new Accuracy("MTBF", "closed form", 1e-10))
                .accuracy(new Accuracy("reliability", "Laplace transform of the environment", 1e-9));
        explainInfiniteMeans(uncertain, result);
        return addPlots(result, times).build();
    }

    private static List<TimeBetweenFailures> intervals(
            Request request, List<Integer> failures, Distribution environment) {
        return failures.stream()
                .map(k -> {
                    double rate = request.get(FAILURE_RATE).at(k - 1);
                    if (rate > 1e300
                            || rate < 1e-300
                                    && request.get(FAILURE_RATE).constantFrom().isEmpty()) {
                        throw new LimitException(
                                "The rate before failure " + k + " lies outside 1e-300 to 1e300.",
                                "Ask for earlier failures, or give a ratio closer to 1.");
                    }
                    return new TimeBetweenFailures(rate, request.get(SHAPE), environment);
                })
                .toList();
    }

    private static double horizon(List<TimeBetweenFailures> intervals) {
        return 2
                * intervals.stream()
                        .mapToDouble(TimeBetweenFailures::mean)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0.5);
    }

    private static String mean(TimeBetweenFailures interval, TimeScale scale) {
        return Double.isFinite(interval.mean())
                ? Words.time(interval.mean(), scale)
                : interval.hasInfiniteMean() ? "infinite" : "above 1e308";
    }

    private static Column means(Variant variant, List<TimeBetweenFailures> intervals) {
        return Column.of(
                variant.of(MTBF),
                intervals.stream().mapToDouble(TimeBetweenFailures::mean).toArray());
    }

    private static Table reliabilityTable(
            List<Integer> failures,
            double[] times,
            List<TimeBetweenFailures> uncertain,
            List<TimeBetweenFailures> fixed,
            Progress progress) {
        if ((long) failures.size() * times.length > MAX_ROWS) {
            throw new LimitException(
                    "The table reliability would have over 5 million rows.", "Give fewer failures or fewer times.");
        }
        List<Column> columns = new ArrayList<>(List.of(
                Column.of(
                        FAILURE,
                        failures.stream()
                                .flatMapToDouble(k -> DoubleStream.of(times).map(t -> k))
                                .toArray()),
                Column.of(
                        Quantity.TIME,
                        failures.stream()
                                .flatMapToDouble(k -> DoubleStream.of(times))
                                .toArray())));
        columns.addAll(reliability(Variant.MAIN, uncertain, times, progress));
        columns.addAll(reliability(FieldEnvironment.FIXED, fixed, times, progress));
        return new Table("reliability", "Reliability since the last failure", columns);
    }

    private static List<Column> reliability(
            Variant variant, List<TimeBetweenFailures> intervals, double[] times, Progress progress) {
        List<Chance> chances = new ArrayList<>();
        for (TimeBetweenFailures interval : intervals) {
            for (double t : times) {
                progress.check();
                chances.add(interval.reliability(t));
            }
        }
        return List.of(
                CurveTable.values(variant.of(RELIABILITY), chances),
                CurveTable.complements(variant.of(UNRELIABILITY), chances));
    }

    private static void explainInfiniteMeans(List<TimeBetweenFailures> intervals, Result.Builder result) {
        for (TimeBetweenFailures interval : intervals) {
            if (interval.rate() == 0) {
                result.note("An MTBF is infinite where the failure rate is 0: that failure never comes.");
            } else if (interval.hasInfiniteMean()) {
                result.warning("The MTBF is infinite because the environment has so much weight near 0. That is no sign"
                        + " of reliable software: a typical site still fails, so go by the reliability curves.");
            } else if (Double.isInfinite(interval.mean())) {
                result.warning("An MTBF is finite but above 1e308, and is given as Infinity.");
            }
        }
    }

    private static Result.Builder addPlots(Result.Builder result, Times times) {
        List<String> byFailure = List.of(FAILURE.name());
        return result.plot(Plot.of(
                        "reliability",
                        "Reliability since the last failure",
                        Plot.Axis.time(times),
                        Plot.Axis.of("Reliability"),
                        Plot.Series.line("reliability", "t", "reliability").splitBy(byFailure),
                        Plot.Series.of("reliability", "t", "reliability-fixed", Plot.Style.DASHED)
                                .splitBy(byFailure)))
                .plot(Plot.of(
                        "mtbf",
                        "Mean time between failures",
                        Plot.Axis.of("Failure"),
                        new Plot.Axis("MTBF", Unit.TIME, false),
                        Plot.Series.line("intervals", "failure", "mtbf"),
                        Plot.Series.of("intervals", "failure", "mtbf-fixed", Plot.Style.DASHED)));
    }
}
