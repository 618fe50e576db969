package org.sojourn.model.prism.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Definitions;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.Operator;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.Question;
import org.sojourn.model.prism.internal.syntax.Source;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** Turns expressions over the names of a model and its properties into terms. */
final class Scope {
    private final Source model;
    private final FaultLog faults;
    private final Declarations names;
    private final ConstantValues constants;
    private final Renaming plain = new Renaming(Map.of());
    private final Map<String, Term> labels = new LinkedHashMap<>();
    private int depth;

    /** Null until the model has been checked. */
    private Queries queries;

    /** {@code given} holds the study's constants. */
    Scope(Source model, Map<String, Source> given, Problems problems) {
        this.model = model;
        faults = new FaultLog(problems);
        names = new Declarations(faults);
        constants = new ConstantValues(names, given, faults, expression -> resolve(expression, plain));
        labels.put("deadlock", Term.Deadlock.LABEL);
    }

    void admit(Queries ofProperties) {
        queries = ofProperties;
    }

    Declarations names() {
        return names;
    }

    ConstantValues constants() {
        return constants;
    }

    void report(Place place, String cause, String remedy) {
        faults.report(place, cause, remedy);
    }

    /** The renaming that changes nothing. */
    Renaming plain() {
        return plain;
    }

    /** Checks all the definitions, used or not, and defines the labels. */
    void define(Definitions definitions) {
        for (Definitions.Constant constant : definitions.constants()) {
            String name = constant.name().text();
            if (names.constants.get(name) == constant && (constant.value().isPresent() || constants.isGiven(name))) {
                constants.value(name, constant.name().place());
            }
        }
        for (Definitions.Definition formula : definitions.formulas()) {
            identifier(formula.name().text(), formula.name().place(), plain);
        }
        for (Definitions.Definition label : definitions.labels()) {
            Term states = term(label.value(), plain, ValueType.BOOL, "A label");
            if (labels.putIfAbsent(label.name().text(), states) != null) {
                report(
                        label.name().place(),
                        "The label " + label.name().quoted() + " is already defined.",
                        "Choose another name. The labels \"init\" and \"deadlock\" are built in.");
            }
        }
    }

    /** Defines the built-in label "init". */
    void defineInitial(Program program) {
        if (program.initial().isPresent()) {
            labels.put("init", program.initial().get().condition());
            return;
        }
        List<Term> tests = new ArrayList<>(List.of(new Term.Constant(1, ValueType.BOOL)));
        Place place = new Place(model, 0);
        for (Variable v : program.variables()) {
            List<Term> sides = List.of(new Term.Read(v.index(), v.type()), new Term.Constant(v.initial(), v.type()));
            tests.add(new Compound(Operator.EQUAL, ValueType.BOOL, sides, place));
        }
        labels.put("init", new Compound(Operator.AND, ValueType.BOOL, tests, place));
    }

    Optional<Term> label(String name) {
        return Optional.ofNullable(labels.get(name));
    }

    /** The expression as a term of that type. {@code role} starts a sentence about it, as in "A guard". */
    Term term(Expression expression, Renaming renaming, ValueType type, String role) {
        Term term = resolve(expression, renaming);
        try {
            if (term != FaultLog.FAULTY) {
                Typing.require(term, type, expression.place(), role);
            }
            return term;
        } catch (InputException e) {
            return faults.add(e);
        }
    }

    /** The value of an expression that must be the same in all states; empty after a fault. */
    OptionalDouble value(Expression expression, Renaming renaming, ValueType type, String role) {
        Term term = faults.fixed(term(expression, renaming, type, role), expression.place(), role);
        return term == FaultLog.FAULTY ? OptionalDouble.empty() : OptionalDouble.of(term.value(null));
    }

