package org.sojourn.model.prism.internal.syntax;

import java.util.List;
import java.util.Optional;

/** The operators and built-in functions. A difference is a sum with a negated operand. */
public enum Operator {
    CONDITIONAL("?"),
    IMPLIES("=>"),
    IFF("<=>"),
    OR("|"),
    AND("&"),
    NOT("!"),
    EQUAL("="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    SUM("+"),
    PRODUCT("*"),
    QUOTIENT("/"),
    NEGATIVE("-"),
    MIN("min"),
    MAX("max"),
    FLOOR("floor"),
    CEIL("ceil"),
    ROUND("round"),
    POW("pow"),
    MOD("mod"),
    LOG("log");

    private static final List<Operator> FUNCTIONS = List.of(MIN, MAX, FLOOR, CEIL, ROUND, POW, MOD, LOG);

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public static Optional<Operator> function(String name) {
        for (Operator function : FUNCTIONS) {
            if (function.symbol.equals(name)) {
                return Optional.of(function);
            }
        }
        return Optional.empty();
    }

    public static List<String> functionNames() {
        return FUNCTIONS.stream().map(Operator::symbol).toList();
    }

    public String symbol() {
        return symbol;
    }
}
