package org.sojourn.model.prism.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Definitions;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.ExpressionParser;
import org.sojourn.model.prism.internal.syntax.Name;
import org.sojourn.model.prism.internal.syntax.Operator;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.Source;
import org.sojourn.model.prism.internal.syntax.ValueType;

/**
 * The names of a model and its properties, and what turns expressions over them into terms. A fault is added to the
 * problems, and its expression becomes {@link #FAULTY}.
 */
final class Scope {
    /** Stands for an expression whose fault is on record, so that it causes no further messages. */
    private static final Term FAULTY = new Term.Constant(Double.NaN, ValueType.INT);

    /** Marks a definition while it is being resolved, which shows up cycles. */
    private static final Term PENDING = new Term.Constant(Double.NaN, ValueType.INT);

    private final Source model;
    private final Map<String, Source> given;
    private final Problems problems;
    private final Renaming plain = new Renaming(Map.of());
    private final Map<String, Name> declared = new LinkedHashMap<>();
    private final Map<String, Definitions.Constant> constants = new LinkedHashMap<>();
    private final Map<String, Expression> formulas = new HashMap<>();
    private final Map<String, Term> variables = new HashMap<>();
    private final Map<String, Term> labels = new LinkedHashMap<>();
    private final Map<String, Term> values = new HashMap<>();
    private final Map<String, String> givenUsed = new HashMap<>();
    private int depth;

    /** Locating a fault takes time, so checking ends once there are more than would be shown. */
    private int faults;

    /** {@code given} holds the study's constants. */
    Scope(Source model, Map<String, Source> given, Problems problems) {
        this.model = model;
        this.given = given;
        this.problems = problems;
        labels.put("deadlock", Term.Deadlock.LABEL);
    }

    /** The renaming that changes nothing. */
    Renaming plain() {
        return plain;
    }

    void report(Place place, String cause, String remedy) {
        if (faults++ < Problems.LIMIT) {
            problems.add(place.problem(cause, remedy));
        }
    }

    /** Declares the constants and formulas. They may refer to each other in any order. */
    void declare(Definitions definitions) {
        for (Definitions.Constant constant : definitions.constants()) {
            if (!repeatsOpenConstant(constant) && declare(constant.name())) {
                constants.put(constant.name().text(), constant);
            }
        }
        for (Definitions.Definition formula : definitions.formulas()) {
            if (declare(formula.name())) {
                formulas.put(formula.name().text(), formula.value());
            }
        }
    }

    /** Several property files may each declare the same {@code const double T;}. */
    private boolean repeatsOpenConstant(Definitions.Constant constant) {
        Definitions.Constant earlier = constants.get(constant.name().text());
        return earlier != null
                && earlier.name().place().source() != constant.name().place().source()
                && earlier.type() == constant.type()
                && earlier.value().isEmpty()
                && constant.value().isEmpty();
    }

    void declareVariable(Name name, int index, ValueType type) {
        if (declare(name)) {
            variables.put(name.text(), new Term.Read(index, type));
        }
    }

    private boolean declare(Name name) {
        Name earlier = declared.putIfAbsent(name.text(), name);
        if (earlier != null) {
            report(
                    name.place(),
                    name.quoted() + " is already declared at " + earlier.place().location() + ".",
                    "Give each constant, formula and variable a name of its own.");
        }
        return earlier == null;
    }

