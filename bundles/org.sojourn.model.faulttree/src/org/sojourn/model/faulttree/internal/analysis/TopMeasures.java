package org.sojourn.model.faulttree.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Grid;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Measures;
import org.sojourn.model.faulttree.internal.dynamic.FailureChain;
import org.sojourn.model.faulttree.internal.law.ProofTested;
import org.sojourn.stochastic.Chance;

/** The probability of the top event, its average, its curve and its mean time, with how well each is known. */
final class TopMeasures {
    private static final Quantity PROBABILITY = Quantity.of("probability", "Probability");
    private static final Quantity COMPLEMENT = Quantity.of("complement", "Probability that it does not occur");
    private static final Quantity AVERAGE = Quantity.of("average-probability", "Average probability");
    private static final int CURVE_POINTS = 101;
    private static final int MOST_TEETH = 200;

    /** Extremes that are closer than this differ by rounding. */
    private static final double SAME = 1e-8;

    /** The largest relative error at which the middle of two bounds is still given. */
    private static final double USABLE = 0.1;

    private final TreeSolution solution;
    private final Mission mission;
    private final Result.Builder result;
    private final double lawError;
    private final TimeAverages averages;
    private final boolean bounded;
    private boolean orderMatters;
    private double boundError;

    TopMeasures(TreeSolution solution, Mission mission, Result.Builder result) {
        this.solution = solution;
        this.mission = mission;
        this.result = result;
        lawError = solution.timedLaws().stream()
                .mapToDouble(law -> law.error(mission.treeTime()))
                .sum();
        averages = new TimeAverages(solution, Math.max(Math.min(lawError, 1e-5), chainError()));
        bounded = !solution.logic().isExact();
    }

    /** Gives the probability that it adds, or its upper bound. */
    Chance addProbability(String name) {
        double[] end = {mission.treeTime()};
        Chance upper = solution.top(end, true)[0];
        Chance lower = solution.isRange() ? solution.top(end, false)[0] : upper;
        String when =
                solution.isConstant() ? "" : " at " + Words.time(mission.end().orElse(0), mission.scale());
        add(bounded ? PROBABILITY : PROBABILITY.complementOf(COMPLEMENT.name()), lower.value(), upper.value(), true);
        if (bounded) {
            result.conclusion("The probability of " + name + when + " lies between "
                    + Numbers.format(lower.value() * (1 - 1e-5), 6) + " and "
                    + Numbers.format(Math.min(1, upper.value() * (1 + 1e-5)), 6) + ".");
        } else {
            result.value(COMPLEMENT, upper.complement());
            result.conclusion("The probability of " + name + when + " is "
                    + Numbers.probability(upper.value(), upper.complement(), 4)
                    + (orderMatters ? " at worst, and " + Numbers.format(lower.value(), 4) + " at best." : "."));
        }
        attempt("the average probability", () -> {
            double average = addBoth(AVERAGE, side -> averages.average(mission.treeTime(), side), true);
            if (!averages.isLasting() && !bounded) {
                result.conclusion("Its average until then" + (isTested() ? " (PFDavg)" : "") + " is "
                        + Numbers.format(average, 4) + ".");
            }
        });
        if (solution.timedLaws().stream()
                .anyMatch(law -> law instanceof ProofTested tested
                        && tested.mendedAtTest()
                        && tested.procedure().isEmpty()
                        && tested.isTestedAt(end[0]))) {
            result.warning(
                    "The mission ends on a proof test, which has just mended the tested events. The probability, cut sets"
                            + " and importance are those of that best moment. Go by the average, or end the mission just before the test.");
        }
        return upper;
    }

    void addMeanTime() {
        if (averages.isLasting()) {
            attempt("the mean time to failure", () -> {
                double mean = addBoth(Measures.MTTF, worse -> averages.meanTime(worse) / mission.clock(), false);
                if (!bounded) {
                    result.conclusion(
                            Double.isInfinite(mean)
                                    ? "It may never occur, so the mean time until it does is infinite."
                                    : "It occurs after " + Words.time(mean, mission.scale()) + " on average"
                                            + (orderMatters ? ", at worst." : "."));
                }
            });
        }
    }

    void addCurve() {
        double[] times = mission.times().map(Times::values).orElseGet(this::defaultTimes);
        double[] inTree = Arrays.stream(times).map(t -> t * mission.clock()).toArray();
        double[] upper =
                Stream.of(solution.top(inTree, true)).mapToDouble(Chance::value).toArray();
        double[] lower = solution.isRange()
                ? Stream.of(solution.top(inTree, false))
                        .mapToDouble(Chance::value)
                        .toArray()
                : upper;
        List<Column> columns = new ArrayList<>(List.of(
                Column.of(Quantity.TIME, times),
                new Column(
                        PROBABILITY,
                        IntStream.range(0, times.length)
                                .mapToObj(i -> value(lower[i], upper[i], true))
                                .toList())));
        List<Plot.Series> series = new ArrayList<>(List.of(Plot.Series.line("curves", "t", PROBABILITY.name())));
        if (bounded || IntStream.range(0, times.length).anyMatch(i -> differ(lower[i], upper[i]))) {
            orderMatters = !bounded;
            columns.addAll(List.of(
                    Column.of(side(PROBABILITY, "lower"), lower), Column.of(side(PROBABILITY, "upper"), upper)));
            series.addFirst(Plot.Series.band(
                    "curves", "t", columns.get(2).name(), columns.get(3).name()));
        }
        boolean logarithmic = mission.times().filter(Times::isLogarithmic).isPresent();
        result.table(new Table("curves", "Over time", columns))
                .plot(new Plot(
                        "probability",
                        "Probability of the top event over time",
                        new Plot.Axis("Time", Unit.TIME, logarithmic),
                        new Plot.Axis(
                                PROBABILITY.label(),
                                Unit.NONE,
                                logarithmic && Arrays.stream(upper).anyMatch(p -> p > 0)),
                        series,
                        List.of()));
    }

