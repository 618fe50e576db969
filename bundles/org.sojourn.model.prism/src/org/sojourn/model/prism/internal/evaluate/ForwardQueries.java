package org.sojourn.model.prism.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.Question;

/**
 * Answers queries for one start state, and lets those that can share a pass do so.
 *
 * <p>{@code a U[s,t] b} has two phases. Up to time s, a path must stay within a. From the distribution that this
 * leaves, it must reach b within t − s, on the chain in which b and the states outside a absorb. Its opposite is summed
 * over the other paths, never taken as 1 − x, so that a tiny probability keeps its digits.
 */
final class ForwardQueries {
    /** A query's value, and its values as its time bound grows if the same pass gives them. */
    record Solved(Estimate estimate, Optional<Answer.Curve> curve) {}

    /** A calculation, and the queries that it serves. */
    private record Step(List<Query> queries, Consumer<Progress> work) {}

    private final StateSpace space;
    private final int origin;
    private final Function<Term, BitSet> sets;
    private final int curvePoints;

    /** Each gives a query's value, or throws the reason why it has none. */
    private final Map<Query, Supplier<Solved>> outcomes = new IdentityHashMap<>();

    /** Curves have that many points after their start; 0 gives none. */
    ForwardQueries(StateSpace space, int origin, Function<Term, BitSet> sets, int curvePoints) {
        this.space = space;
        this.origin = origin;
        this.sets = sets;
        this.curvePoints = curvePoints;
    }

    /** Empty if the query was not among those solved. */
    Optional<Solved> find(Query query) {
        return Optional.ofNullable(outcomes.get(query)).map(Supplier::get);
    }

    void solve(List<Query> queries, Progress progress) {
        List<Query> direct = new ArrayList<>();
        Map<BitSet, TreeMap<Double, List<Query>>> waiting = new LinkedHashMap<>();
        for (Query query : queries) {
            if (query.waits() && !query.isInstant()) {
                BitSet barred = barred(query);
                waiting.computeIfAbsent(barred, states -> new TreeMap<>())
                        .computeIfAbsent(query.from(), time -> new ArrayList<>())
                        .add(query);
            } else {
                direct.add(query);
            }
        }
        List<Step> steps = steps(PathStart.in(origin, space.chain()), direct);
        waiting.forEach((barred, byTime) -> {
            for (List<Double> times : SharedPass.batches(byTime.keySet(), space)) {
                List<Query> served = times.stream()
                        .flatMap(time -> byTime.get(time).stream())
                        .toList();
                steps.add(new Step(served, part -> solveAfter(barred, times, byTime, part)));
            }
        });
        run(steps, progress);
    }

