package org.sojourn.model.resort.internal.bounds;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Interval;
import org.sojourn.dependability.Measures;
import org.sojourn.model.resort.internal.states.StateSpace;

/** Adds the measures of a system that is too large to list to the findings, each between proven bounds. */
public final class Bounds {
    private final Truncation truncation;
    private final Findings findings;
    private final boolean withCapacity;
    private final Map<StateSpace, SteadyBounds> solved = new HashMap<>();

    public Bounds(Truncation truncation, Findings findings, boolean withCapacity) {
        this.truncation = truncation;
        this.findings = findings;
        this.withCapacity = withCapacity;
    }

    /** Availability, failure frequency and capacity in the long run, unless no excursion can be shown to end. */
    public void steady(Progress progress) {
        steady(truncation.best(), progress).ifPresent(steady -> {
            findings.value(Measures.STEADY_AVAILABILITY, steady.availability());
            findings.value(Measures.STEADY_UNAVAILABILITY, steady.unavailability());
            findings.value(Measures.FAILURE_FREQUENCY, steady.failureFrequency());
            if (withCapacity) {
                findings.value(Measures.steady(Measures.CAPACITY), steady.capacity());
            }
        });
    }

    public void meanTime(Progress progress) {
        findings.value(Measures.MTTF, new FirstFailure(truncation.best(), truncation.excursions()).meanTime(progress));
    }

    /** Availability and capacity over time. */
    public void availability(Progress progress) {
        Optional<SteadyBounds> best = steady(truncation.best(), progress.part(0, 0.1));
        Settling settling = best.map(SteadyBounds::downShare)
                .map(down -> Settling.within(truncation.system(), negligible(down) * down.lower(), 0))
                .orElse(Settling.NEVER);
        StateSpace space = truncation.forCurves(Math.min(findings.times().max(), settling.time()));
        new CurveBounds(
                        space,
                        truncation.excursions(),
                        steady(space, progress.part(0.1, 0.2)),
                        best,
                        settling,
                        withCapacity)
                .addTo(findings, progress.part(0.2, 1));
    }

    /** It is quicker and closer at late times if the findings have an MTTF that is proven. */
    public void reliability(Progress progress) {
        Interval mttf = findings.figure(Measures.MTTF)
                .map(figure -> figure instanceof Figure.Bounded
                        ? figure.bounds().getFirst()
                        : figure instanceof Figure.Computed exact
                                ? new Interval(1 - exact.error(), 1 + exact.error()).times(exact.numbers()[0])
                                : new Interval(0, 0))
                .orElse(new Interval(0, 0));
        Settling settling =
                mttf.lower() > 0 && Double.isFinite(mttf.upper()) ? settlingOfReliability(mttf) : Settling.NEVER;
        StateSpace space = truncation.forCurves(Math.min(findings.times().max(), settling.time()));
        new FirstFailure(space, truncation.excursions()).curves(findings, settling, mttf, progress);
    }

    /** R falls at a rate of at most 2/MTTF. What is left of the start must be small beside the unreliability by then. */
    private Settling settlingOfReliability(Interval mttf) {
        double decay = 2 / mttf.lower();
        double roughly =
                Settling.within(truncation.system(), negligible(mttf), decay).time();
        Settling settling =
                Settling.within(truncation.system(), negligible(mttf) * Math.min(roughly / mttf.upper(), 1), decay);
        return settling.time() < mttf.lower() / 2 ? settling : Settling.NEVER;
    }

    /** A relative error that adds little to that of the bounds. */
    private static double negligible(Interval bounds) {
        return Math.clamp(
                0.1 * (bounds.upper() - bounds.lower()) / Math.max(bounds.upper(), Double.MIN_NORMAL), 1e-11, 1e-4);
    }

    private Optional<SteadyBounds> steady(StateSpace space, Progress progress) {
        return Optional.of(space)
                .filter(any -> truncation.excursions().end())
                .map(kept -> solved.computeIfAbsent(
                        kept,
                        any -> new SteadyBounds(
                                kept,
                                truncation.excursions(),
                                withCapacity ? kept.capacities(progress) : new double[kept.size()],
                                progress)));
    }

    static String method(StateSpace space, String solver) {
        return solver + " on the likeliest " + Words.count(space.size(), "state");
    }
}
