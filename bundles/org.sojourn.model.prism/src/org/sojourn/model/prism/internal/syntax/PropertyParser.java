package org.sojourn.model.prism.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.model.prism.internal.syntax.Property.Interval;
import org.sojourn.model.prism.internal.syntax.Property.Kind;

/** Reads properties, and the constants and labels that go with them. */
public final class PropertyParser {
    private static final Set<String> STARTS = Set.of("P", "S", "R", "const", "label", "formula", "filter");

    /** What stands between the square brackets. */
    private record Question(Kind kind, Interval interval, String operand, List<Expression> conditions) {}

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final DefinitionParser definitions;
    private final List<Property> properties;

    private PropertyParser(Source source, PropertyList list) {
        tokens = new Tokens(source);
        expressions = new ExpressionParser(tokens, true);
        definitions = new DefinitionParser(tokens, expressions, list.definitions());
        properties = list.properties();
    }

    /** All that could be read from the sources. What could not is added to the problems. */
    public static PropertyList parse(List<Source> sources, Problems problems) {
        PropertyList list = new PropertyList(Definitions.collecting(), new ArrayList<>());
        for (Source source : sources) {
            problems.collect(() -> new PropertyParser(source, list).statements(problems));
        }
        return list;
    }

    private void statements(Problems problems) {
        if (tokens.atEnd()) {
            throw tokens.place().fault("There is no property here.", Unsupported.FORMS);
        }
        for (int faults = 0; !tokens.atEnd() && faults < Problems.LIMIT; ) {
            int start = tokens.position();
            try {
                if (!tokens.accept(";") && !definitions.read()) {
                    properties.add(property());
                }
            } catch (InputException e) {
                e.problems().forEach(problems::add);
                faults++;
                while (tokens.position() == start || !tokens.atEnd() && !tokens.at(";") && !atNewLineStart()) {
                    tokens.next();
                }
            }
        }
    }

    /** Semicolons are optional, so a line that starts like a statement is taken for one. */
    private boolean atNewLineStart() {
        return tokens.peek().startsLine() && (STARTS.contains(tokens.peek().text()) || atName());
    }

    private boolean atName() {
        return tokens.at(Token.Kind.QUOTED) && tokens.peek(1).is(":");
    }

    private Property property() {
        Optional<Name> name = Optional.empty();
        if (atName()) {
            name = Optional.of(tokens.quoted("a name"));
            tokens.next();
        }
        Place place = tokens.place();
        int start = tokens.position();
        Token operator = operator();
        Optional<Expression> rewards = Optional.empty();
        if (operator.is("R") && tokens.accept("{")) {
            rewards = Optional.of(expressions.expression());
            tokens.expect("}", "Name the rewards as in R{\"cost\"}=? [ ... ].");
        }
        query(operator);
        tokens.expect("[", Unsupported.FORMS);
        Question question = operator.is("P")
                ? bracketedPath()
                : operator.is("R") ? reward() : about(Kind.STEADY, Interval.UNBOUNDED, List.of());
        Unsupported.refuseTemporal(tokens);
        if (tokens.at("{")) {
            throw Unsupported.filter(tokens);
        }
        tokens.expect("]", "Close the property with it, or add the operator that is missing.");
        if (ExpressionParser.isInfix(tokens.peek())) {
            throw arithmetic();
        }
        String text = tokens.textFrom(start);
        return new Property(
                name.orElse(new Name(text, place)),
                text,
                question.kind(),
                question.operand(),
                question.conditions(),
                question.interval(),
                rewards);
    }

    private Token operator() {
        Unsupported.refuseForeign(tokens);
        if (tokens.at("P") || tokens.at("S") || tokens.at("R")) {
            return tokens.next();
        }
        if (tokens.atEnd() || tokens.at(";")) {
            throw tokens.missing("a property", Unsupported.FORMS);
        }
        if (tokens.at(Token.Kind.WORD) && tokens.peek(1).is(":")) {
            throw tokens.missing("the name of a property", "Write it in double quotes: \"name\": P=? [ ... ].");
        }
        for (int i = 1; !tokens.peek(i).startsLine() && !tokens.peek(i).is(";"); i++) {
            if (Set.of("P", "S", "R").contains(tokens.peek(i).text())) {
                throw arithmetic();
            }
        }
        throw tokens.unsupported(
                "plain expressions as properties, and this one starts with "
                        + tokens.peek().describe(),
                Unsupported.FORMS);
    }

