package org.sojourn.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.Solver;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/**
 * Checks that any solver should pass, for use with any test framework. They follow from the solver's declaration and
 * examples, and cannot tell whether its numbers are right.
 *
 * <ul>
 *   <li>The declaration is complete, and the solver has no field that could hold state.
 *   <li>Each example runs, with a conclusion, finite values, and plots that have something to show.
 *   <li>Each example gives the same result again, on two threads at once.
 *   <li>Each edge of each range, and each choice, gives a sound result or a proper refusal.
 *   <li>A run stops soon after it is cancelled.
 * </ul>
 */
public final class SolverChecks {
    private final Solver solver;
    private final Runner runner;

    private SolverChecks(Solver solver, Runner runner) {
        this.solver = solver;
        this.runner = runner;
    }

    /** The checks of a solver. {@code others} are the models that its examples take values from. */
    public static SolverChecks of(Solver solver, Solver... others) {
        Solver[] all = Stream.concat(Stream.of(solver), Stream.of(others).filter(other -> other != solver))
                .toArray(Solver[]::new);
        return new SolverChecks(solver, new Runner(Catalog.of(all)));
    }

    /** Runs all checks, and throws an {@link AssertionError} that lists what they found. */
    public void verify() {
        List<String> findings = findings();
        if (!findings.isEmpty()) {
            throw new AssertionError(solver.descriptor().id() + " fails " + Words.count(findings.size(), "check")
                    + ":\n  " + String.join("\n  ", findings));
        }
    }

    /** Runs all checks, and returns a line for each fault. The list is empty if the solver passes. */
    public List<String> findings() {
        List<String> findings = new ArrayList<>(DeclarationChecks.of(solver));
        RunChecks runs = new RunChecks(runner, findings);
        solver.descriptor().examples().forEach(runs::check);
        return List.copyOf(findings);
    }
}
