package org.sojourn.model.prism.internal;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Result;
import org.sojourn.model.prism.internal.check.Task;
import org.sojourn.model.prism.internal.evaluate.Answer;
import org.sojourn.model.prism.internal.evaluate.Evaluator;
import org.sojourn.model.prism.internal.explore.StateSpace;

/** The model {@code prism}: continuous-time Markov chains and their properties, written in the PRISM language. */
public final class PrismSolver implements Solver {
    static final Descriptor DESCRIPTOR = new Descriptor(
            "prism",
            "Chains in the PRISM language",
            "What do the properties of this PRISM model come to?",
            Inputs.ALL,
            List.of(
                    example("A RAID array with a cold spare and imperfect coverage", "raid.yaml"),
                    example("Two machine halls with one technician", "halls.yaml", "halls.sm"),
                    example("Two pumps with a common cause, over the mission time", "pumps.yaml", "pumps.sm"),
                    example(
                            "A server farm that loses requests, from a model file and a property file",
                            "farm.yaml",
                            "farm.sm",
                            "farm.props")));

    /** The share of exploration in the progress. */
    private static final double EXPLORING = 0.2;

    private static Example example(String title, String file, String... companions) {
        return Example.resource(PrismSolver.class, title, "/examples/prism/" + file, companions);
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public void check(Request request, Problems problems) {
        Inputs.task(request);
    }

    @Override
    public Result solve(Request request, Progress progress) {
        Task task = Inputs.task(request);
        StateSpace space = new StateSpace(task.program(), progress.part(0, EXPLORING));
        int points = Inputs.curvePoints(request, space.size());
        List<Answer> answers = Evaluator.answers(space, task.properties(), points, progress.part(EXPLORING, 1));
        return AnswerReport.of(task, space, answers, request.timeScale());
    }

    @Override
    public Solver sharing(List<Request> points) {
        return new SweepSolver(points);
    }

    @Override
    public Optional<Result> preview(Request request) {
        return Optional.of(AnswerReport.preview(Inputs.task(request)));
    }
}
