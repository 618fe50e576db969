package org.sojourn.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.internal.RunPlan;
import org.sojourn.runtime.internal.SweepPoint;
import org.sojourn.runtime.internal.sampling.SamplePlan;
import org.sojourn.runtime.internal.sampling.SampleSummary;

/**
 * A valid study without a sweep or alternatives, or one point of those. It is solved in this order: the goal, the
 * sensitivity at the goal's input, the samples there, and the requirements.
 */
final class StudyPoint {
    private final Study study;
    private final GuardedSolver solver;
    private final Optional<Goal> goal;
    private final Optional<String> sensitivity;
    private final Requirements requirements;
    private final Optional<Uncertainty> uncertainty;
    private final Request request;

    /** Reads {@code study}, a point of {@code analysis}, and throws all that is wrong with it. */
    StudyPoint(Study study, Analysis analysis) {
        Problems problems = new Problems();
        this.study = study;
        solver = analysis.solver();
        goal = Goal.of(study, problems);
        sensitivity = study.read(Declarations.SENSITIVITY, problems);
        requirements = Requirements.of(study, problems);
        uncertainty = Uncertainty.of(study, analysis, problems);
        goal.ifPresent(g -> study.paths(Declarations.UNCERTAIN, problems).keySet().stream()
                .filter(g.input()::overlaps)
                .forEach(path -> g.input()
                        .refusal(
                                "'goal' cannot vary what is in 'uncertain': " + path + ".",
                                "Take it out of one of them.")
                        .problems()
                        .forEach(problems::add)));
        Study start = goal.map(g -> g.at(study, solver.accepts(g.at(study, g.to())) ? g.to() : g.from()))
                .orElse(study);
        request = solver.read(start, problems);
        uncertainty.ifPresent(u -> {
            u.addOwn(request);
            solver.read(u.atMedians(start));
        });
    }

    Request request() {
        return request;
    }

    boolean isUncertain() {
        return uncertainty.isPresent();
    }

    /** At the stated inputs, or at the goal's. {@code sharing} has been given this point's request. */
    Solved stated(Solver sharing, Progress progress) {
        return goal.map(g -> new GoalSeek(g, study, solver, progress).seek())
                .orElseGet(() -> new Solved(study, request, sharing.solve(request, progress)));
    }

    /** The part of the progress that {@link #stated} takes. */
    double statedShare() {
        return isUncertain() || sensitivity.isPresent() ? 0.1 : 1;
    }

    /** Joint draws of the values, if the result is a fit or the study is uncertain. */
    Optional<DrawSource> draws(Solved stated, Progress progress) {
        String identity = References.identity(study.root().location().file()).toString();
        return stated.result()
                .draws()
                .map(draws -> DrawSource.of(draws, identity, solver))
                .or(() -> uncertainty.map(u -> u.source(stated, progress)));
    }

    /** The whole result, with no sample kept on disk. */
    Result finish(Solved stated, Progress progress) {
        Solved explained = explained(stated, progress);
        if (uncertainty.isEmpty()) {
            return requirements.judge(explained);
        }
        SamplePlan.Questions questions = questions(explained);
        List<RunPlan.Entry> samples =
                new SampleRun(uncertainty.get(), solver, explained).run(new Journal(), Shard.WHOLE, false, progress);
        return new SampleSummary(
                        explained.result(), questions, explained.request().timeScale(), samples)
                .result();
    }

    /** The outcome of an uncertain study, or of one slice of its samples, which are kept in the folder. */
    Outcome sample(Solved stated, Analysis analysis, Optional<Path> folder, Optional<Shard> slice, Progress progress) {
        Solved explained = explained(stated, progress.part(0, 0.1));
        Result result = explained.result();
        Outcome frame = analysis.outcome(result, List.of(explained.request()));
        SamplePlan plan = new SamplePlan(
                frame.model(),
                frame.title(),
                frame.timeScale(),
                frame.provenance(),
                SweepPoint.of(0, result),
                result.conclusions(),
                questions(explained),
                analysis.inherited().notes());
        SampleRun run = new SampleRun(uncertainty.orElseThrow(), solver, explained);
        Shard shard = slice.orElse(Shard.WHOLE);
        try (Journal journal = new Journal(folder, plan, shard)) {
            return plan.outcome(result, run.run(journal, shard, slice.isPresent(), progress.part(0.1, 1)));
        }
    }

    private Solved explained(Solved stated, Progress progress) {
        requirements.resolve(stated); // a misspelt name should not wait for the long work
        Result.Builder result =
                sensitivity
                        .map(name -> Sensitivity.of(stated, name, solver, progress))
                        .orElse(stated.result())
                        .toBuilder();
        requirements.warnOfDoubts(stated, result);
        uncertainty.ifPresent(u -> u.notes().forEach(result::note));
        return stated.with(result.build());
    }

    private SamplePlan.Questions questions(Solved stated) {
        Uncertainty uncertain = uncertainty.orElseThrow();
        return new SamplePlan.Questions(
                uncertain.samples(),
                uncertain.inputs(),
                requirements.resolve(stated),
                stated.goal(),
                sensitivity.orElse(""));
    }
}