    private InputException arithmetic() {
        return tokens.unsupported(
                "operators nested in an expression, such as arithmetic on results",
                "Ask for each number in a property of its own. For 1 - P=? [ F a ], ask P=? [ G !a ].");
    }

    /** Reads {@code =?}. */
    private void query(Token operator) {
        if (tokens.at("min") || tokens.at("max")) {
            throw Unsupported.optimum(tokens);
        }
        if (Set.of("<", "<=", ">", ">=").contains(tokens.peek().text())) {
            throw tokens.unsupported(
                    "properties with a threshold, such as '" + operator.text()
                            + tokens.peek().text() + "'",
                    "Ask for the number with " + operator.text() + "=? and compare it.");
        }
        tokens.expect("=", Unsupported.FORMS);
        tokens.expect("?", Unsupported.FORMS);
    }

    /** A path formula may stand in round brackets as a whole. */
    private Question bracketedPath() {
        int ahead = 0;
        for (int open = tokens.at("(") ? 1 : 0; open > 0 && tokens.peek(++ahead).kind() != Token.Kind.END; ) {
            open += tokens.peek(ahead).is("(") ? 1 : tokens.peek(ahead).is(")") ? -1 : 0;
        }
        if (ahead == 0 || !tokens.peek(ahead + 1).is("]")) {
            return path();
        }
        tokens.next();
        Question question = path();
        Unsupported.refuseTemporal(tokens);
        tokens.expect(")", "Close the bracket, or add the operator that is missing.");
        return question;
    }

    private Question path() {
        Place place = tokens.place();
        if (tokens.accept("X")) {
            Place bound = tokens.place();
            if (interval() != Interval.UNBOUNDED) {
                throw bound.fault("The operator 'X' takes no time bound.", "Remove the bound.");
            }
            return about(Kind.NEXT, Interval.UNBOUNDED, List.of());
        }
        if (tokens.accept("G")) {
            return about(Kind.ALWAYS, interval(), List.of());
        }
        if (tokens.accept("F")) {
            return about(Kind.UNTIL, interval(), List.of(new Expression.Literal(1, ValueType.BOOL, place)));
        }
        Expression before = expressions.expression();
        if (!tokens.accept("U")) {
            Unsupported.refuseTemporal(tokens);
            throw tokens.missing("'U'", "P asks about paths: write F a, G a, X a or a U b.");
        }
        return about(Kind.UNTIL, interval(), List.of(before));
    }

    private Question reward() {
        String remedy = "Write I=t, C<=t, F condition or S.";
        if (tokens.accept("I")) {
            tokens.expect("=", remedy);
            Expression time = expressions.timeBound();
            return new Question(Kind.INSTANT_REWARD, Interval.between(time, time), "", List.of());
        }
        if (tokens.at("C") && tokens.peek(1).is("]")) {
            throw tokens.unsupported(
                    "the total reward 'C' without a time bound", "Write C<=t, or F with the states where it ends.");
        }
        if (tokens.accept("C")) {
            tokens.expect("<=", remedy);
            Interval interval = new Interval(Optional.empty(), Optional.of(expressions.timeBound()), false);
            return new Question(Kind.CUMULATIVE_REWARD, interval, "", List.of());
        }
        if (tokens.accept("S")) {
            return new Question(Kind.STEADY_REWARD, Interval.UNBOUNDED, "", List.of());
        }
        if (!tokens.accept("F")) {
            throw tokens.unsupported(
                    "reward properties that start with " + tokens.peek().describe() + ", such as co-safe LTL", remedy);
        }
        Place bound = tokens.place();
        if (interval() != Interval.UNBOUNDED) {
            throw bound.fault("In a reward property, 'F' takes no time bound.", remedy);
        }
        return about(Kind.REACHABILITY_REWARD, Interval.UNBOUNDED, List.of());
    }

    /** Reads the condition that ends a question. */
    private Question about(Kind kind, Interval interval, List<Expression> earlier) {
        int start = tokens.position();
        List<Expression> conditions = new ArrayList<>(earlier);
        conditions.add(expressions.expression());
        return new Question(kind, interval, tokens.textFrom(start), conditions);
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
            throw tokens.unsupported("bounds on rewards or steps", "Bound the time: <=t, >=t, =t or [from,to].");
        }
        return Interval.UNBOUNDED;
    }
}