    /** Checks all the definitions, used or not, and defines the labels. */
    void define(Definitions definitions) {
        for (Definitions.Constant constant : definitions.constants()) {
            String name = constant.name().text();
            if (constants.get(name) == constant && (constant.value().isPresent() || given.containsKey(name))) {
                constant(name, constant.name().place());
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
    void defineInitial(List<Variable> all) {
        List<Term> tests = new ArrayList<>(List.of(new Term.Constant(1, ValueType.BOOL)));
        Place place = new Place(model, 0);
        for (Variable v : all) {
            List<Term> sides = List.of(new Term.Read(v.index(), v.type()), new Term.Constant(v.initial(), v.type()));
            tests.add(new Compound(Operator.EQUAL, ValueType.BOOL, sides, place));
        }
        labels.put("init", new Compound(Operator.AND, ValueType.BOOL, tests, place));
    }

    Optional<Term> label(String name) {
        return Optional.ofNullable(labels.get(name));
    }

    boolean isFormula(String name) {
        return formulas.containsKey(name);
    }

    Set<String> constantNames() {
        return constants.keySet();
    }

    /** The study's constants that were needed so far, with their texts. */
    Map<String, String> givenUsed() {
        return Map.copyOf(givenUsed);
    }

    /** The expression as a term of that type. {@code role} starts a sentence about it, as in "A guard". */
    Term term(Expression expression, Renaming renaming, ValueType type, String role) {
        Term term = resolve(expression, renaming);
        try {
            if (term != FAULTY) {
                Typing.require(term, type, expression.place(), role);
            }
            return term;
        } catch (InputException e) {
            return faulty(e);
        }
    }

    /** The value of an expression that must be the same in all states; empty after a fault. */
    OptionalDouble value(Expression expression, Renaming renaming, ValueType type, String role) {
        Term term = fixed(term(expression, renaming, type, role), expression.place(), role);
        return term == FAULTY ? OptionalDouble.empty() : OptionalDouble.of(term.value(null));
    }

    private Term fixed(Term term, Place place, String role) {
        if (term == FAULTY) {
            return term;
        }
        if (!term.variables().isEmpty() || !term.dependsOnVariablesOnly()) {
            return faulty(place.fault(role + " cannot depend on the state.", "Use numbers and constants only."));
        }
        try {
            double value = term.value(null);
            return Double.isNaN(value)
                    ? faulty(place.fault(role + " has no value.", "Look for 0/0, or a logarithm or root below 0."))
                    : new Term.Constant(value, term.type());
        } catch (Undefined e) {
            problems.add(e.problem());
            return FAULTY;
        }
    }

    private Term faulty(InputException fault) {
        fault.problems().forEach(problems::add);
        faults++;
        return FAULTY;
    }

    private Term resolve(Expression expression, Renaming renaming) {
        if (faults >= Problems.LIMIT) {
            return FAULTY;
        }
        Place place = expression.place();
        try {
            if (++depth > Expression.MAX_DEPTH) {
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
            };
        } catch (InputException e) {
            return faulty(e);
        } finally {
            depth--;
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
            sound &= terms.getLast() != FAULTY;
        }
        return sound ? Typing.apply(operator, terms, operands, place) : FAULTY;
    }

    private Term label(String name, Place place) {
        if (place.source() == model) {
            throw place.fault("A label can be used in properties only.", "Within the model, use a formula.");
        }
        return label(name)
                .orElseThrow(() -> place.fault(
                        "There is no label " + Words.quote(name) + ".",
                        declared.containsKey(name)
                                ? "Write " + name + " without quotes: it is not a label."
                                : Spelling.suggest(name, labels.keySet())));
    }

    private Term identifier(String written, Place place, Renaming renaming) {
        // Formulas are expanded before renaming, so it is their contents that get renamed.
        if (isFormula(written)) {
            return formula(written, place, renaming);
        }
        String name = renaming.apply(written);
        if (variables.containsKey(name)) {
            return variables.get(name);
        }
        if (isFormula(name)) {
            return formula(name, place, plain);
        }
        // Properties may use a constant of the study without declaring it.
        if (constants.containsKey(name) || given.containsKey(name) && place.source() != model) {
            return constant(name, place);
        }
        if (declared.containsKey(name)) {
            return FAULTY;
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
        return Spelling.nearest(name, declared.keySet())
                .map(near -> "Did you mean " + Words.quote(near) + "? " + declare)
                .orElse(declare);
    }

    private Term formula(String name, Place place, Renaming renaming) {
        if (isFirstUse(name, place, renaming.formulas())) {
            renaming.formulas().put(name, resolve(formulas.get(name), renaming));
        }
        return renaming.formulas().get(name);
    }

    private Term constant(String name, Place place) {
        if (isFirstUse(name, place, values)) {
            try {
                values.put(name, evaluate(name));
            } catch (InputException e) {
                values.put(name, faulty(e));
            }
        }
        return values.get(name);
    }

    private static boolean isFirstUse(String name, Place place, Map<String, Term> resolved) {
        Term known = resolved.putIfAbsent(name, PENDING);
        if (known == PENDING) {
            throw place.fault(
                    Words.quote(name) + " is defined in terms of itself.", "Break the circle of definitions.");
        }
        return known == null;
    }

    private Term evaluate(String name) {
        Definitions.Constant constant = constants.get(name);
        Source text = given.get(name);
        if (text == null && constant.value().isEmpty()) {
            String example = constant.type() == ValueType.BOOL ? "true" : "2";
            throw constant.name()
                    .place()
                    .fault(
                            "The constant " + Words.quote(name) + " has no value.",
                            "Give it " + constant.type().description() + " under 'constants', as in --constants " + name
                                    + "=" + example + ".");
        }
        if (text != null) {
            givenUsed.put(name, text.text());
            if (constant != null && constant.value().isPresent()) {
                throw new Place(text, 0)
                        .fault(
                                "The constant " + Words.quote(name) + " already has a value at "
                                        + constant.name().place().location() + ".",
                                "To set it from outside, remove the value there: const " + Words.name(constant.type())
                                        + " " + name + ";");
            }
        }
        Expression expression = text == null ? constant.value().orElseThrow() : ExpressionParser.parse(text);
        String role = "The constant " + Words.quote(name);
        Term value = fixed(resolve(expression, plain), expression.place(), role);
        if (value == FAULTY || constant == null) {
            return value;
        }
        double number = value.value(null);
        // A study may well write a whole number as 1e3 or 16.0.
        boolean whole = text != null && value.type() == ValueType.DOUBLE && number % 1 == 0;
        if (text != null && !constant.type().accepts(whole ? ValueType.INT : value.type())) {
            throw expression
                    .place()
                    .fault(
                            role + " is declared '" + Words.name(constant.type()) + "', which "
                                    + Words.quote(text.text()) + " is not.",
                            "Give " + constant.type().description() + ".");
        }
        if (text == null) {
            Typing.require(value, constant.type(), expression.place(), role);
        }
        return new Term.Constant(number, constant.type());
    }
}
