package org.sojourn.model.prism.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.text.Numbers;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.Name;
import org.sojourn.model.prism.internal.syntax.Operator;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.Property;
import org.sojourn.model.prism.internal.syntax.Question;
import org.sojourn.model.prism.internal.syntax.Refusal;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** Checks properties, and the operators that only they have. */
final class Queries {
    private static final String CONDITION = "A condition on states";
    private static final Term TRUE = new Term.Constant(1, ValueType.BOOL);

    private final Scope scope;
    private final RewardStructures rewards;
    private final Map<String, Property> properties = new LinkedHashMap<>();
    private final Map<String, Term> terms = new HashMap<>();

    /** Each property has a name of its own. One that is asked twice stands once. */
    Queries(RewardStructures rewards, List<Property> written, Scope scope) {
        this.rewards = rewards;
        this.scope = scope;
        for (Property property : written) {
            Name name = property.name();
            Property earlier = properties.putIfAbsent(name.text(), property);
            if (earlier != null && !earlier.text().equals(property.text())) {
                scope.report(
                        name.place(), "There is already a property " + name.quoted() + ".", "Choose another name.");
            }
        }
    }

    List<CheckedProperty> check() {
        List<CheckedProperty> checked = new ArrayList<>();
        for (Property property : properties.values()) {
            try {
                Optional<Term> term =
                        named(property.name().text(), property.name().place());
                checked.add(new CheckedProperty(property, term, Optional.empty()));
            } catch (Refusal refusal) {
                checked.add(new CheckedProperty(property, Optional.empty(), Optional.of(refusal.problem())));
            }
        }
        return checked;
    }

    Set<String> names() {
        return properties.keySet();
    }

    /** The term of the property with that name. */
    Optional<Term> named(String name, Place place) {
        if (properties.containsKey(name) && Declarations.isFirstUse(name, place, terms)) {
            try {
                Term term = scope.resolve(properties.get(name).expression(), scope.plain());
                terms.put(name, term.depth() > Expression.MAX_DEPTH ? FaultLog.FAULTY : term);
                if (term.depth() > Expression.MAX_DEPTH) {
                    Expression.tooDeep(place).problems().forEach(p -> scope.report(place, p.cause(), p.remedy()));
                }
            } catch (Refusal refusal) {
                terms.remove(name);
                throw refusal;
            }
        }
        return Optional.ofNullable(terms.get(name));
    }

    Term number(Question question) {
        return new Term.Derived(query(question), ValueType.DOUBLE);
    }

    /** A probability is compared with 0 or 1 on the graph, where no rounding can mislead. */
    Term threshold(Expression.Threshold threshold) {
        Query query = query(threshold.question());
        Operator relation = threshold.relation();
        double bound = scope.value(threshold.bound(), scope.plain(), ValueType.DOUBLE, "A threshold")
                .orElse(0);
        if (query.kind().isProbability()) {
            if (bound < 0 || bound > 1) {
                throw threshold
                        .bound()
                        .place()
                        .fault(
                                "The threshold " + Numbers.exact(bound) + " is no probability.",
                                "Give one from 0 to 1.");
            }
            boolean splitsAbove = relation == Operator.GREATER || relation == Operator.AT_MOST;
            if (bound == (splitsAbove ? 0 : 1)) {
                Term possible = possible(splitsAbove ? query : query.complement(), true);
                return relation == Operator.GREATER || relation == Operator.LESS
                        ? possible
                        : not(possible, query.written());
            }
        }
        List<Term> sides =
                List.of(new Term.Derived(query, ValueType.DOUBLE), new Term.Constant(bound, ValueType.DOUBLE));
        return new Compound(relation, ValueType.BOOL, sides, threshold.place());
    }

    Term quantified(Expression.Quantified quantified) {
        Query path = query(quantified.path());
        return quantified.every() ? not(possible(path.complement(), false), quantified) : possible(path, false);
    }

    private static Term possible(Query query, boolean likely) {
        return new Term.Derived(new Derivation.Possible(query, likely), ValueType.BOOL);
    }

