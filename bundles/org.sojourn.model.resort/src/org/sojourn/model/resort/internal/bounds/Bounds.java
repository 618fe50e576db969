package org.sojourn.model.resort.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.text.Words;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.Measure;
import org.sojourn.model.resort.internal.measures.Figure;
import org.sojourn.model.resort.internal.measures.Findings;
import org.sojourn.model.resort.internal.measures.Interval;
import org.sojourn.model.resort.internal.measures.Quantities;
import org.sojourn.model.resort.internal.states.StateSpace;

/** Adds the measures of a system that is too large to list to the findings, each between proven bounds. */
public final class Bounds {
    private final Truncation truncation;
    private final Findings findings;
    private final boolean withCapacity;

    public Bounds(Truncation truncation, Findings findings, boolean withCapacity) {
        this.truncation = truncation;
        this.findings = findings;
        this.withCapacity = withCapacity;
    }

    /** The long-run measures of a system on the states that a truncation keeps. */
    public static SteadyBounds steady(Truncation truncation, Progress progress) {
        StateSpace space = truncation.best();
        return new SteadyBounds(space, truncation.excursions(), new double[space.size()], progress);
    }

    /** Availability, failure frequency and capacity, in the long run and over time. */
    public void availability(Progress progress) {
        Map<StateSpace, SteadyBounds> solved = new HashMap<>();
        Function<StateSpace, SteadyBounds> solve = space ->
                new SteadyBounds(space, truncation.excursions(), capacities(space, progress), progress.part(0, 0.4));
        findings.attempt("the steady state", () -> {
            SteadyBounds steady = solved.computeIfAbsent(truncation.best(), solve);
            findings.value(Quantities.STEADY_AVAILABILITY, steady.availability());
            findings.value(Quantities.STEADY_UNAVAILABILITY, steady.unavailability());
            findings.value(Quantities.FAILURE_FREQUENCY, steady.failureFrequency());
            if (withCapacity) {
                findings.value(Quantities.steady(Quantities.CAPACITY), steady.capacity());
            }
        });
        findings.attempt("the availability over time", () -> {
            StateSpace space = forCurves();
            Optional<SteadyBounds> steady =
                    solved.isEmpty() ? Optional.empty() : Optional.of(solved.computeIfAbsent(space, solve));
            curves(space, steady, progress.part(0.4, 1));
        });
    }

    /** The MTTF and the reliability. */
    public void reliability(Progress progress) {
        findings.attempt(
                "the mean time to failure",
                () -> findings.value(
                        Quantities.MTTF,
                        new FirstFailure(truncation.best(), truncation.excursions()).meanTime(progress.part(0, 0.4))));
        findings.attempt("the reliability", () -> new FirstFailure(forCurves(), truncation.excursions())
                .curves(findings, progress.part(0.4, 1)));
    }

    private StateSpace forCurves() {
        return truncation.forCurves(findings.times().max());
    }

    /**
     * Lost transitions lead to one state that is never left, with the probability L(t). A path that took one is down at
     * t only if it has yet to return to the start, or has returned and is down again. As the system is at the start with
     * a probability of at most 1 at any time, those cases add at most the downtime outside, and L(t) times that inside.
     */
    private void curves(StateSpace space, Optional<SteadyBounds> steady, Progress progress) {
        int size = space.size() + 1;
        double[] outside = new double[size];
        outside[space.size()] = 1;
        double[] capacities = Arrays.copyOf(capacities(space, progress), size);
        List<Measure> measures = Stream.of(
                        space.each(s -> space.isDown(s) ? 0 : 1),
                        space.each(s -> space.isDown(s) ? 1 : 0),
                        outside,
                        capacities)
                .limit(withCapacity ? 4 : 3)
                .map(weights -> Arrays.copyOf(weights, size))
                .flatMap(weights -> Stream.of(Measure.instant(weights), Measure.accumulated(weights)))
                .toList();
        double[] times = findings.times().values();
        List<Estimates> found = Analysis.of(
                        space.redirected(space.size()).endRow().build(), 0)
                .with(progress)
                .curves(times, measures);
        String method = method(space, found.getFirst().method());
        for (boolean average : new boolean[] {false, true}) {
            List<Interval> ups = new ArrayList<>();
            List<Interval> downs = new ArrayList<>();
            List<Interval> rewards = new ArrayList<>();
            for (int i = 0; i < times.length; i++) {
                int time = i;
                IntFunction<Interval> measure = m -> average && times[time] > 0
                        ? Interval.of(found.get(2 * m + 1).get(time)).dividedBy(times[time])
                        : Interval.of(found.get(2 * m).get(time));
                double lost = measure.apply(2).upper();
                double lostDown = lost == 0
                        ? 0
                        : Math.min(
                                lost,
                                steady.map(s -> s.downtimeOutside() + lost * s.downtimeInside())
                                        .orElse(1.0));
                Interval up =
                        new Interval(measure.apply(0).lower(), measure.apply(0).upper() + lost);
                Interval down =
                        new Interval(measure.apply(1).lower(), measure.apply(1).upper() + lostDown);
                ups.add(up.given(down));
                downs.add(down.given(up));
                if (withCapacity) {
                    double scale = average ? times[i] : 1;
                    rewards.add(new Interval(
                            scale * measure.apply(3).lower(),
                            scale * (measure.apply(3).upper() + lost * capacities[0])));
                }
            }
            findings.curve(
                    average ? Quantities.AVERAGE_AVAILABILITY : Quantities.AVAILABILITY,
                    new Figure.Bounded(method, ups));
            findings.curve(
                    average ? Quantities.AVERAGE_UNAVAILABILITY : Quantities.UNAVAILABILITY,
                    new Figure.Bounded(method, downs));
            if (withCapacity) {
                Quantity reward =
                        average ? Quantities.accumulated(Quantities.CAPACITY) : Quantities.reward(Quantities.CAPACITY);
                findings.curve(reward, new Figure.Bounded(method, rewards));
            }
        }
    }

    private double[] capacities(StateSpace space, Progress progress) {
        return withCapacity ? space.capacities(progress) : new double[space.size()];
    }

    static String method(StateSpace space, String solver) {
        return solver + " on the likeliest " + Words.count(space.size(), "state");
    }
}
