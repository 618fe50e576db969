package org.sojourn.model.prism.internal.syntax;

import java.util.List;
import java.util.Set;
import org.sojourn.core.input.InputException;

/** A position in the tokens of a source. What does not fit there is thrown as an {@link InputException}. */
final class Tokens {
    private static final Set<String> RESERVED = Set.of(("A bool clock const ctmc C double dtmc E endinit endinvariant"
                    + " endmodule endobservables endrewards endsystem false formula filter func F global G init"
                    + " invariant I int label max mdp min module X nondeterministic observable observables of Pmax"
                    + " Pmin P pomdp popta probabilistic prob pta rate rewards Rmax Rmin R S stochastic system true U W")
            .split(" "));

    private final Source source;
    private final List<Token> tokens;
    private int position;

    Tokens(Source source) {
        this.source = source;
        this.tokens = Lexer.tokens(source);
    }

    static boolean isReserved(Token token) {
        return RESERVED.contains(token.text());
    }

    Token peek() {
        return tokens.get(position);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        position += atEnd() ? 0 : 1;
        return token;
    }

    int position() {
        return position;
    }

    void moveTo(int earlier) {
        position = earlier;
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    boolean at(String text) {
        return peek().is(text);
    }

    boolean at(Token.Kind kind) {
        return peek().kind() == kind;
    }

    /** Moves past the token if it is the one at hand. */
    boolean accept(String text) {
        boolean found = at(text);
        position += found ? 1 : 0;
        return found;
    }

    void expect(String text, String remedy) {
        if (!accept(text)) {
            throw missing("'" + text + "'", remedy);
        }
    }

    /** Any word, even a reserved one: for modules and actions, which never stand in an expression. */
    Name word(String what) {
        if (!at(Token.Kind.WORD)) {
            throw missing(what, "A name starts with a letter or _, and has no quotes.");
        }
        Place place = place();
        return new Name(next().text(), place);
    }

    Name identifier(String what) {
        if (isReserved(peek())) {
            throw place().fault(
                            peek().describe() + " is a reserved word, and cannot be " + what + ".",
                            "Choose another name.");
        }
        return word(what);
    }

    Name quoted(String what) {
        if (!at(Token.Kind.QUOTED)) {
            throw missing(what, "Write it in double quotes.");
        }
        Place place = place();
        String text = next().text();
        return new Name(text.substring(1, text.length() - 1), place);
    }

    /** The place of the token at hand. */
    Place place() {
        return place(peek());
    }

    Place place(Token token) {
        return new Place(source, token.start());
    }

    /** Something else should come here. At the start of a line, it was most likely left off the line before. */
    InputException missing(String what, String remedy) {
        Place place = peek().startsLine() && position > 0
                ? new Place(source, tokens.get(position - 1).end())
                : place();
        return place.fault("Expected " + what + " before " + peek().describe() + ".", remedy);
    }

    /** A part of the language that Sojourn leaves out starts at the token at hand. */
    InputException unsupported(String what, String remedy) {
        return place().fault("Sojourn does not support " + what + ".", remedy);
    }

    /** The text from that position up to the token at hand, with a space for each line break and its comments. */
    String textFrom(int start) {
        StringBuilder text = new StringBuilder();
        for (int i = start; i < position; i++) {
            Token token = tokens.get(i);
            if (i > start) {
                text.append(
                        token.startsLine()
                                ? " "
                                : source.text().substring(tokens.get(i - 1).end(), token.start()));
            }
            text.append(token.text());
        }
        return text.toString();
    }
}