    Term filter(Expression.Filter filter) {
        Term value = filter.kind()
                .operandType()
                .map(type -> scope.term(filter.value(), scope.plain(), type, "What this filter takes"))
                .orElseGet(() -> scope.resolve(filter.value(), scope.plain()));
        Term states = scope.term(filter.states(), scope.plain(), ValueType.BOOL, CONDITION);
        if (value == FaultLog.FAULTY) {
            return value;
        }
        Derivation derivation = new Derivation.Filter(filter.kind(), value, states, filter.place());
        return new Term.Derived(derivation, filter.kind().resultType(value.type()));
    }

    /** Turns 1 − P into the probability of the opposite, which keeps its digits however small it is. */
    static Term withoutCancellation(Term term) {
        List<Term> parts = term.operands();
        if (term.is(Operator.SUM)
                && parts.size() == 2
                && parts.getFirst() instanceof Term.Constant one
                && one.value() == 1
                && parts.getLast().is(Operator.NEGATIVE)
                && parts.getLast().operands().getFirst() instanceof Term.Derived derived
                && derived.derivation() instanceof Query query
                && query.kind().isProbability()) {
            return new Term.Derived(query.complement(), ValueType.DOUBLE);
        }
        return term;
    }

    private Query query(Question question) {
        List<Term> conditions = new ArrayList<>();
        for (Expression condition : question.conditions()) {
            conditions.add(scope.term(condition, scope.plain(), ValueType.BOOL, CONDITION));
        }
        Question.Interval interval = question.interval();
        Question.Kind kind = question.kind();
        double from = time(interval.from(), 0);
        double to = time(interval.to(), kind == Question.Kind.NOW ? 0 : Double.POSITIVE_INFINITY);
        if (from > to || interval.strict() && to == 0) {
            scope.report(
                    interval.to().orElseThrow().place(),
                    "No time lies within this bound.",
                    "Let it end at or after its start, " + Numbers.exact(from) + ".");
        }
        boolean waits = from > 0 || interval.strict() && interval.from().isPresent();
        List<Term> until = asUntil(question, conditions);
        return new Query(
                question,
                until == conditions ? kind : Question.Kind.UNTIL,
                question.negated() ^ (until != conditions && kind != Question.Kind.NOW),
                until,
                kind.isProbability() ? Optional.empty() : rewards.of(question),
                from,
                to,
                waits);
    }

    /** G b is !(true U !b), a W b is !(a &amp; !b U !a &amp; !b), and a R b is !(!a U !b). */
    private static List<Term> asUntil(Question question, List<Term> sides) {
        return switch (question.kind()) {
            case NOW -> List.of(TRUE, sides.getLast());
            case ALWAYS -> List.of(TRUE, not(sides.getLast(), question));
            case RELEASE -> List.of(not(sides.getFirst(), question), not(sides.getLast(), question));
            case WEAK_UNTIL ->
                Stream.of(sides.getFirst(), not(sides.getFirst(), question))
                        .<Term>map(left -> new Compound(
                                Operator.AND,
                                ValueType.BOOL,
                                List.of(left, not(sides.getLast(), question)),
                                question.place()))
                        .toList();
            default -> sides;
        };
    }

    private static Term not(Term condition, Expression where) {
        return new Compound(Operator.NOT, ValueType.BOOL, List.of(condition), where.place());
    }

    private double time(Optional<Expression> bound, double otherwise) {
        if (bound.isEmpty()) {
            return otherwise;
        }
        OptionalDouble time = scope.value(bound.get(), scope.plain(), ValueType.DOUBLE, "A time bound");
        if (time.isPresent() && !(time.getAsDouble() >= 0 && Double.isFinite(time.getAsDouble()))) {
            scope.report(
                    bound.get().place(),
                    "The time bound is " + Numbers.exact(time.getAsDouble()) + ".",
                    "Give a finite time of 0 or more.");
            return otherwise;
        }
        return time.orElse(otherwise);
    }
}
