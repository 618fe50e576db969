package org.sojourn.model.systemability.internal;

import static org.sojourn.debugging.DebuggingParameters.FAILURE_RATE;
import static org.sojourn.debugging.DebuggingParameters.PERFECT_DEBUGGING;
import static org.sojourn.debugging.DebuggingParameters.REPAIR_RATE;

import java.util.List;
import java.util.function.DoubleFunction;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.debugging.AvailabilityCurves;
import org.sojourn.debugging.CurveTable;
import org.sojourn.debugging.DebuggingChain;
import org.sojourn.debugging.DebuggingParameters;
import org.sojourn.debugging.Trajectory;
import org.sojourn.debugging.Variant;
import org.sojourn.stochastic.Chance;
import org.sojourn.stochastic.Distribution;

/** Availability after release, in a field environment that is not known in advance, after Tokuno. */
public final class FieldAvailabilitySolver implements Solver {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "systemability-availability",
                "Systemability: availability",
                "How available is software after release, when the field may be harsher or milder than the test?",
                List.of(
                        PERFECT_DEBUGGING,
                        FAILURE_RATE,
                        REPAIR_RATE,
                        FieldEnvironment.ENVIRONMENT,
                        FieldEnvironment.DEBUGGED,
                        Times.PARAMETER),
                List.of(Example.resource(
                        FieldAvailabilitySolver.class,
                        "Lab software's up time in the field",
                        "/examples/systemability/analyser-availability.yaml")));
    }

    @Override
    public Result solve(Request request, Progress progress) {
        Distribution environment = request.get(FieldEnvironment.ENVIRONMENT);
        DebuggingChain chain = DebuggingChain.of(request.get(PERFECT_DEBUGGING), request.get(FAILURE_RATE))
                .withRepair(request.get(REPAIR_RATE))
                .debugged(request.get(FieldEnvironment.DEBUGGED));
        double mean = FieldEnvironment.mean(environment);
        Times times = DebuggingParameters.times(request, chain.inEnvironment(mean));
        // Repairs keep their rates, so κ is no mere change of pace, and each value needs its own solution.
        DoubleFunction<double[]> figures = kappa ->
                AvailabilityCurves.figures(chain.inEnvironment(kappa), times, FieldEnvironment.quiet(progress));

        Result.Builder result = Result.builder().accuracy(Trajectory.accuracy("curves"));
        AvailabilityCurves fixed = new AvailabilityCurves(chain, times, figures.apply(mean));
        AvailabilityCurves uncertain =
                new AvailabilityCurves(chain, times, FieldEnvironment.average(environment, figures, result, progress));
        CurveTable.tabulate(
                result,
                "Availability after release",
                times,
                FieldEnvironment.sideBySide(uncertain.columns(Variant.MAIN), fixed.columns(FieldEnvironment.FIXED)));
        uncertain.describe(result, request.timeScale(), FieldEnvironment.FIXED);
        int latest = CurveTable.latest(times);
        return result.conclusion(FieldEnvironment.withFixed(environment) + "these would be "
                        + percent(fixed.availability(latest)) + " and " + percent(fixed.averageAvailability(latest))
                        + ".")
                .build();
    }

    private static String percent(Chance up) {
        return up.complement() < 1e-12 && up.complement() > 0
                ? Numbers.probability(up.value(), up.complement(), 6)
                : Words.percent(up.value());
    }
}
