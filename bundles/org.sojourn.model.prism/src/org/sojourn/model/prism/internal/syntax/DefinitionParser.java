package org.sojourn.model.prism.internal.syntax;

import java.util.Optional;

/** Reads the constants, formulas and labels that both models and properties may define. */
final class DefinitionParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Definitions definitions;

    DefinitionParser(Tokens tokens, ExpressionParser expressions, Definitions definitions) {
        this.tokens = tokens;
        this.expressions = expressions;
        this.definitions = definitions;
    }

    /** Reads a definition if one starts here, and tells whether it did. */
    boolean read() {
        if (tokens.at("const") || tokens.at("rate") || tokens.at("prob")) {
            constant();
        } else if (tokens.accept("formula")) {
            definitions.formulas().add(definition(tokens.identifier("the name of a formula")));
        } else if (tokens.accept("label")) {
            definitions.labels().add(definition(tokens.quoted("the name of a label")));
        } else {
            return false;
        }
        tokens.expect(";", "End each definition with a semicolon.");
        return true;
    }

    private void constant() {
        tokens.accept("const");
        ValueType type = ValueType.INT;
        if (tokens.accept("bool")) {
            type = ValueType.BOOL;
        } else if (tokens.accept("double") || acceptOldReal()) {
            type = ValueType.DOUBLE;
        } else {
            tokens.accept("int");
        }
        Name name = tokens.identifier("the name of a constant");
        if (tokens.at(Token.Kind.WORD) && !tokens.peek().startsLine()) {
            throw name.place().fault(name.quoted() + " is not a type of constants.", "Write int, double or bool.");
        }
        Optional<Expression> value = tokens.accept("=") ? Optional.of(expressions.expression()) : Optional.empty();
        definitions.constants().add(new Definitions.Constant(name, type, value));
    }

    /** Older models write 'rate' or 'prob' for a real constant. */
    private boolean acceptOldReal() {
        return tokens.peek(1).kind() == Token.Kind.WORD && (tokens.accept("rate") || tokens.accept("prob"));
    }

    private Definitions.Definition definition(Name name) {
        tokens.expect("=", "Write the name, '=' and an expression.");
        return new Definitions.Definition(name, expressions.expression());
    }
}
