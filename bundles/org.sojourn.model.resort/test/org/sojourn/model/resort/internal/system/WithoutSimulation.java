package org.sojourn.model.resort.internal.system;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Result;
import org.sojourn.dependability.Findings;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** The model {@code system}, but it keeps its bounds however wide they are, so that tests can check them. */
public final class WithoutSimulation implements Solver {
    private static final Runner RUNNER = new Runner(Catalog.of(new WithoutSimulation()));

    public static Result solve(String study) {
        return RUNNER.solve(study);
    }

    @Override
    public Descriptor descriptor() {
        return new SystemSolver().descriptor();
    }

    @Override
    public Result solve(Request request, Progress progress) {
        SystemDescription description = SystemDescription.of(request);
        Findings findings = Findings.partial();
        SystemAnalysis analysis =
                new SystemAnalysis(request, description.system(), description.withCapacity(), findings, progress);
        analysis.values(true, progress);
        analysis.curves(progress);
        List<Consumer<Result.Builder>> tables = request.get(SystemParameters.IMPORTANCE)
                ? DowntimeExplanation.of(description.system(), analysis.way(), Optional.empty(), findings, progress)
                : List.of();
        Result.Builder result = findings.toResult(request.timeScale());
        tables.forEach(table -> table.accept(result));
        analysis.addTo(result);
        return result.build();
    }
}
