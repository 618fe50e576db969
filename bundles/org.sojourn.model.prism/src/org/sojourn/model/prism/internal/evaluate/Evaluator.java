package org.sojourn.model.prism.internal.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Datum;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.check.Bounds;
import org.sojourn.model.prism.internal.check.CheckedProperty;
import org.sojourn.model.prism.internal.check.Derivation;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.FilterKind;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** Gives each property its value in the initial states. One that has none does not stop the others. */
public final class Evaluator {
    private static final int MAX_PRINTED = 10_000;

    private final StateSpace space;
    private final TermValues values;

    private Evaluator(StateSpace space, Progress progress) {
        this.space = space;
        values = new TermValues(space, progress);
    }

    /** The answers, in the order of the properties. Curves have that many points after their start; 0 gives none. */
    public static List<Answer> answers(
            StateSpace space, List<CheckedProperty> properties, int curvePoints, Progress progress) {
        Evaluator evaluator = new Evaluator(space, progress);
        if (space.initialStates() == 1) {
            List<Term> terms = properties.stream()
                    .flatMap(property -> property.term().stream())
                    .toList();
            evaluator.values.prepare(terms, StateSpace.INITIAL, curvePoints);
        }
        List<Answer> answers = new ArrayList<>();
        for (CheckedProperty property : properties) {
            try {
                withinMemory(space, () -> answers.add(evaluator.answer(property)));
            } catch (InputException | LimitException e) {
                answers.add(Answer.failed(property, e));
            }
        }
        return answers;
    }

    static void withinMemory(StateSpace space, Runnable work) {
        try {
            work.run();
        } catch (OutOfMemoryError e) {
            throw new LimitException(
                    "Memory ran out while solving the chain of " + Words.count(space.size(), "state") + ".",
                    "Choose smaller constants, or allow more memory with SOJOURN_MEMORY.");
        }
    }

    private Answer answer(CheckedProperty property) {
        Term term = property.term()
                .orElseThrow(() -> new InputException(property.refusal().orElseThrow()));
        List<Bounds> ends = ends(term);
        if (ends.stream().anyMatch(end -> Double.isNaN(end.value()))) {
            throw property.written()
                    .expression()
                    .place()
                    .fault("The property has no value.", "Look for 0/0, or for one infinite result less another.");
        }
        List<Derivation> parts = derivations(term);
        Remarks remarks = new Remarks(property, space);
        parts.forEach(part -> remarks.on(part, values));
        Optional<ForwardQueries.Solved> solved =
                property.query().flatMap(query -> values.solved(query, StateSpace.INITIAL));
        Optional<Accuracy> accuracy = Optional.empty();
        if (term.type() != ValueType.BOOL) {
            double error = solved.map(one -> one.estimate().relativeError())
                    .orElse(ends.stream()
                            .mapToDouble(Evaluator::relativeError)
                            .max()
                            .orElseThrow());
            accuracy = Optional.of(new Accuracy(property.name(), methods(parts), error));
            remarks.onNumbers(ends, error);
        } else if (!ends.getFirst().isExact()) {
            remarks.onUndecided(comparisons(term));
        }
        List<Datum> data = ends.stream().map(end -> datum(term, end)).toList();
        Datum value = data.size() == 1 ? data.getFirst() : new Datum.Sequence(data);
        List<List<Datum>> printed = printed(parts, remarks);
        return new Answer(
                property,
                value,
                accuracy,
                solved.flatMap(ForwardQueries.Solved::curve),
                printed,
                remarks.notes(),
                Optional.empty());
    }

    /** One value, or the two ends of a range. As in PRISM, a condition must hold in every initial state. */
    private List<Bounds> ends(Term term) {
        if (term instanceof Term.Derived derived
                && derived.derivation() instanceof Derivation.Filter filter
                && filter.kind() == FilterKind.RANGE) {
            return new FilterValues(filter, values, space).range();
        }
        Bounds least = values.at(term, StateSpace.INITIAL);
        Bounds most = least;
        for (int state = 1; state < space.initialStates(); state++) {
            Bounds value = values.at(term, state);
            least = least.join(value, Math::min);
            most = most.join(value, Math::max);
        }
        if (term.type() == ValueType.BOOL) {
            return List.of(least);
        }
        return most.low() <= least.high() && relativeError(least.hull(most)) < Remarks.USUAL_ERROR || least.equals(most)
                ? List.of(least.hull(most))
                : List.of(least, most);
    }

    private static double relativeError(Bounds bounds) {
        double error = Math.max(bounds.high() - bounds.value(), bounds.value() - bounds.low());
        double relative = bounds.isExact() ? 0 : error / Math.max(Math.abs(bounds.value()), TermValues.FLOOR);
        return relative < 1 ? relative : 1;
    }

    private static Datum datum(Term term, Bounds bounds) {
        if (term.type() != ValueType.BOOL) {
            return Datum.of(bounds.value() + 0.0);
        }
        return bounds.isExact() ? Datum.of(bounds.value() != 0) : Answer.UNDECIDED;
    }

    /** The two sides of a plain comparison, for a message. */
    private List<Bounds> comparisons(Term term) {
        boolean plain = space.initialStates() == 1
                && term.operands().size() == 2
                && term.operands().getFirst().type() != ValueType.BOOL;
        return plain
                ? term.operands().stream()
                        .map(side -> values.at(side, StateSpace.INITIAL))
                        .toList()
                : List.of();
    }

    /** All that the term rests on, each once. */
    private static List<Derivation> derivations(Term term) {
        Set<Derivation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Derivation> all =
                new ArrayList<>(TermValues.outermost(term).filter(seen::add).toList());
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).parts().stream()
                    .flatMap(TermValues::outermost)
                    .filter(seen::add)
                    .toList());
        }
        return all;
    }

    private String methods(List<Derivation> parts) {
        List<String> methods = parts.stream()
                .flatMap(part -> values.method(part).stream())
                .distinct()
                .toList();
        return methods.isEmpty() ? BackwardQueries.EXACT : String.join("; ", methods);
    }

    private List<List<Datum>> printed(List<Derivation> parts, Remarks remarks) {
        List<List<Datum>> rows = new ArrayList<>();
        for (Derivation part : parts) {
            if (part instanceof Derivation.Filter filter
                    && (filter.kind() == FilterKind.PRINT || filter.kind() == FilterKind.PRINTALL)) {
                values.members(filter.states()).possibly().stream()
                        .filter(state -> filter.kind() == FilterKind.PRINTALL
                                || values.at(filter.value(), state).value() != 0)
                        .limit(MAX_PRINTED + 1)
                        .boxed()
                        .sorted(space::compare)
                        .forEach(state ->
                                rows.add(List.of(Datum.of(space.describe(state)), printable(filter.value(), state))));
            }
        }
        if (rows.size() > MAX_PRINTED) {
            remarks.onPrinting(MAX_PRINTED);
        }
        return rows.subList(0, Math.min(rows.size(), MAX_PRINTED));
    }

    private Datum printable(Term term, int state) {
        Bounds bounds = values.at(term, state);
        return Double.isNaN(bounds.value()) ? Datum.MISSING : datum(term, bounds);
    }
}
