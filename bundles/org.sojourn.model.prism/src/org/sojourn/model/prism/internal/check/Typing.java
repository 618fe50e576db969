package org.sojourn.model.prism.internal.check;

import java.util.List;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.Operator;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** The rules for the types of operands and results. Faults are thrown as {@link InputException}. */
final class Typing {
    /** Formulas that double each other would otherwise take for ever to evaluate. */
    private static final int MAX_SIZE = 1_000_000;

    private Typing() {}

    /** The operator applied to the terms, which were made from the expressions {@code written}. */
    static Term apply(Operator operator, List<Term> terms, List<Expression> written, Place place) {
        checkArity(operator, terms.size(), place);
        for (int i = 0; i < terms.size(); i++) {
            require(
                    terms.get(i),
                    operandType(operator, i, terms),
                    written.get(i).place(),
                    "An operand of '" + operator.symbol() + "'");
        }
        Term term = new Compound(operator, resultType(operator, terms), terms, place);
        if (term.depth() > Expression.MAX_DEPTH) {
            throw Expression.tooDeep(place);
        }
        if (term.size() > MAX_SIZE) {
            throw place.fault(
                    "With its formulas expanded, the expression has more than the limit of a million parts.",
                    "Use each formula less often within the others.");
        }
        return folded(term);
    }

    /** Checks that the term may stand as {@code role}, such as "A guard". */
    static void require(Term term, ValueType wanted, Place place, String role) {
        if (wanted.accepts(term.type())) {
            return;
        }
        String remedy;
        if (wanted == ValueType.BOOL) {
            remedy = "Compare it with something, as in x>0.";
        } else if (term.type() == ValueType.BOOL) {
            remedy = "Turn a condition into a number with (c ? 1 : 0).";
        } else {
            remedy = "'/' always gives a real number: use floor, ceil or round, or declare a real constant 'double'.";
        }
        String kind = wanted == ValueType.DOUBLE ? "a number" : wanted.description();
        throw place.fault(
                role + " must be " + kind + ", but this is " + term.type().description() + ".", remedy);
    }

    private static void checkArity(Operator operator, int count, Place place) {
        String wanted =
                switch (operator) {
                    case FLOOR, CEIL, ROUND -> count == 1 ? "" : "one argument";
                    case POW, MOD, LOG -> count == 2 ? "" : "two arguments";
                    case MIN, MAX -> count >= 2 ? "" : "two or more arguments";
                    default -> "";
                };
        if (!wanted.isEmpty()) {
            throw place.fault(
                    "'" + operator.symbol() + "' has " + Words.count(count, "argument") + ".",
                    "Give it " + wanted + (operator == Operator.LOG ? ": the number and the base." : "."));
        }
    }

    private static ValueType operandType(Operator operator, int index, List<Term> terms) {
        return switch (operator) {
            case IMPLIES, IFF, OR, AND, NOT -> ValueType.BOOL;
            case CONDITIONAL -> index == 0 ? ValueType.BOOL : comparableWith(terms.get(1));
            case EQUAL, UNEQUAL -> comparableWith(terms.get(0));
            case MOD -> ValueType.INT;
            default -> ValueType.DOUBLE;
        };
    }

    private static ValueType comparableWith(Term term) {
        return term.type() == ValueType.BOOL ? ValueType.BOOL : ValueType.DOUBLE;
    }

    private static ValueType resultType(Operator operator, List<Term> terms) {
        return switch (operator) {
            case CONDITIONAL -> widest(terms.subList(1, 3));
            case SUM, PRODUCT, NEGATIVE, MIN, MAX, POW -> widest(terms);
            case QUOTIENT, LOG -> ValueType.DOUBLE;
            case FLOOR, CEIL, ROUND, MOD -> ValueType.INT;
            default -> ValueType.BOOL;
        };
    }

    private static ValueType widest(List<Term> terms) {
        for (Term term : terms) {
            if (term.type() != ValueType.INT) {
                return term.type();
            }
        }
        return ValueType.INT;
    }

    /** A constant part that has no value stays as it is, since a condition may keep it from ever being evaluated. */
    private static Term folded(Term term) {
        for (Term operand : term.operands()) {
            if (!(operand instanceof Term.Constant)) {
                return term;
            }
        }
        try {
            return new Term.Constant(term.value(null), term.type());
        } catch (Undefined e) {
            return term;
        }
    }
}
