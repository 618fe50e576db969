package org.sojourn.model.resort.internal.bounds;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Findings;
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
        StateSpace space = truncation.forCurves(findings.times().max());
        new CurveBounds(space, truncation.excursions(), steady(space, progress.part(0, 0.2)), withCapacity)
                .addTo(findings, progress.part(0.2, 1));
    }

    public void reliability(Progress progress) {
        new FirstFailure(truncation.forCurves(findings.times().max()), truncation.excursions())
                .curves(findings, progress);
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
