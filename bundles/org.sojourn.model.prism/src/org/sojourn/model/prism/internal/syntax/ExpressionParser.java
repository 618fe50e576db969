package org.sojourn.model.prism.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.input.InputException;

/** Reads expressions, by precedence climbing. */
public final class ExpressionParser {
    /** The levels of precedence, loosest first. */
    private enum Level {
        CONDITIONAL,
        IMPLICATION,
        EQUIVALENCE,
        DISJUNCTION,
        CONJUNCTION,
        EQUALITY,
        RELATION,
        SUM,
        PRODUCT,
        POWER,
        SIGN;

        Level tighter() {
            return values()[ordinal() + 1];
        }
    }

    private record Infix(Operator operator, Level level) {}

    private static final Map<String, Infix> INFIXES = Map.ofEntries(
            infix("?", Operator.CONDITIONAL, Level.CONDITIONAL),
            infix("=>", Operator.IMPLIES, Level.IMPLICATION),
            infix("<=>", Operator.IFF, Level.EQUIVALENCE),
            infix("|", Operator.OR, Level.DISJUNCTION),
            infix("&", Operator.AND, Level.CONJUNCTION),
            infix("=", Operator.EQUAL, Level.EQUALITY),
            infix("!=", Operator.UNEQUAL, Level.EQUALITY),
            infix("<", Operator.LESS, Level.RELATION),
            infix("<=", Operator.AT_MOST, Level.RELATION),
            infix(">", Operator.GREATER, Level.RELATION),
            infix(">=", Operator.AT_LEAST, Level.RELATION),
            infix("+", Operator.SUM, Level.SUM),
            infix("-", Operator.SUM, Level.SUM),
            infix("*", Operator.PRODUCT, Level.PRODUCT),
            infix("/", Operator.QUOTIENT, Level.PRODUCT),
            infix("^", Operator.POW, Level.POWER));

    private static final Set<Operator> RUNS = Set.of(Operator.OR, Operator.AND, Operator.SUM, Operator.PRODUCT);

    private final Tokens tokens;
    /** Null outside properties. */
    private final QuestionParser questions;

    private int depth;
    private boolean inTimeBound;

    ExpressionParser(Tokens tokens, boolean inProperty) {
        this.tokens = tokens;
        questions = inProperty ? new QuestionParser(tokens, this) : null;
    }

    /** Reads a source that is one expression, such as the value of a constant in a study. */
    public static Expression parse(Source source) {
        Tokens tokens = new Tokens(source);
        Expression expression = new ExpressionParser(tokens, false).expression();
        if (!tokens.atEnd()) {
            throw tokens.place()
                    .fault(
                            tokens.peek().describe() + " does not belong to the value.",
                            tokens.at(":")
                                    ? "For a range of values, sweep the constant."
                                    : "Give one number or expression, with a decimal point, or a quantity such as 4 h.");
        }
        return expression;
    }

    private static Map.Entry<String, Infix> infix(String symbol, Operator operator, Level level) {
        return Map.entry(symbol, new Infix(operator, level));
    }

    static boolean isInfix(Token token) {
        return INFIXES.containsKey(token.text());
    }

    Expression expression() {
        return from(Level.CONDITIONAL);
    }

    /** A time, which a condition may follow directly: in {@code F<=T (x=1)}, T is no function. */
    Expression timeBound() {
        inTimeBound = true;
        try {
            return from(Level.SUM);
        } finally {
            inTimeBound = false;
        }
    }

    /** An expression whose operators bind at least as tightly as that level. */
    private Expression from(Level loosest) {
        try {
            if (++depth > Expression.MAX_DEPTH) {
                throw Expression.tooDeep(tokens.place());
            }
            Expression left = operand();
            for (Infix infix = infixAtHand();
                    infix != null && infix.level().compareTo(loosest) >= 0;
                    infix = infixAtHand()) {
                left = operation(left, infix);
            }
            return left;
        } finally {
            depth--;
        }
    }

    private Infix infixAtHand() {
        return INFIXES.get(tokens.peek().text());
    }

