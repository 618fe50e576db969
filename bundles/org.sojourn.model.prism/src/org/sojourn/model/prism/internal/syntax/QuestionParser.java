package org.sojourn.model.prism.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Question.Interval;
import org.sojourn.model.prism.internal.syntax.Question.Kind;

/** Reads the operators that only properties have: P, S, R, E, A and filters. */
final class QuestionParser {
    static final String FORMS = "Ask for a number with P=? [ ... ], S=? [ ... ] or R=? [ ... ].";

    private static final Set<String> OPERATORS = Set.of("P", "Pmin", "Pmax", "S", "R", "Rmin", "Rmax");
    private static final Map<String, Operator> RELATIONS =
            Map.of("<", Operator.LESS, "<=", Operator.AT_MOST, ">", Operator.GREATER, ">=", Operator.AT_LEAST);
    private static final Map<String, Kind> BINARY = Map.of("U", Kind.UNTIL, "W", Kind.WEAK_UNTIL, "R", Kind.RELEASE);
    private static final Map<String, String> FILTER_SYMBOLS = Map.of("+", "sum", "&", "forall", "|", "exists");
    private static final String CLOSE = "Close the bracket, or add the operator that is missing.";

    private final Tokens tokens;
    private final ExpressionParser expressions;

    QuestionParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** Reads such an operator if one starts here. */
    Optional<Expression> read() {
        Place place = tokens.place();
        if (OPERATORS.contains(tokens.peek().text())) {
            return Optional.of(operator(tokens.next().text().charAt(0), place));
        }
        if (tokens.accept("filter")) {
            return Optional.of(filter(place));
        }
        if ((tokens.at("E") || tokens.at("A")) && tokens.peek(1).is("[")) {
            boolean every = tokens.next().is("A");
            tokens.next();
            Question path = path(0);
            close("]");
            return Optional.of(new Expression.Quantified(every, path, place));
        }
        if (tokens.at("multi") && tokens.peek(1).is("(")) {
            throw new Refusal(place, "multi-objective properties ('multi'), which need nondeterminism", FORMS);
        }
        if (tokens.at("F") || tokens.at("G") || tokens.at("X")) {
            throw nestedPath();
        }
        return Optional.empty();
    }

    /** Refuses a binary temporal operator where a bracket should close. */
    void refuseTemporal() {
        if (BINARY.containsKey(tokens.peek().text())) {
            throw nestedPath();
        }
    }

    private Refusal nestedPath() {
        return new Refusal(
                tokens.place(),
                "nested temporal operators (LTL), such as this " + tokens.peek().describe(),
                "Use one of F, G, U, W, R and X within each P, over conditions on states.");
    }

    private void close(String bracket) {
        refuseTemporal();
        tokens.expect(bracket, CLOSE);
    }

    private Expression operator(char letter, Place place) {
        Optional<Expression> rewards = Optional.empty();
        if (letter == 'R' && tokens.accept("{")) {
            rewards = Optional.of(expressions.expression());
            tokens.expect("}", "Name the rewards as in R{\"cost\"}=? [ ... ].");
        }
        // A chain leaves nothing to choose, so the least and the most are the plain value.
        if (tokens.at("min") || tokens.at("max")) {
            tokens.next();
        }
        Operator relation = RELATIONS.get(tokens.peek().text());
        Expression bound = null;
        if (relation == null) {
            tokens.expect("=", FORMS);
            tokens.expect("?", FORMS);
        } else {
            tokens.next();
            bound = expressions.timeBound();
        }
        tokens.expect("[", FORMS);
        Question question =
                letter == 'P' ? path(0) : letter == 'R' ? reward(rewards) : about(Kind.STEADY, Interval.UNBOUNDED);
        Expression whole = bound == null ? question : new Expression.Threshold(question, relation, bound, place);
        Expression filtered = tokens.at("{") ? olderFilter(whole) : whole;
        close("]");
        return filtered;
    }

    private Expression filter(Place place) {
        String remedy = "A filter is written filter(max, property, states), and the states may be left out.";
        tokens.expect("(", remedy);
        Token word = tokens.next();
        List<String> names = Stream.of(FilterKind.values()).map(Words::name).toList();
        int index = names.indexOf(FILTER_SYMBOLS.getOrDefault(word.text(), word.text()));
        if (index < 0) {
            throw tokens.place(word)
                    .fault("There is no filter " + word.describe() + ".", Spelling.suggest(word.text(), names));
        }
        tokens.expect(",", remedy);
        Expression value = expressions.expression();
        Expression states = tokens.accept(",") ? expressions.expression() : always(place);
        close(")");
        return new Expression.Filter(FilterKind.values()[index], value, states, place);
    }

    private Expression olderFilter(Expression value) {
        String remedy = "A filter is written {states}, {states}{min} or {states}{max}.";
        Place place = tokens.place(tokens.next());
        Expression states = expressions.expression();
        tokens.expect("}", remedy);
        FilterKind kind = FilterKind.STATE;
        while (tokens.accept("{")) {
            FilterKind extreme = tokens.accept("min") ? FilterKind.MIN : FilterKind.MAX;
            if (extreme == FilterKind.MAX) {
                tokens.expect("max", remedy);
            }
            kind = kind == FilterKind.STATE || kind == extreme ? extreme : FilterKind.RANGE;
            tokens.expect("}", remedy);
        }
        return new Expression.Filter(value instanceof Question ? kind : FilterKind.FORALL, value, states, place);
    }

