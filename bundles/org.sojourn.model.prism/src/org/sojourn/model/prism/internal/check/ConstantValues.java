package org.sojourn.model.prism.internal.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.sojourn.core.input.InputException;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Definitions;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.ExpressionParser;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.Source;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** Evaluates each constant when it is first needed, from its definition or from what the study gives. */
final class ConstantValues {
    private final Declarations names;
    private final Map<String, Source> given;
    private final FaultLog faults;
    private final Function<Expression, Term> resolver;
    private final Map<String, Term> values = new HashMap<>();
    private final Map<String, String> givenUsed = new HashMap<>();

    ConstantValues(
            Declarations names, Map<String, Source> given, FaultLog faults, Function<Expression, Term> resolver) {
        this.names = names;
        this.given = given;
        this.faults = faults;
        this.resolver = resolver;
    }

    boolean isGiven(String name) {
        return given.containsKey(name);
    }

    /** The study's constants that were needed so far, with their texts. */
    Map<String, String> givenUsed() {
        return Map.copyOf(givenUsed);
    }

    Term value(String name, Place place) {
        if (Declarations.isFirstUse(name, place, values)) {
            try {
                values.put(name, evaluate(name));
            } catch (InputException e) {
                values.put(name, faults.add(e));
            }
        }
        return values.get(name);
    }

    private Term evaluate(String name) {
        Definitions.Constant constant = names.constants.get(name);
        Source text = given.get(name);
        if (text == null && constant.value().isEmpty()) {
            String example = constant.type() == ValueType.BOOL ? "true" : "2";
            throw constant.name()
                    .place()
                    .fault(
                            "The constant " + Words.quote(name) + " has no value.",
                            "Give it " + constant.type().description() + " under 'constants', such as " + name + ": "
                                    + example + ".");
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
        Term value = faults.fixed(resolver.apply(expression), expression.place(), role);
        if (value == FaultLog.FAULTY || constant == null) {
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
