package org.sojourn.model.availability.internal;

import static org.sojourn.debugging.DebuggingParameters.FAILURE_RATE;
import static org.sojourn.debugging.DebuggingParameters.PERFECT_DEBUGGING;
import static org.sojourn.debugging.DebuggingParameters.REPAIR_RATE;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Result;
import org.sojourn.debugging.AvailabilityCurves;
import org.sojourn.debugging.CurveTable;
import org.sojourn.debugging.DebuggingChain;
import org.sojourn.debugging.DebuggingParameters;
import org.sojourn.debugging.Trajectory;
import org.sojourn.debugging.Variant;

/** The availability of software that is repaired as it runs, after Tokuno and Yamada. */
public final class AvailabilitySolver implements Solver {
    private static final List<Integer> DEFAULT_FAULTS = List.of(1, 5, 10, 20);
    private static final int MOST_LISTED = 1000;

    private static final Parameter<List<Integer>> FAULTS = Parameter.of(
                    "faults",
                    "Faults",
                    Types.listOf(Types.whole(0, 1_000_000)),
                    "The numbers of faults for which to give the time to correct them. Left out, 1, 5, 10 and 20.")
            .asOptional()
            .asSetting();

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "availability",
                "Software availability",
                "How available is software that is debugged as it runs, and when will n faults be corrected?",
                List.of(PERFECT_DEBUGGING, FAILURE_RATE, REPAIR_RATE, Times.PARAMETER, FAULTS),
                List.of(Example.resource(
                        AvailabilitySolver.class,
                        "A dispatch system's pilot",
                        "/examples/availability/dispatch.yaml")));
    }

    @Override
    public void check(Request request, Problems problems) {
        if (request.find(FAULTS).orElse(DEFAULT_FAULTS).size() > MOST_LISTED) {
            problems.add(request.problem(FAULTS, "The list is too long.", "Give at most 1,000 numbers."));
        }
    }

    @Override
    public Result solve(Request request, Progress progress) {
        DebuggingChain chain = DebuggingChain.of(request.get(PERFECT_DEBUGGING), request.get(FAILURE_RATE))
                .withRepair(request.get(REPAIR_RATE));
        Times times = DebuggingParameters.times(request, chain);
        AvailabilityCurves exact =
                new AvailabilityCurves(chain, times, AvailabilityCurves.figures(chain, times, progress.part(0, 0.5)));
        GammaApproximation approximate = new GammaApproximation(chain, times, progress.part(0.5, 0.6));

        Result.Builder result = Result.builder();
        List<Column> columns = new ArrayList<>(exact.columns(Variant.MAIN));
        columns.addAll(approximate.columns());
        CurveTable.tabulate(result, "Availability over time", times, columns);
        exact.describe(result, request.timeScale(), GammaApproximation.VARIANT);
        result.plot(CurveTable.plot(AvailabilityCurves.CORRECTED, false, times));
        approximate.compare(exact, result);
        new Passage(chain, request.find(FAULTS).orElse(DEFAULT_FAULTS))
                .describe(result, times, request.timeScale(), progress.part(0.6, 1));
        return result.accuracy(Trajectory.accuracy("exact curves")).build();
    }
}