    private static Expression always(Place place) {
        return new Expression.Literal(1, ValueType.BOOL, place);
    }

    /** A path formula may be negated, and may stand in round brackets as a whole. */
    private Question path(int depth) {
        if (depth > Expression.MAX_DEPTH) {
            throw Expression.tooDeep(tokens.place());
        }
        if (tokens.at("!")
                && (isBracketedWhole(1)
                        || Set.of("F", "G", "X").contains(tokens.peek(1).text()))) {
            tokens.next();
            return path(depth + 1).negate();
        }
        if (isBracketedWhole(0)) {
            tokens.next();
            Question question = path(depth + 1);
            close(")");
            return question;
        }
        return plainPath();
    }

    private boolean isBracketedWhole(int from) {
        int ahead = from;
        for (int open = tokens.peek(from).is("(") ? 1 : 0;
                open > 0 && tokens.peek(++ahead).kind() != Token.Kind.END; ) {
            open += tokens.peek(ahead).is("(") ? 1 : tokens.peek(ahead).is(")") ? -1 : 0;
        }
        return ahead > from
                && Set.of("]", ")", "{").contains(tokens.peek(ahead + 1).text());
    }

    private Question plainPath() {
        Place place = tokens.place();
        if (tokens.accept("X")) {
            refuseBound("The operator 'X' takes no time bound.");
            return about(Kind.NEXT, Interval.UNBOUNDED);
        }
        if (tokens.accept("G")) {
            return about(Kind.ALWAYS, interval());
        }
        if (tokens.accept("F")) {
            return about(Kind.UNTIL, interval(), always(place));
        }
        Question first = about(Kind.NOW, Interval.UNBOUNDED);
        if (!BINARY.containsKey(tokens.peek().text())) {
            return first;
        }
        return about(
                BINARY.get(tokens.next().text()), interval(), first.conditions().getFirst());
    }

    private void refuseBound(String cause) {
        Place place = tokens.place();
        if (interval() != Interval.UNBOUNDED) {
            throw place.fault(cause, "Remove the bound.");
        }
    }

    private Question reward(Optional<Expression> rewards) {
        String remedy = "Write I=t, C<=t, C, F condition or S.";
        Place place = tokens.place();
        Kind kind = Kind.STEADY_REWARD;
        Interval interval = Interval.UNBOUNDED;
        if (tokens.accept("I")) {
            tokens.expect("=", remedy);
            Expression time = expressions.timeBound();
            kind = Kind.INSTANT_REWARD;
            interval = Interval.between(time, time);
        } else if (tokens.accept("C")) {
            kind = Kind.CUMULATIVE_REWARD;
            if (!tokens.at("]") && !tokens.at("{")) {
                tokens.expect("<=", remedy);
                interval = new Interval(Optional.empty(), Optional.of(expressions.timeBound()), false);
            }
        } else if (!tokens.at("S") || !tokens.peek(1).is("]") && !tokens.peek(1).is("{")) {
            return rewardUntil(rewards, remedy);
        } else {
            tokens.next();
        }
        return new Question(kind, false, "", List.of(), interval, rewards, place);
    }

    private Question rewardUntil(Optional<Expression> rewards, String remedy) {
        Place place = tokens.place();
        Question path = path(0);
        if (path.kind() != Kind.UNTIL
                || path.negated()
                || !(path.conditions().getFirst() instanceof Expression.Literal left && left.value() == 1)) {
            throw new Refusal(place, "rewards until a path formula other than F holds (co-safe LTL)", remedy);
        }
        if (path.interval() != Interval.UNBOUNDED) {
            throw place.fault("In a reward property, 'F' takes no time bound.", remedy);
        }
        List<Expression> target = List.of(path.conditions().getLast());
        return new Question(Kind.REACHABILITY_REWARD, false, path.operand(), target, path.interval(), rewards, place);
    }

    /** Reads the condition that ends a question. */
    private Question about(Kind kind, Interval interval, Expression... earlier) {
        Place place = tokens.place();
        int start = tokens.position();
        List<Expression> conditions = new ArrayList<>(List.of(earlier));
        conditions.add(expressions.expression());
        return new Question(kind, false, tokens.textFrom(start), conditions, interval, Optional.empty(), place);
    }

    private Interval interval() {
        boolean strict = tokens.at("<") || tokens.at(">");
        if (tokens.accept("<=") || tokens.accept("<")) {
            return new Interval(Optional.empty(), Optional.of(expressions.timeBound()), strict);
        }
        if (tokens.accept(">=") || tokens.accept(">")) {
            return new Interval(Optional.of(expressions.timeBound()), Optional.empty(), strict);
        }
        if (tokens.accept("=")) {
            Expression time = expressions.timeBound();
            return Interval.between(time, time);
        }
        if (tokens.accept("[")) {
            String remedy = "An interval of time is written [from,to].";
            Expression from = expressions.expression();
            tokens.expect(",", remedy);
            Expression to = expressions.expression();
            tokens.expect("]", remedy);
            return Interval.between(from, to);
        }
        if (tokens.at("^") || tokens.at("{")) {
            throw new Refusal(
                    tokens.place(), "bounds on rewards or steps", "Bound the time: <=t, >=t, =t or [from,to].");
        }
        return Interval.UNBOUNDED;
    }
}
