package org.sojourn.model.prism.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.text.Words;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.check.RewardStructure;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.Property;

/**
 * Turns queries into questions about the chain, and lets those that can share a pass do so.
 *
 * <p>{@code a U[s,t] b} has two phases. Up to time s, a path must stay within a. From the distribution that this
 * leaves, it must reach b within t − s, on the chain in which b and the states outside a absorb. {@code G} is treated
 * alike and summed over the states that remain, never taken as 1 − F, so that a tiny probability keeps its digits.
 */
public final class Evaluator {
    private static final String EXACT = "direct calculation";

    /** A calculation, and the queries that it serves. */
    private record Step(List<Query> queries, Consumer<Progress> work) {}

    private final StateSpace space;
    private final int curvePoints;
    private final Progress progress;
    private final Map<Term, BitSet> sets = new HashMap<>();
    private final Map<Query, Answer> answers = new IdentityHashMap<>();

    /** The queries of the step that began last, for a message to name. */
    private List<Query> current = List.of();

    private Evaluator(StateSpace space, int curvePoints, Progress progress) {
        this.space = space;
        this.curvePoints = curvePoints;
        this.progress = progress;
    }

    /** The answers, in the order of the queries. Curves have that many points after their start; 0 gives none. */
    public static List<Answer> answers(StateSpace space, List<Query> queries, int curvePoints, Progress progress) {
        Evaluator evaluator = new Evaluator(space, curvePoints, progress);
        try {
            evaluator.solve(queries);
        } catch (LimitException e) {
            String names = evaluator.current.stream()
                    .map(query -> Words.quote(query.name()))
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new LimitException("There is no answer to " + names + ".", e.getMessage());
        } catch (OutOfMemoryError e) {
            throw new LimitException(
                    "Memory ran out while solving the chain of " + Words.count(space.size(), "state") + ".",
                    "Choose smaller constants, or allow more memory with SOJOURN_MEMORY.");
        }
        return queries.stream().map(evaluator.answers::get).toList();
    }

    private void solve(List<Query> queries) {
        List<Query> direct = new ArrayList<>();
        Map<BitSet, TreeMap<Double, List<Query>>> waiting = new LinkedHashMap<>();
        for (Query query : queries) {
            if (query.waits() && !query.isInstant()) {
                BitSet barred = query.kind() == Property.Kind.UNTIL ? barred(query) : new BitSet();
                waiting.computeIfAbsent(barred, states -> new TreeMap<>())
                        .computeIfAbsent(query.from(), time -> new ArrayList<>())
                        .add(query);
            } else {
                direct.add(query);
            }
        }
        List<Step> steps = steps(PathStart.initial(space.chain()), direct);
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
            current = steps.get(i).queries();
            steps.get(i).work().accept(whole.part((double) i / steps.size(), (i + 1.0) / steps.size()));
        }
    }

    /** Solves queries whose first phase avoids the barred states, and ends at one of the times. */
    private void solveAfter(BitSet barred, List<Double> times, Map<Double, List<Query>> byTime, Progress part) {
        List<Estimates> distributions = PathStart.initial(space.chain())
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
            if (query.kind() == Property.Kind.STEADY || query.kind() == Property.Kind.STEADY_REWARD) {
                longRun.add(query, weights(query), new double[0]);
            } else if (Double.isFinite(query.to())) {
                passes.computeIfAbsent(absorbing(query), states -> new SharedPass(space, states))
                        .add(query, weights(query), times(query));
            } else {
                List<Object> question = List.of(query.kind(), query.conditions(), query.rewards());
                alike.computeIfAbsent(question, key -> new ArrayList<>()).add(query);
            }
        }
        List<Step> steps = new ArrayList<>();
        for (List<Query> group : alike.values()) {
            steps.add(new Step(group, part -> {
                Estimate value = start.adjust(unbounded(group.getFirst(), start, part));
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
        return sets.computeIfAbsent(condition, key -> space.satisfying(key, progress));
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
        if (query.kind() == Property.Kind.UNTIL) {
            BitSet settled = barred(query);
            if (!query.isInstant()) {
                settled.or(states(query.subject()));
            }
            return settled;
        }
        return query.kind() == Property.Kind.ALWAYS && !query.isInstant() ? barred(query) : new BitSet();
    }

    private Weights weights(Query query) {
        if (query.rewards().isPresent()) {
            RewardStructure rewards = query.rewards().get();
            return query.isInstant() || rewards.onTransitions().isEmpty()
                    ? new Weights.StateRewards(rewards)
                    : new Weights.RewardRates(rewards);
        }
        BitSet counted = (BitSet) states(query.subject()).clone();
        if (query.kind() == Property.Kind.UNTIL && query.isInstant() && query.waits()) {
            counted.andNot(barred(query)); // the state at time t was entered before t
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
        BitSet subject = states(query.subject());
        return switch (query.kind()) {
            case UNTIL -> analysis.reach(subject, barred(query));
            case ALWAYS -> analysis.miss(barred(query), new BitSet());
            case NEXT -> next(subject);
            default -> analysis.rewardUntil(subject, weights(query).of(space, part));
        };
    }

    /** A state without transitions is its own successor. */
    private Estimate next(BitSet targets) {
        double total = 0;
        double hits = 0;
        List<StateSpace.Step> steps = space.firstSteps();
        for (StateSpace.Step step : steps.isEmpty() ? List.of(new StateSpace.Step(StateSpace.INITIAL, 1)) : steps) {
            total += step.rate();
            hits += targets.get(step.target()) ? step.rate() : 0;
        }
        return new Estimate(hits / total, EXACT, (steps.size() + 1) * Math.ulp(1.0));
    }

    private void answer(Query query, PathStart start, SharedPass.Values curve) {
        double[] times = times(query);
        Arrays.setAll(times, i -> times[i] + (query.isInstant() ? 0 : query.from()));
        times[times.length - 1] = query.to();
        double[] values = curve.values();
        Arrays.setAll(values, i -> bounded(query, values[i]));
        answer(
                query,
                start.adjust(curve.last()),
                times.length > 1 ? Optional.of(new Answer.Curve(times, values)) : Optional.empty());
    }

    private void answer(Query query, Estimate estimate, Optional<Answer.Curve> curve) {
        Estimate value = new Estimate(bounded(query, estimate.value()), estimate.method(), estimate.relativeError());
        answers.put(query, new Answer(query, value, curve, Remarks.on(query, value, space)));
    }

    /** Rounding may lift a sum of probabilities just above 1. */
    private static double bounded(Query query, double value) {
        return query.kind().isProbability() ? Math.min(value, 1) : value;
    }
}