    private void run(List<Step> steps, Progress whole) {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Progress part = whole.part((double) i / steps.size(), (i + 1.0) / steps.size());
            try {
                Evaluator.withinMemory(space, () -> step.work().accept(part));
            } catch (InputException | LimitException e) {
                isolate(step.queries(), e, part);
            }
        }
    }

    /** If queries cannot be solved together, halving finds those that are at fault. */
    private void isolate(List<Query> queries, RuntimeException fault, Progress part) {
        if (queries.size() == 1) {
            outcomes.put(queries.getFirst(), () -> {
                throw fault;
            });
        } else {
            solve(queries.subList(0, queries.size() / 2), part.part(0, 0.5));
            solve(queries.subList(queries.size() / 2, queries.size()), part.part(0.5, 1));
        }
    }

    /** Solves queries whose first phase avoids the barred states, and ends at one of the times. */
    private void solveAfter(BitSet barred, List<Double> times, Map<Double, List<Query>> byTime, Progress part) {
        List<Estimates> distributions = PathStart.in(origin, space.chain())
                .analysis(barred)
                .with(part.part(0, 0.5))
                .distributions(times.stream().mapToDouble(Double::doubleValue).toArray());
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            Estimates distribution = distributions.get(i);
            List<Query> queries = byTime.get(times.get(i));
            steps.add(new Step(
                    queries, share -> run(steps(PathStart.from(space.chain(), distribution, barred), queries), share)));
        }
        run(steps, part.part(0.5, 1));
    }

    /** The separate calculations that answer the queries from that start. */
    private List<Step> steps(PathStart start, List<Query> queries) {
        Map<BitSet, SharedPass> passes = new LinkedHashMap<>();
        SharedPass longRun = new SharedPass(space, new BitSet());
        Map<List<Object>, List<Query>> alike = new LinkedHashMap<>();
        for (Query query : queries) {
            if (query.kind() == Question.Kind.STEADY || query.kind() == Question.Kind.STEADY_REWARD) {
                longRun.add(query, weights(query), new double[0]);
            } else if (Double.isFinite(query.to())) {
                passes.computeIfAbsent(absorbing(query), states -> new SharedPass(space, states))
                        .add(query, weights(query), times(query));
            } else {
                List<Object> question = List.of(query.kind(), query.negated(), query.conditions(), query.rewards());
                alike.computeIfAbsent(question, key -> new ArrayList<>()).add(query);
            }
        }
        List<Step> steps = new ArrayList<>();
        for (List<Query> group : alike.values()) {
            steps.add(new Step(group, part -> {
                Estimate value = start.adjust(group.getFirst(), unbounded(group.getFirst(), start, part));
                group.forEach(query -> answer(query, value, Optional.empty()));
            }));
        }
        for (SharedPass pass : passes.values()) {
            steps.add(new Step(
                    pass.queries(), part -> pass.overTime(start, part, (query, curve) -> answer(query, start, curve))));
        }
        if (!longRun.queries().isEmpty()) {
            steps.add(new Step(
                    longRun.queries(),
                    part -> longRun.inLongRun(start, part, (query, value) -> answer(query, value, Optional.empty()))));
        }
        return steps;
    }

    private BitSet states(Term condition) {
        return sets.apply(condition);
    }

    private BitSet outside(Term condition) {
        BitSet others = (BitSet) states(condition).clone();
        others.flip(0, space.size());
        return others;
    }

    /** The states in which the first condition fails. */
    private BitSet barred(Query query) {
        return outside(query.conditions().getFirst());
    }

    /** The states where the outcome of a query with a time bound is settled. */
    private BitSet absorbing(Query query) {
        BitSet settled = query.kind() == Question.Kind.UNTIL ? barred(query) : new BitSet();
        if (query.kind() == Question.Kind.UNTIL && !query.isInstant()) {
            settled.or(states(query.subject()));
        }
        return settled;
    }

    private Weights weights(Query query) {
        if (query.rewards().isPresent()) {
            return Weights.of(query);
        }
        BitSet counted = (BitSet) states(query.subject()).clone();
        if (query.kind() == Question.Kind.UNTIL && query.isInstant() && query.waits()) {
            counted.andNot(barred(query)); // the state at time t was entered before t
        }
        if (query.negated()) {
            counted.flip(0, space.size());
        }
        return new Weights.Indicator(counted);
    }

    /** The times of a query's pass, counted from the end of its first phase. The last one gives its value. */
    private double[] times(Query query) {
        double length = query.isInstant() ? query.to() : query.to() - query.from();
        double[] times = new double[length == 0 ? 1 : curvePoints + 1];
        for (int i = 1; i < times.length; i++) {
            times[i] = length < 1e300 ? length * i / curvePoints : length / curvePoints * i;
        }
        times[times.length - 1] = length;
        return times;
    }

    private Estimate unbounded(Query query, PathStart start, Progress part) {
        Analysis analysis = start.analysis(new BitSet()).with(part);
        return switch (query.kind()) {
            case UNTIL ->
                query.negated()
                        ? analysis.miss(states(query.subject()), barred(query))
                        : analysis.reach(states(query.subject()), barred(query));
            case NEXT ->
                BackwardQueries.next(
                        space, origin, query.negated() ? outside(query.subject()) : states(query.subject()));
            case CUMULATIVE_REWARD -> analysis.totalReward(weights(query).of(space, part));
            default ->
                analysis.rewardUntil(states(query.subject()), weights(query).of(space, part));
        };
    }

    private void answer(Query query, PathStart start, SharedPass.Values curve) {
        double[] times = times(query);
        Arrays.setAll(times, i -> times[i] + (query.isInstant() ? 0 : query.from()));
        times[times.length - 1] = query.to();
        double[] values = curve.values();
        Arrays.setAll(values, i -> bounded(query, values[i] + start.settled(query)));
        answer(
                query,
                start.adjust(query, curve.last()),
                times.length > 1 ? Optional.of(new Answer.Curve(times, values)) : Optional.empty());
    }

    private void answer(Query query, Estimate estimate, Optional<Answer.Curve> curve) {
        Estimate value = new Estimate(bounded(query, estimate.value()), estimate.method(), estimate.relativeError());
        outcomes.put(query, () -> new Solved(value, curve));
    }

    /** Rounding may lift a sum of probabilities just above 1. */
    private static double bounded(Query query, double value) {
        return query.kind().isProbability() ? Math.min(value, 1) : value;
    }
}
