package org.sojourn.model.performability.internal;

import static org.sojourn.debugging.DebuggingParameters.ARRIVALS;
import static org.sojourn.debugging.DebuggingParameters.FAILURE_RATE;
import static org.sojourn.debugging.DebuggingParameters.PERFECT_DEBUGGING_FROM_ZERO;
import static org.sojourn.debugging.DebuggingParameters.PROCESSING;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Result;
import org.sojourn.debugging.CurveTable;
import org.sojourn.debugging.DebuggingChain;
import org.sojourn.debugging.DebuggingParameters;
import org.sojourn.debugging.TaskCurves;
import org.sojourn.debugging.Trajectory;
import org.sojourn.debugging.Variant;

/** The tasks that software completes and loses while it is being debugged, after Tokuno and Yamada. */
public final class PerformabilitySolver implements Solver {
    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "performability",
                "Software performability",
                "How many tasks does software complete, and how many does it lose to failures, while it is debugged?",
                List.of(PERFECT_DEBUGGING_FROM_ZERO, FAILURE_RATE, ARRIVALS, PROCESSING, Times.PARAMETER),
                List.of(Example.resource(
                        PerformabilitySolver.class,
                        "A render farm's jobs",
                        "/examples/performability/render-farm.yaml")));
    }

    @Override
    public Result solve(Request request, Progress progress) {
        DebuggingChain chain = DebuggingChain.of(request.get(PERFECT_DEBUGGING_FROM_ZERO), request.get(FAILURE_RATE));
        Times times = DebuggingParameters.times(request, chain);
        TaskCurves.Tasks tasks = new TaskCurves.Tasks(request.get(ARRIVALS), request.get(PROCESSING)::laplace);
        double[] figures =
                TaskCurves.figures(chain, Optional.of(tasks), times, progress).apply(1);
        TaskCurves curves = new TaskCurves(chain, Optional.of(tasks.arrivals()), times, figures);

        Result.Builder result = Result.builder();
        CurveTable.tabulate(result, "Failures and tasks over time", times, curves.columns(Variant.MAIN));
        curves.describe(result, request.timeScale());
        TaskCounts.describe(result, curves, times, progress);
        return result.accuracy(Trajectory.accuracy("curves")).build();
    }
}
