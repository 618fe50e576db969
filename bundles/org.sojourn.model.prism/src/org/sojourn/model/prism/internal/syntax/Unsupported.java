package org.sojourn.model.prism.internal.syntax;

import java.util.Set;
import org.sojourn.core.input.InputException;

/** Refuses, by name, the parts of the property language that Sojourn leaves out. */
final class Unsupported {
    static final String FORMS = "Ask for a number with P=? [ ... ], S=? [ ... ] or R=? [ ... ].";

    private static final String ONE_OPERATOR = "Use one of F, G, U and X, over plain conditions on states.";

    private Unsupported() {}

    /** Refuses an operator that stands where only a plain condition on states may. */
    static void refuseNested(Tokens tokens) {
        refuseForeign(tokens);
        Token word = tokens.peek();
        boolean opens =
                Set.of("=", "<", "<=", ">", ">=", "{").contains(tokens.peek(1).text());
        if (opens && Set.of("P", "S", "R").contains(word.text())) {
            throw tokens.unsupported(
                    "nested operators, such as this " + word.describe(),
                    "Ask for it in a property of its own, and name states by a plain condition or a label.");
        }
        if (word.is("F") || word.is("G") || word.is("X")) {
            throw nestedPath(tokens);
        }
    }

    /** Refuses a binary temporal operator after a condition. */
    static void refuseTemporal(Tokens tokens) {
        if (tokens.at("W") || tokens.at("R")) {
            throw tokens.unsupported(
                    tokens.at("W") ? "the weak until operator 'W'" : "the release operator 'R'",
                    "Ask for its opposite with U: a W b is the opposite of !b U (!a & !b), and a R b of !a U !b.");
        }
        if (tokens.at("U")) {
            throw nestedPath(tokens);
        }
    }

    /** Refuses an operator that is supported nowhere. */
    static void refuseForeign(Tokens tokens) {
        Token word = tokens.peek();
        switch (word.text()) {
            case "filter" -> throw filter(tokens);
            case "Pmin", "Pmax", "Rmin", "Rmax" -> throw optimum(tokens);
            case "A", "E" -> {
                if (tokens.peek(1).is("[")) {
                    throw tokens.unsupported("the non-probabilistic (CTL) operator " + word.describe(), FORMS);
                }
            }
            case "multi" -> {
                if (tokens.peek(1).is("(")) {
                    throw tokens.unsupported("multi-objective properties ('multi')", FORMS);
                }
            }
            default -> {}
        }
    }

    static InputException filter(Tokens tokens) {
        return tokens.unsupported(
                "filters",
                "Remove the filter. A property is evaluated in the initial state, which 'init' sets for each variable.");
    }

    static InputException optimum(Tokens tokens) {
        return tokens.unsupported(
                tokens.peek().describe() + ", which is meant for models with nondeterminism",
                "A CTMC has none: leave out 'min' and 'max'.");
    }

    private static InputException nestedPath(Tokens tokens) {
        return tokens.unsupported(
                "nested temporal operators (LTL), such as this " + tokens.peek().describe(), ONE_OPERATOR);
    }
}
