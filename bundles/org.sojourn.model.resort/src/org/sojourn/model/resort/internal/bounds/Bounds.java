package org.sojourn.model.resort.internal.bounds;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Interval;
import org.sojourn.dependability.Measures;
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

    /** The steady unavailability alone. */
    public static Interval unavailability(Truncation truncation, Progress progress) {
        StateSpace space = truncation.best();
        return new SteadyBounds(space, truncation.excursions(), new double[space.size()], progress).downShare();
    }

    /** Availability, failure frequency and capacity, in the long run and over time. */
    public void availability(Progress progress) {
        Map<StateSpace, SteadyBounds> solved = new HashMap<>();
        Function<StateSpace, SteadyBounds> solve = space ->
                new SteadyBounds(space, truncation.excursions(), capacities(space, progress), progress.part(0, 0.4));
        findings.attempt("the steady state", () -> {
            SteadyBounds steady = solved.computeIfAbsent(truncation.best(), solve);
            findings.value(Measures.STEADY_AVAILABILITY, steady.availability());
            findings.value(Measures.STEADY_UNAVAILABILITY, steady.unavailability());
            findings.value(Measures.FAILURE_FREQUENCY, steady.failureFrequency());
            if (withCapacity) {
                findings.value(Measures.steady(Measures.CAPACITY), steady.capacity());
            }
        });
        findings.attempt("the availability over time", () -> {
            StateSpace space = forCurves();
            Optional<SteadyBounds> steady =
                    solved.isEmpty() ? Optional.empty() : Optional.of(solved.computeIfAbsent(space, solve));
            new CurveBounds(space, truncation.excursions(), steady, withCapacity)
                    .addTo(findings, progress.part(0.4, 1));
        });
    }

    /** The MTTF and the reliability. */
    public void reliability(Progress progress) {
        findings.attempt(
                "the mean time to failure",
                () -> findings.value(
                        Measures.MTTF,
                        new FirstFailure(truncation.best(), truncation.excursions()).meanTime(progress.part(0, 0.4))));
        findings.attempt("the reliability", () -> new FirstFailure(forCurves(), truncation.excursions())
                .curves(findings, progress.part(0.4, 1)));
    }

    private StateSpace forCurves() {
        return truncation.forCurves(findings.times().max());
    }

    private double[] capacities(StateSpace space, Progress progress) {
        return withCapacity ? space.capacities(progress) : new double[space.size()];
    }

    static String method(StateSpace space, String solver) {
        return solver + " on the likeliest " + Words.count(space.size(), "state");
    }
}
