package org.sojourn.model.systemability.internal;

import static org.sojourn.debugging.DebuggingParameters.FAILURE_RATE;
import static org.sojourn.debugging.DebuggingParameters.PERFECT_DEBUGGING_FROM_ZERO;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Result;
import org.sojourn.debugging.CurveTable;
import org.sojourn.debugging.DebuggingChain;
import org.sojourn.debugging.DebuggingParameters;
import org.sojourn.debugging.TaskCurves;
import org.sojourn.debugging.TaskCurves.Tasks;
import org.sojourn.debugging.Trajectory;
import org.sojourn.debugging.Variant;
import org.sojourn.stochastic.Arrivals;
import org.sojourn.stochastic.Distribution;

/** Failures and tasks after release, in a field environment that is not known in advance, after Tokuno. */
public final class SystemabilitySolver implements Solver {
    private enum Coupling {
        SEPARATE,
        SHARED
    }

    private static final Parameter<Arrivals> ARRIVALS = DebuggingParameters.ARRIVALS.asOptional();
    private static final Parameter<Distribution> PROCESSING = DebuggingParameters.PROCESSING.asOptional();
    private static final Parameter<Coupling> COUPLING = Parameter.of(
                    "coupling",
                    "Coupling",
                    Types.choice(Coupling.class),
                    "Whether a task's fate and the course of debugging are averaged over the environment apart, as"
                            + " published, or share one environment.")
            .withDefault("separate");

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "systemability",
                "Systemability: failures and tasks",
                "How many failures and lost tasks follow a release, when the field may be harsher or milder than the test?",
                List.of(
                        PERFECT_DEBUGGING_FROM_ZERO,
                        FAILURE_RATE,
                        FieldEnvironment.ENVIRONMENT,
                        FieldEnvironment.DEBUGGED,
                        ARRIVALS,
                        PROCESSING,
                        COUPLING,
                        Times.PARAMETER),
                List.of(Example.resource(
                        SystemabilitySolver.class,
                        "Lab software at unknown sites",
                        "/examples/systemability/analyser-runs.yaml")));
    }

    @Override
    public void check(Request request, Problems problems) {
        if (request.isGiven(ARRIVALS) != request.isGiven(PROCESSING)) {
            Parameter<?> missing = request.isGiven(ARRIVALS) ? PROCESSING : ARRIVALS;
            problems.add(request.problem(
                    missing,
                    "It is missing, and tasks need both 'arrivals' and 'processing'.",
                    "Give " + missing.type().shape().describe() + ", or leave both out to count only failures."));
        }
    }

    @Override
    public Result solve(Request request, Progress progress) {
        Distribution environment = request.get(FieldEnvironment.ENVIRONMENT);
        DebuggingChain chain = DebuggingChain.of(request.get(PERFECT_DEBUGGING_FROM_ZERO), request.get(FAILURE_RATE))
                .debugged(request.get(FieldEnvironment.DEBUGGED));
        double mean = FieldEnvironment.mean(environment);
        Times times = DebuggingParameters.times(request, chain.inEnvironment(mean));
        Optional<Arrivals> arrivals = request.find(ARRIVALS);
        Optional<Tasks> tasks = arrivals.map(given -> new Tasks(given, request.get(PROCESSING)::laplace));

        Progress quiet = FieldEnvironment.quiet(progress);
        DoubleFunction<double[]> inOneEnvironment =
                kappa -> TaskCurves.figures(chain.inEnvironment(kappa), tasks, times, quiet)
                        .apply(1);
        // With the tasks averaged beforehand, κ only sets the pace of the chain, so that one solution serves all.
        DoubleFunction<double[]> figures = tasks.isPresent() && request.get(COUPLING) == Coupling.SHARED
                ? inOneEnvironment
                : TaskCurves.figures(chain, tasks.map(given -> averaged(given, environment, quiet)), times, quiet);

        Result.Builder result = Result.builder().accuracy(Trajectory.accuracy("curves"));
        TaskCurves uncertain = new TaskCurves(
                chain, arrivals, times, FieldEnvironment.average(environment, figures, result, progress));
        TaskCurves fixed = new TaskCurves(chain, arrivals, times, inOneEnvironment.apply(mean));
        CurveTable.tabulate(
                result,
                "After release",
                times,
                FieldEnvironment.sideBySide(uncertain.columns(Variant.MAIN), fixed.columns(FieldEnvironment.FIXED)));
        uncertain.describe(result, request.timeScale(), FieldEnvironment.FIXED);
        return result.conclusion(FieldEnvironment.withFixed(environment) + "it would be " + fixed.toll() + ".")
                .build();
    }

    /** The tasks with E[β_n] over κ in place of β_n. */
    private static Tasks averaged(Tasks tasks, Distribution environment, Progress progress) {
        return new Tasks(
                tasks.arrivals(),
                rate -> environment.chance(kappa -> {
                    progress.check();
                    return tasks.completion().apply(kappa * rate);
                }));
    }
}