    /** The expression as a term of any type. */
    Term resolve(Expression expression, Renaming renaming) {
        if (faults.isFull()) {
            return FaultLog.FAULTY;
        }
        Place place = expression.place();
        int levels = expression instanceof Expression.Label ? Expression.OPERATOR_DEPTH : 1;
        depth += levels;
        try {
            if (depth > Expression.MAX_DEPTH) {
                throw Expression.tooDeep(place);
            }
            return switch (expression) {
                case Expression.Literal literal -> new Term.Constant(literal.value(), literal.type());
                case Expression.Identifier identifier -> identifier(identifier.name(), place, renaming);
                case Expression.Label label -> label(label.name(), place);
                case Expression.Operation operation ->
                    apply(operation.operator(), operation.operands(), place, renaming);
                case Expression.Call call ->
                    apply(function(renaming.apply(call.function()), place), call.arguments(), place, renaming);
                case Question question -> queries.number(question);
                case Expression.Threshold threshold -> queries.threshold(threshold);
                case Expression.Quantified quantified -> queries.quantified(quantified);
                case Expression.Filter filter -> queries.filter(filter);
                case Expression.Refused refused -> throw refused.refusal();
            };
        } catch (InputException e) {
            return faults.add(e);
        } finally {
            depth -= levels;
        }
    }

    private static Operator function(String name, Place place) {
        return Operator.function(name)
                .orElseThrow(() -> place.fault(
                        "The PRISM language has no function " + Words.quote(name) + ".",
                        Spelling.suggest(name, Operator.functionNames())));
    }

    private Term apply(Operator operator, List<Expression> operands, Place place, Renaming renaming) {
        List<Term> terms = new ArrayList<>();
        boolean sound = true;
        for (Expression operand : operands) {
            terms.add(resolve(operand, renaming));
            sound &= terms.getLast() != FaultLog.FAULTY;
        }
        return sound ? Queries.withoutCancellation(Typing.apply(operator, terms, operands, place)) : FaultLog.FAULTY;
    }

    private Term label(String name, Place place) {
        if (place.source() == model) {
            throw place.fault("A label can be used in properties only.", "Within the model, use a formula.");
        }
        return label(name)
                .or(() -> queries == null ? Optional.empty() : queries.named(name, place))
                .orElseThrow(() -> place.fault(
                        "There is no label or property " + Words.quote(name) + ".",
                        names.declared.containsKey(name)
                                ? "Write " + name + " without quotes: it is not a label."
                                : Spelling.suggest(
                                        name,
                                        Stream.concat(
                                                        labels.keySet().stream(),
                                                        queries == null ? Stream.empty() : queries.names().stream())
                                                .toList())));
    }

    private Term identifier(String written, Place place, Renaming renaming) {
        // Formulas are expanded before renaming, so it is their contents that get renamed.
        if (names.isFormula(written)) {
            return formula(written, place, renaming);
        }
        String name = renaming.apply(written);
        if (names.variables.containsKey(name)) {
            return names.variables.get(name);
        }
        if (names.isFormula(name)) {
            return formula(name, place, plain);
        }
        // Properties may use a constant of the study without declaring it.
        if (names.constants.containsKey(name) || constants.isGiven(name) && place.source() != model) {
            return constants.value(name, place);
        }
        if (names.declared.containsKey(name)) {
            return FaultLog.FAULTY;
        }
        String renamed = name.equals(written) ? "" : ", to which a copy of this module renames " + written + ",";
        throw place.fault(Words.quote(name) + renamed + " is not declared.", remedyForUnknown(name, place));
    }

    private String remedyForUnknown(String name, Place place) {
        if (place.source() != model && labels.containsKey(name)) {
            return "Write a label in double quotes: \"" + name + "\". In a shell, put the property in single quotes.";
        }
        String declare = place.source() == model
                ? "Declare it as a variable, a constant or a formula."
                : "If it is a constant, give its value under 'constants'.";
        return Spelling.nearest(name, names.declared.keySet())
                .map(near -> "Did you mean " + Words.quote(near) + "? " + declare)
                .orElse(declare);
    }

    private Term formula(String name, Place place, Renaming renaming) {
        if (Declarations.isFirstUse(name, place, renaming.formulas())) {
            renaming.formulas().put(name, resolve(names.formulas.get(name), renaming));
        }
        return renaming.formulas().get(name);
    }
}