    /** Comes last, when all errors are known. */
    void addAccuracy() {
        double error = Math.min(1, 1e-12 + lawError + chainError() + boundError);
        String method = (bounded ? "coarsened decision diagrams" : "binary decision diagram")
                + (solution.chains().isEmpty() ? "" : " and Markov chains")
                + (lawError > 0 ? " and renewal equations" : "");
        result.accuracy(new Accuracy("probability", method, error));
        if (!solution.isConstant()) {
            result.accuracy(new Accuracy(
                    "averages over time", "Gauss-Legendre quadrature", Math.min(1, error + averages.error())));
        }
        if (bounded) {
            result.warning(
                    "An exact decision diagram does not fit in the memory limit. The bounds are proven; a value is their"
                            + " middle, if they are close enough. There are no cut sets or importance. Raise 'memory' for closer bounds.");
        } else if (error + averages.error() > 1e-6) {
            result.warning("The figures may be off by a relative " + Numbers.format(error + averages.error(), 1)
                    + (lawError > 0
                            ? ", since repaired events with times that are not exponential are solved on a grid."
                            : "."));
        }
        if (orderMatters) {
            result.warning(
                    "The answer depends on the order of failures that happen at the same instant. Each value is the worse"
                            + " extreme, and those ending in -lower and -upper give both.");
        }
    }

    /** Evenly spaced, and on both sides of each proof test if they are few enough to be seen. */
    private double[] defaultTimes() {
        double end = mission.end().orElseThrow();
        DoubleStream teeth = averages.breaks(mission.treeTime(), isTested() ? MOST_TEETH : 0).stream()
                .flatMap(Set::stream)
                .mapToDouble(t -> t / mission.clock())
                .flatMap(t -> DoubleStream.of(t * (1 - 1e-6), t, Math.min(end, t * (1 + 1e-6))));
        return end == 0
                ? new double[1]
                : DoubleStream.concat(Arrays.stream(new Grid(0, end, CURVE_POINTS, false).values()), teeth)
                        .sorted()
                        .distinct()
                        .toArray();
    }

    private boolean isTested() {
        return solution.timedLaws().stream().anyMatch(ProofTested.class::isInstance);
    }

    private double chainError() {
        return solution.chains().values().stream()
                .mapToDouble(FailureChain::error)
                .sum();
    }

    /** Adds a measure that is given for the worse side and for the other, and gives the former. */
    private double addBoth(Quantity quantity, ToDoubleFunction<Boolean> measure, boolean higherIsWorse) {
        double worse = measure.applyAsDouble(true);
        double better = solution.isRange() ? measure.applyAsDouble(false) : worse;
        add(quantity, Math.min(worse, better), Math.max(worse, better), higherIsWorse);
        return worse;
    }

    private void add(Quantity quantity, double lower, double upper, boolean higherIsWorse) {
        if (value(lower, upper, higherIsWorse).number().isPresent()) {
            result.value(quantity, value(lower, upper, higherIsWorse));
        }
        if (bounded || differ(lower, upper)) {
            orderMatters = !bounded;
            boundError = bounded ? Math.max(boundError, halfWidth(lower, upper)) : 0;
            result.value(side(quantity, "lower"), lower).value(side(quantity, "upper"), upper);
        }
    }

    private Datum value(double lower, double upper, boolean higherIsWorse) {
        if (!bounded) {
            return Datum.of(higherIsWorse ? upper : lower);
        }
        return halfWidth(lower, upper) <= USABLE ? Datum.of(lower / 2 + upper / 2) : Datum.MISSING;
    }

    private static boolean differ(double lower, double upper) {
        return halfWidth(lower, upper) > SAME;
    }

    private static double halfWidth(double lower, double upper) {
        return lower >= upper ? 0 : Math.min(1, (upper - lower) / 2 / lower);
    }

    private static Quantity side(Quantity of, String side) {
        return Quantity.of(of.name() + "-" + side, of.label() + ", " + side + " bound", of.unit());
    }

    private void attempt(String measure, Runnable step) {
        try {
            step.run();
        } catch (LimitException limit) {
            result.warning("The result leaves out " + measure + ". " + limit.getMessage());
        }
    }
}