    private Expression operation(Expression left, Infix infix) {
        Operator operator = infix.operator();
        List<Expression> operands = new ArrayList<>(List.of(left));
        if (tokens.accept("?")) {
            operands.add(expression());
            tokens.expect(":", "A condition is written c ? a : b.");
            operands.add(expression());
        } else if (tokens.accept("=>")) {
            operands.add(from(Level.IMPLICATION));
        } else {
            do {
                Token symbol = tokens.next();
                refuseDoubled(symbol);
                Expression right = from(infix.level().tighter());
                operands.add(symbol.is("-") ? unary(Operator.NEGATIVE, right, right.place()) : right);
            } while (RUNS.contains(operator)
                    && infixAtHand() != null
                    && infixAtHand().operator() == operator);
        }
        if (operator == Operator.POW && tokens.at("^")) {
            throw tokens.place()
                    .fault(
                            "a^b^c is ambiguous: PRISM reads it from the right, and its manual from the left.",
                            "Write a^(b^c) or (a^b)^c.");
        }
        return new Expression.Operation(operator, operands, left.place());
    }

    private void refuseDoubled(Token symbol) {
        if (tokens.at(symbol.text()) && "&|=*".contains(symbol.text())) {
            throw tokens.place(symbol)
                    .fault(
                            "The PRISM language has no operator '"
                                    + symbol.text().repeat(2) + "'.",
                            symbol.is("*") ? "Write a power with '^'." : "Write a single " + symbol.describe() + ".");
        }
    }

    private static Expression unary(Operator operator, Expression operand, Place place) {
        return new Expression.Operation(operator, List.of(operand), place);
    }

    private Expression operand() {
        Place place = tokens.place();
        if (tokens.accept("-")) {
            return unary(Operator.NEGATIVE, from(Level.SIGN), place);
        }
        if (tokens.accept("!")) {
            return unary(Operator.NOT, from(Level.EQUALITY), place);
        }
        if (tokens.accept("(")) {
            Expression inner = expression();
            if (questions != null) {
                questions.refuseTemporal();
            }
            tokens.expect(")", "Close the bracket, or add the operator that is missing.");
            return inner;
        }
        return switch (tokens.peek().kind()) {
            case INTEGER -> number(ValueType.INT);
            case REAL -> number(ValueType.DOUBLE);
            case QUOTED -> new Expression.Label(tokens.quoted("a label").text(), place);
            case WORD -> word();
            case SYMBOL, END -> throw missingOperand();
        };
    }

    private InputException missingOperand() {
        return tokens.missing("an expression", "Write a number, a name or an expression in brackets.");
    }

    private Expression number(ValueType type) {
        Place place = tokens.place();
        Token token = tokens.next();
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value) || value == 0 && token.text().matches("[0.]*+[1-9].*")) {
            throw place.fault(
                    token.describe() + " is too " + (value == 0 ? "close to 0" : "large") + " to compute with.",
                    "Keep numbers between 1e-300 and 1e300.");
        }
        return new Expression.Literal(value, type, place);
    }

    private Expression word() {
        Place place = tokens.place();
        Token word = tokens.peek();
        if (tokens.accept("true") || tokens.accept("false")) {
            return new Expression.Literal(word.is("true") ? 1 : 0, ValueType.BOOL, place);
        }
        Optional<Expression> question = questions == null || inTimeBound ? Optional.empty() : question();
        if (question.isPresent()) {
            return question.get();
        }
        if (tokens.accept("func")) {
            String remedy = "Write it as func(floor, x), or as floor(x).";
            tokens.expect("(", remedy);
            Name function = tokens.word("the name of a function");
            tokens.expect(",", remedy);
            return call(function);
        }
        if (tokens.peek(1).is("(")
                && (!inTimeBound || Operator.function(word.text()).isPresent())) {
            Name function = tokens.word("the name of a function");
            tokens.next();
            return call(function);
        }
        if (Tokens.isReserved(word) && word.startsLine()) {
            throw missingOperand();
        }
        return new Expression.Identifier(
                tokens.identifier("part of an expression").text(), place);
    }

    private Optional<Expression> question() {
        depth += Expression.OPERATOR_DEPTH;
        try {
            return questions.read();
        } finally {
            depth -= Expression.OPERATOR_DEPTH;
        }
    }

    private Expression call(Name function) {
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(expression());
        } while (tokens.accept(","));
        tokens.expect(")", "Close the bracket of " + function.quoted() + ", and put commas between its arguments.");
        return new Expression.Call(function.text(), arguments, function.place());
    }
}
