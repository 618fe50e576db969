package org.sojourn.model.prism.internal.evaluate;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.EveryStart;
import org.sojourn.markov.Measure;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.Question;

/** Answers a query for every start state, given the sets of states for its conditions. */
final class BackwardQueries {
    static final String EXACT = "direct calculation";

    private final StateSpace space;
    private final Query query;
    private final BitSet subject;
    private final BitSet barred;
    private final Progress progress;
    private final EveryStart whole;

    BackwardQueries(StateSpace space, Query query, Function<Term, BitSet> sets, Progress progress) {
        this.space = space;
        this.query = query;
        this.progress = progress;
        subject = query.conditions().isEmpty() ? new BitSet() : sets.apply(query.subject());
        barred = query.kind() == Question.Kind.UNTIL
                ? except(sets.apply(query.conditions().getFirst()))
                : new BitSet();
        whole = EveryStart.of(space.chain()).with(progress);
    }

    /** From each state to the query's value there. */
    IntFunction<Estimate> values() {
        return switch (query.kind()) {
            case NEXT -> {
                BitSet counted = counted();
                yield state -> next(space, state, counted);
            }
            case STEADY -> whole.longRun(indicator(counted()))::get;
            case STEADY_REWARD -> whole.longRun(rewards())::get;
            case INSTANT_REWARD -> whole.at(query.to(), Measure.instant(rewards()))::get;
            case REACHABILITY_REWARD -> whole.rewardUntil(subject, rewards())::get;
            case CUMULATIVE_REWARD ->
                (isBounded() ? whole.at(query.to(), Measure.accumulated(rewards())) : whole.totalReward(rewards()))
                        ::get;
            default -> until();
        };
    }

    /** A state without transitions is its own successor. */
    static Estimate next(StateSpace space, int state, BitSet targets) {
        Chain chain = space.chain();
        double total = chain.begin(state) == chain.end(state) ? 1 : space.loopRate(state);
        double hits = targets.get(state) ? total : 0;
        for (int k = chain.begin(state); k < chain.end(state); k++) {
            total += chain.rate(k);
            hits += targets.get(chain.target(k)) ? chain.rate(k) : 0;
        }
        return new Estimate(hits / total, EXACT, (chain.end(state) - chain.begin(state) + 2) * Math.ulp(1.0));
    }

    /** The second phase comes first, and gives the weights for the first. */
    private IntFunction<Estimate> until() {
        Estimates second = isBounded()
                ? absorbing(union(subject, barred)).at(query.to() - query.from(), Measure.instant(indicator(counted())))
                : query.negated() ? whole.miss(subject, barred) : whole.reach(subject, barred);
        if (!query.waits()) {
            return second::get;
        }
        double[] weights = second.values();
        barred.stream().forEach(state -> weights[state] = query.negated() ? 1 : 0);
        Estimates first = absorbing(barred).at(query.from(), Measure.instant(weights));
        String method = PathStart.inTurn(first.method(), second.method());
        return state -> new Estimate(first.value(state), method, first.relativeError() + second.relativeError());
    }

    /** The states where the value can differ from 0. Unless {@code likely}, paths of probability 0 count too. */
    BitSet possible(boolean likely) {
        BitSet none = new BitSet();
        return switch (query.kind()) {
            case NEXT -> {
                BitSet counted = counted();
                yield where(state -> next(space, state, counted).value() > 0);
            }
            case STEADY -> whole.leadingTo(common(counted(), whole.recurrent()), none);
            case STEADY_REWARD -> whole.leadingTo(common(rewarded(), whole.recurrent()), none);
            case INSTANT_REWARD -> query.to() == 0 ? rewarded() : whole.leadingTo(rewarded(), none);
            case CUMULATIVE_REWARD -> query.to() == 0 ? none : whole.leadingTo(rewarded(), none);
            case REACHABILITY_REWARD -> whole.leadingTo(common(rewarded(), except(subject)), subject);
            default -> {
                BitSet second = possibleSecondPhase(likely);
                BitSet handover = query.negated() ? union(second, barred) : common(second, except(barred));
                yield !query.waits() ? second : query.from() == 0 ? handover : whole.leadingTo(handover, barred);
            }
        };
    }

    private BitSet possibleSecondPhase(boolean likely) {
        // A state is kept for any finite time with some probability.
        if (query.negated() ? isBounded() : query.to() == query.from()) {
            return counted();
        }
        BitSet reaching = whole.leadingTo(subject, barred);
        if (!query.negated()) {
            return reaching;
        }
        return whole.leadingTo(likely ? except(reaching) : union(except(reaching), endless(except(subject))), subject);
    }

    /** The states from which an endless path stays within the set. Those that must leave it are peeled off. */
    private BitSet endless(BitSet within) {
        Chain chain = space.chain();
        Chain.Builder reversing = Chain.withStates(space.size());
        int[] ways = new int[space.size()];
        within.stream().forEach(s -> {
            ways[s] = chain.end(s) - chain.begin(s) + (chain.begin(s) == chain.end(s) || space.loopRate(s) > 0 ? 1 : 0);
            IntStream.range(chain.begin(s), chain.end(s)).forEach(k -> reversing.add(chain.target(k), s, 1));
        });
        Chain sources = reversing.build();
        Deque<Integer> gone = new ArrayDeque<>(except(within).stream().boxed().toList());
        while (!gone.isEmpty()) {
            int state = gone.pop();
            for (int k = sources.begin(state); k < sources.end(state); k++) {
                if (--ways[sources.target(k)] == 0) {
                    gone.push(sources.target(k));
                }
            }
        }
        return where(state -> ways[state] > 0);
    }

    private boolean isBounded() {
        return Double.isFinite(query.to());
    }

    private EveryStart absorbing(BitSet states) {
        return EveryStart.of(space.chain().absorbing(states)).with(progress);
    }

    private BitSet counted() {
        return query.negated() ? except(subject) : subject;
    }

    private double[] rewards() {
        return Weights.of(query).of(space, progress);
    }

    private BitSet rewarded() {
        double[] rewards = rewards();
        return where(state -> rewards[state] != 0);
    }

    private double[] indicator(BitSet states) {
        return Measure.indicator(states, space.size());
    }

    private BitSet where(IntPredicate condition) {
        return IntStream.range(0, space.size()).filter(condition).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private BitSet except(BitSet states) {
        return where(state -> !states.get(state));
    }

    private BitSet union(BitSet a, BitSet b) {
        return where(state -> a.get(state) || b.get(state));
    }

    private BitSet common(BitSet a, BitSet b) {
        return where(state -> a.get(state) && b.get(state));
    }
}
