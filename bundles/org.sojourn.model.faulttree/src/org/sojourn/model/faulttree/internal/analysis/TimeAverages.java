package org.sojourn.model.faulttree.internal.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;
import org.sojourn.model.faulttree.internal.dynamic.FailureChain;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.stochastic.Chance;

/** The measures of a tree that are integrals over time. */
final class TimeAverages {
    private static final int MOST_BREAKS = 200_000;
    private static final double GROWTH = 4;
    private static final double TOLERANCE = 1e-10;

    private final TreeSolution solution;
    private final List<FailureLaw> laws;
    private final double shortest;
    private final double tolerance;
    private double error;

    /** @param noise the relative error of the probabilities */
    TimeAverages(TreeSolution solution, double noise) {
        this.solution = solution;
        laws = solution.timedLaws();
        tolerance = Math.max(TOLERANCE, noise);
        shortest = DoubleStream.concat(
                        laws.stream().mapToDouble(FailureLaw::shortestTime),
                        solution.chains().values().stream().mapToDouble(FailureChain::shortestTime))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The largest relative error of the quadratures so far. */
    double error() {
        return error;
    }

    /** The mean of the probability from 0 to a time. */
    double average(double end, boolean upper) {
        if (solution.isConstant() || end < 1e-200) {
            return solution.top(new double[] {end}, upper)[0].value();
        }
        solution.progress().report("Averaging over the mission", -1);
        PanelSum sum = PanelSum.of(curve(upper, Chance::value), edges(0, end), 0, tolerance);
        error = Math.max(error, sum.error() / Math.max(sum.value(), 1e-30 * end));
        return Math.min(1, sum.value() / end);
    }

    /** Whether the tree has a mean time to failure: nothing is repaired. */
    boolean isLasting() {
        return laws.stream().allMatch(law -> law.course() == FailureLaw.Course.LASTING);
    }

    /**
     * The shortest mean time until the top occurs if {@code worse}, else the longest.
     *
     * @throws LimitException if there is no way to it
     */
    double meanTime(boolean worse) {
        solution.progress().report("Finding the mean time to failure", -1);
        int top = solution.tree().top();
        if (solution.chains().containsKey(top)) {
            return solution.chains().get(top).meanTime(worse);
        }
        BitSet negated = solution.logic().negatedVariables();
        if (negated.stream().anyMatch(v -> solution.law(v)
                .filter(law -> law.course() == FailureLaw.Course.CONSTANT)
                .isEmpty())) {
            return FirstOccurrence.meanTime(solution);
        }
        if (solution.top(new double[] {Double.POSITIVE_INFINITY}, worse)[0].complement() > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double mean = untilTheEnd(worse);
        // Each time may have its own worst order, so the integrals only enclose the extremes. If they agree, that is
        // enough.
        if (solution.hasChoices() && Math.abs(mean - untilTheEndOrNever(!worse)) > 1e-9 * mean) {
            try {
                return solution.chain(top, Integer.MAX_VALUE).meanTime(worse);
            } catch (InputException unfit) {
                throw new LimitException(
                        "Its extremes over the order of simultaneous failures take one chain for the whole tree.",
                        "That needs constant failure rates, and no negation.");
            }
        }
        return mean;
    }

    /** The times at which some law breaks, up to the end. */
    Optional<TreeSet<Double>> breaks(double end, int limit) {
        TreeSet<Double> all = new TreeSet<>();
        for (FailureLaw law : laws) {
            law.breaks()
                    .takeWhile(t -> t <= end)
                    .limit(2L * limit + 2)
                    .filter(t -> t > 0)
                    .forEach(all::add);
            if (all.size() > limit) {
                return Optional.empty();
            }
        }
        return Optional.of(all);
    }

    private double untilTheEndOrNever(boolean worse) {
        return solution.top(new double[] {Double.POSITIVE_INFINITY}, worse)[0].complement() > 0
                ? Double.POSITIVE_INFINITY
                : untilTheEnd(worse);
    }

    /** The integral of 1 − P. That only falls, which bounds what is left of it. */
    private double untilTheEnd(boolean worse) {
        double end = DoubleStream.concat(
                        laws.stream().mapToDouble(FailureLaw::longestTime),
                        solution.chains().values().stream().mapToDouble(FailureChain::longestTime))
                .map(t -> Math.min(t, 1e300))
                .max()
                .orElse(0);
        UnaryOperator<double[]> surviving = curve(worse, Chance::complement);
        double sum = 0;
        double lost = 0;
        for (double from = 0; from < end && surviving.apply(new double[] {from})[0] * (end - from) > 1e-16 * sum; ) {
            double to = Math.min(end, Math.max(from, Math.max(shortest, 1e-300)) * GROWTH * GROWTH);
            PanelSum part = PanelSum.of(surviving, edges(from, to), sum, tolerance);
            sum += part.value();
            lost += part.error();
            from = to;
        }
        error = Math.max(error, sum == 0 ? 0 : lost / sum);
        return sum;
    }

    private UnaryOperator<double[]> curve(boolean upper, ToDoubleFunction<Chance> side) {
        return times -> Stream.of(solution.top(times, upper)).mapToDouble(side).toArray();
    }

    /** Panels end at each break, and start short where something settles quickly: at 0, and after a test. */
    private double[] edges(double from, double to) {
        TreeSet<Double> breaks = breaks(to, MOST_BREAKS)
                .orElseThrow(() ->
                        new LimitException("The mission has more than 200,000 proof tests.", "Give a shorter one."));
        TreeSet<Double> edges = new TreeSet<>(List.of(0.0, from, to));
        double afterBreak = laws.stream()
                .filter(law -> law.breaks().findAny().isPresent())
                .mapToDouble(FailureLaw::shortestTime)
                .min()
                .orElse(to);
        addGrowing(edges, 0, to, shortest / Math.max(1, solution.variables().count() / 16));
        for (double start : breaks) {
            edges.add(start);
            addGrowing(edges, start, Objects.requireNonNullElse(breaks.higher(start), to), GROWTH * afterBreak);
        }
        return edges.subSet(from, true, to, true).stream().mapToDouble(t -> t).toArray();
    }

    private static void addGrowing(Set<Double> edges, double start, double end, double first) {
        for (double length = Math.max(first, 1e-30 * end + Double.MIN_NORMAL); start + length < end; length *= GROWTH) {
            edges.add(start + length);
        }
    }
}
