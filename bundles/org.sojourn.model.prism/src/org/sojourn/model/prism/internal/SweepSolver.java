package org.sojourn.model.prism.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.core.Descriptor;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Result;
import org.sojourn.model.prism.internal.check.CheckedProperty;
import org.sojourn.model.prism.internal.check.Task;
import org.sojourn.model.prism.internal.evaluate.Answer;
import org.sojourn.model.prism.internal.evaluate.Evaluator;
import org.sojourn.model.prism.internal.explore.StateSpace;

/**
 * Solves the points of a sweep. Those that differ only in constants that no module uses share one generated chain, and
 * their queries are answered together, so that a sweep over a time bound takes one pass.
 */
final class SweepSolver implements Solver {
    /** The checked tasks of this many points are held at once. */
    private static final int POINTS_PER_PASS = 2000;

    private final List<Request> points;
    private Map<Request, Group> groups;

    SweepSolver(List<Request> points) {
        this.points = points;
    }

    /** Empty for a request that is not among the points. They are grouped on the first call, which can be cancelled. */
    private synchronized Optional<Group> groupOf(Request request, Progress progress) {
        if (groups == null) {
            Map<List<Object>, Group> byChain = new HashMap<>();
            Map<Request, Group> byPoint = new IdentityHashMap<>();
            for (Request point : points) {
                progress.check();
                List<Object> key = List.of(Inputs.task(point).chainKey(), curvePoints(point));
                Group group = byChain.computeIfAbsent(key, chain -> new Group());
                group.points.add(point);
                byPoint.put(point, group);
            }
            groups = byPoint;
        }
        return Optional.ofNullable(groups.get(request));
    }

    /** The sweep itself is the curve, so a point has none of its own unless the study asks. */
    private static int curvePoints(Request request) {
        return request.find(Inputs.CURVE_POINTS).orElse(0);
    }

    @Override
    public Descriptor descriptor() {
        return PrismSolver.DESCRIPTOR;
    }

    @Override
    public void check(Request request, Problems problems) {
        Inputs.task(request);
    }

    @Override
    public Result solve(Request request, Progress progress) {
        return groupOf(request, progress)
                .map(group -> group.outcome(request, progress).get())
                .orElseGet(() -> new PrismSolver().solve(request, progress));
    }

    /** Points with one chain. The first to be asked for solves them all, after which the chain is let go. */
    private static final class Group {
        private final List<Request> points = new ArrayList<>();

        /** Each gives a point's result or throws its fault. */
        private final Map<Request, Supplier<Result>> outcomes = new IdentityHashMap<>();

        synchronized Supplier<Result> outcome(Request request, Progress progress) {
            progress.check();
            if (!outcomes.containsKey(request)) {
                try {
                    StateSpace space = new StateSpace(Inputs.task(request).program(), progress);
                    for (int from = 0; from < points.size(); from += POINTS_PER_PASS) {
                        solve(points.subList(from, Math.min(from + POINTS_PER_PASS, points.size())), space, progress);
                    }
                } catch (InputException | LimitException e) {
                    points.forEach(point -> fail(point, e));
                }
            }
            return outcomes.get(request);
        }

        private void solve(List<Request> some, StateSpace space, Progress progress) {
            List<CheckedProperty> properties = new ArrayList<>();
            List<Task> tasks = new ArrayList<>();
            for (Request point : some) {
                progress.check();
                tasks.add(Inputs.task(point));
                properties.addAll(tasks.getLast().properties());
            }
            List<Answer> answers = Evaluator.answers(space, properties, curvePoints(some.getFirst()), progress);
            for (int i = 0, from = 0; i < some.size(); i++) {
                int to = from + tasks.get(i).properties().size();
                try {
                    Result result = AnswerReport.of(
                            tasks.get(i),
                            space,
                            answers.subList(from, to),
                            some.get(i).timeScale());
                    outcomes.put(some.get(i), () -> result);
                } catch (InputException | LimitException e) {
                    fail(some.get(i), e);
                }
                from = to;
            }
        }

        private void fail(Request point, RuntimeException fault) {
            outcomes.put(point, () -> {
                throw fault;
            });
        }
    }
}
