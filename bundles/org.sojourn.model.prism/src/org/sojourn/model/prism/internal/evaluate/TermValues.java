package org.sojourn.model.prism.internal.evaluate;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.markov.Estimate;
import org.sojourn.model.prism.internal.check.Bounds;
import org.sojourn.model.prism.internal.check.Derivation;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.check.Undefined;
import org.sojourn.model.prism.internal.explore.StateSpace;

/**
 * The values of terms in states, with their bounds. A query that is wanted in one state is solved forward from there,
 * and any other backward for all states. Nothing is solved twice.
 */
final class TermValues {
    /** As in {@link Estimate#relativeError}. */
    static final double FLOOR = 1e-30;

    private final StateSpace space;
    private final Progress progress;
    private final Map<Term, Members> members = new HashMap<>();
    private final Map<Integer, ForwardQueries> forward = new HashMap<>();
    private final Map<Derivation, IntFunction<Bounds>> everywhere = new IdentityHashMap<>();
    private final Map<Query, BitSet> nonZero = new IdentityHashMap<>();
    private final Map<Query, BitSet> belowOne = new IdentityHashMap<>();
    private final Map<Derivation, String> methods = new IdentityHashMap<>();

    TermValues(StateSpace space, Progress progress) {
        this.space = space;
        this.progress = progress;
    }

    /** Solves together the queries that these terms need in one state. Their faults show when they are read. */
    void prepare(List<Term> terms, int state, int curvePoints) {
        Set<Query> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Query> queries = terms.stream()
                .flatMap(TermValues::outermost)
                .flatMap(part -> part instanceof Query query ? Stream.of(query) : Stream.empty())
                .filter(query -> seen.add(query) && !everywhere.containsKey(query) && isReady(query))
                .toList();
        forward.computeIfAbsent(
                        state,
                        key -> new ForwardQueries(space, state, t -> members(t).likely(), curvePoints))
                .solve(queries, progress);
    }

    /** The derivations in a term that lie within no other. */
    static Stream<Derivation> outermost(Term term) {
        if (term instanceof Term.Derived derived) {
            return Stream.of(derived.derivation());
        }
        return term.isDerived() ? term.operands().stream().flatMap(TermValues::outermost) : Stream.empty();
    }

    private boolean isReady(Query query) {
        try {
            return isDecided(query);
        } catch (InputException | LimitException e) {
            return false; // it is thrown again for each property that needs this query
        }
    }

    private boolean isDecided(Query query) {
        return query.conditions().stream().map(this::members).allMatch(Members::isDecided);
    }

    Optional<ForwardQueries.Solved> solved(Query query, int state) {
        return Optional.ofNullable(forward.get(state)).flatMap(queries -> queries.find(query));
    }

    Optional<String> method(Derivation derivation) {
        return Optional.ofNullable(methods.get(derivation));
    }

    /** The states in which a condition that has been worked out is undecided. */
    BitSet undecided(Term condition) {
        return members.containsKey(condition) ? members.get(condition).undecided() : new BitSet();
    }

    Members members(Term condition) {
        if (!members.containsKey(condition)) {
            members.put(
                    condition,
                    condition.isDerived()
                            ? Members.of(space.size(), state -> at(condition, state))
                            : Members.exactly(space.satisfying(condition, progress)));
        }
        return members.get(condition);
    }

    Bounds at(Term term, int state) {
        if (state % 1024 == 0) {
            progress.check();
        }
        try {
            return Bounds.of(term, part -> {
                if (part instanceof Term.Derived derived) {
                    return at(derived.derivation(), state, part != term);
                }
                return part.isDerived() ? null : Bounds.exactly(space.value(state, part));
            });
        } catch (Undefined e) {
            throw e.in(space.describe(state));
        }
    }

    /** Where a value goes into a larger term, it matters whether it is exactly 0 or 1. */
    private Bounds at(Derivation derivation, int state, boolean sharp) {
        if (!(derivation instanceof Query query)) {
            return everywhere(derivation).apply(state);
        }
        Bounds bounds = solved(query, state)
                .map(solved -> bounds(query, solved.estimate()))
                .orElseGet(() -> everywhere(query).apply(state));
        return sharp && !bounds.isExact() ? sharpen(query, state, bounds) : bounds;
    }

    private Bounds sharpen(Query query, int state, Bounds bounds) {
        boolean probability = query.kind().isProbability();
        if (bounds.low() <= 0
                && bounds.high() >= 0
                && !possible(nonZero, query, false).get(state)) {
            return Bounds.exactly(0);
        }
        if (probability
                && bounds.high() >= 1
                && !possible(belowOne, query, true).get(state)) {
            return Bounds.exactly(1);
        }
        boolean extreme = bounds.low() <= 0 || bounds.high() >= 1;
        return probability && extreme && isDecided(query)
                ? bounds.join(Bounds.exactly(Double.MIN_VALUE), Math::max)
                        .join(Bounds.exactly(Math.nextDown(1.0)), Math::min)
                : bounds;
    }

    private BitSet possible(Map<Query, BitSet> known, Query query, boolean opposite) {
        if (!known.containsKey(query)) {
            known.put(
                    query, possible(opposite ? query.complement() : query, true).possibly());
        }
        return known.get(query);
    }

    private Members possible(Query query, boolean likely) {
        List<BitSet> sets =
                variants(query).stream().map(solver -> solver.possible(likely)).toList();
        return Members.of(space.size(), state -> hull(sets, set -> Bounds.truth(set.get(state))));
    }

    /** A query is monotone in its conditions, so where they are undecided, their two extremes bound its value. */
    private List<BackwardQueries> variants(Query query) {
        Stream<Function<Members, BitSet>> choices = Stream.of(Members::likely, Members::surely, Members::possibly);
        return choices.limit(isDecided(query) ? 1 : 3)
                .map(choice -> new BackwardQueries(space, query, term -> choice.apply(members(term)), progress))
                .toList();
    }

    private static <T> Bounds hull(List<T> variants, Function<T, Bounds> bounds) {
        Bounds all = bounds.apply(variants.getFirst());
        for (int i = 1; i < variants.size(); i++) {
            all = all.hull(bounds.apply(variants.get(i)));
        }
        return all;
    }

    private IntFunction<Bounds> everywhere(Derivation derivation) {
        if (!everywhere.containsKey(derivation)) {
            everywhere.put(derivation, solveEverywhere(derivation));
        }
        return everywhere.get(derivation);
    }

    private IntFunction<Bounds> solveEverywhere(Derivation derivation) {
        return switch (derivation) {
            case Query query -> backward(query);
            case Derivation.Possible possible -> onGraph(possible);
            case Derivation.Filter filter -> new FilterValues(filter, this, space).values();
        };
    }

    private IntFunction<Bounds> onGraph(Derivation.Possible possible) {
        methods.put(possible, "graph analysis");
        return possible(possible.query(), possible.likely())::at;
    }

    private IntFunction<Bounds> backward(Query query) {
        List<IntFunction<Estimate>> all =
                variants(query).stream().map(BackwardQueries::values).toList();
        return state -> hull(all, values -> bounds(query, values.apply(state)));
    }

    private Bounds bounds(Query query, Estimate estimate) {
        methods.put(query, estimate.method());
        double value = estimate.value();
        double error = Double.isInfinite(value) ? 0 : estimate.relativeError() * Math.max(Math.abs(value), FLOOR);
        Bounds bounds = new Bounds(value, value - error, value + error);
        return query.kind().isProbability()
                ? bounds.join(Bounds.exactly(1), Math::min).join(Bounds.exactly(0), Math::max)
                : bounds;
    }
}
