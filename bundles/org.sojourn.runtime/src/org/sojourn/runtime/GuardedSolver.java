package org.sojourn.runtime;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.core.Descriptor;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.UncertainInput;
import org.sojourn.core.result.Elasticity;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.yaml.YamlWriter;

/** A solver whose every failure is one that hosts know: bad input, a limit, a cancellation, or a fault that names its plug-in. */
record GuardedSolver(Solver solver, Descriptor descriptor, String plugin) implements Solver {
    /** The valid request of a study; else it throws the study's problems, with those that were found before. */
    Request read(Study study, Problems problems) {
        study.syntax().forEach(problems::add);
        Request request = Request.read(descriptor.parameters(), study.root(), problems);
        try {
            check(request, problems);
        } catch (LimitException | SolverFault e) {
            problems.throwIfAny(); // what the user can mend comes first, and may be the cause
            throw e;
        }
        problems.throwIfAny();
        return request;
    }

    Request read(Study study) {
        return read(study, new Problems());
    }

    boolean accepts(Study study) {
        return new Failures().attempt(0, () -> read(study), reason -> {}).isPresent();
    }

    /** Solves the model alone, whatever else the study asks for. */
    Solved solve(Study study, Progress progress) {
        Request request = read(study);
        return new Solved(study, request, solve(request, progress));
    }

    /** A result of which only the values may be read. */
    Result values(Study study, Progress progress) {
        return solve(read(study).needing(Request.Need.VALUES), progress);
    }

    @Override
    public void check(Request request, Problems problems) {
        problems.collect(() -> guard("checking the study", () -> {
            solver.check(request, problems);
            return problems;
        }));
    }

    @Override
    public Result solve(Request request, Progress progress) {
        return guard("solving", () -> Objects.requireNonNull(solver.solve(request, progress), "it returned null")
                .withAttachments(YamlWriter::written));
    }

    @Override
    public List<UncertainInput> uncertainInputs(Request request) {
        return guard("listing its uncertain inputs", () -> solver.uncertainInputs(request));
    }

    @Override
    public List<Elasticity> elasticities(Request request, Result result, String value, Progress progress) {
        return guard("finding elasticities", () -> solver.elasticities(request, result, value, progress));
    }

    @Override
    public Optional<Result> preview(Request request) {
        return guard("reading its files", () -> solver.preview(request));
    }

    @Override
    public Solver sharing(List<Request> points) {
        return new GuardedSolver(guard("preparing a sweep", () -> solver.sharing(points)), descriptor, plugin);
    }

    @Override
    public Optional<Node.Mapping> importStudy(String file, String text) {
        return guard("reading " + file, () -> solver.importStudy(file, text));
    }

    <T> T guard(String doing, Supplier<T> work) {
        return SolverFault.guard("model '" + descriptor.id() + "'", plugin, doing, work::get);
    }
}
