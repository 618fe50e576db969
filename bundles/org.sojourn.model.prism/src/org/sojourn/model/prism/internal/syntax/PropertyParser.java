package org.sojourn.model.prism.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;

/** Reads properties, and the constants and labels that go with them. */
public final class PropertyParser {
    private static final Set<String> STARTS =
            Set.of("P Pmin Pmax S R Rmin Rmax E A multi const label formula filter".split(" "));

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
            throw tokens.place().fault("There is no property here.", QuestionParser.FORMS);
        }
        for (int faults = 0; !tokens.atEnd() && faults < Problems.LIMIT; ) {
            int start = tokens.position();
            try {
                if (!tokens.accept(";") && !definitions.read()) {
                    properties.add(property());
                }
            } catch (Refusal refusal) {
                // Other properties may rest on a definition.
                problems.add(refusal.problem());
                skipFrom(start);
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
        return tokens.peek().startsLine() && atStatement();
    }

    private boolean atStatement() {
        return STARTS.contains(tokens.peek().text()) || atName();
    }

    private boolean atName() {
        return tokens.at(Token.Kind.QUOTED) && tokens.peek(1).is(":");
    }

    private Property property() {
        Optional<Name> name = Optional.empty();
        if (atName()) {
            name = Optional.of(tokens.quoted("a name"));
            tokens.next();
        } else if (tokens.at(Token.Kind.WORD) && tokens.peek(1).is(":")) {
            throw tokens.missing("the name of a property", "Write it in double quotes: \"name\": P=? [ ... ].");
        }
        Place place = tokens.place();
        int start = tokens.position();
        Expression expression;
        try {
            expression = expressions.expression();
        } catch (Refusal refusal) {
            expression = new Expression.Refused(refusal, place);
            skipFrom(start);
        }
        if (!tokens.at(";") && !tokens.peek().startsLine() && !atStatement()) {
            throw tokens.missing("the end of the property", "Add the operator that is missing, or a semicolon.");
        }
        String text = tokens.textFrom(start);
        return new Property(name.orElse(new Name(text, place)), text, expression);
    }

    /** Moves to the end of the property that began there: a semicolon, or a new line outside all brackets. */
    private void skipFrom(int start) {
        tokens.moveTo(start);
        int open = 0;
        Token last;
        do {
            last = tokens.next();
            open += last.is("[") || last.is("(") ? 1 : last.is("]") || last.is(")") ? -1 : 0;
        } while (!tokens.atEnd()
                && !tokens.at(";")
                && (open > 0
                        || !tokens.peek().startsLine()
                        || ExpressionParser.isInfix(last)
                        || ExpressionParser.isInfix(tokens.peek())));
    }
}
