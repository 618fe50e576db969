package org.sojourn.model.prism.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Words;

/** Cuts a source into tokens. */
final class Lexer {
    private static final int MAX_CHARACTERS = 20_000_000;

    /** Longer symbols come before their prefixes. */
    private static final String[] SYMBOLS =
            "<=> -> => <= >= != .. ( ) ' = & ; : [ ] + - * / < > ! | , ? ^ { }".split(" ");

    private final Source source;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final Problems problems = new Problems();
    private int faults;
    private int at;
    private boolean startsLine = true;

    private Lexer(Source source) {
        this.source = source;
        this.text = source.text();
    }

    /** The tokens, of which the last is the end. */
    static List<Token> tokens(Source source) {
        if (source.text().length() > MAX_CHARACTERS) {
            throw new LimitException(
                    source.origin().file() + " is longer than the limit of 20 million characters.",
                    "Give a chain that is written out state by state to the model 'chain' as a matrix.");
        }
        Lexer lexer = new Lexer(source);
        while (lexer.at < lexer.text.length() && lexer.faults < Problems.LIMIT) {
            lexer.step();
        }
        lexer.problems.throwIfAny();
        int end = lexer.tokens.isEmpty() ? 0 : lexer.tokens.getLast().end();
        lexer.tokens.add(new Token(Token.Kind.END, "", end, true));
        return lexer.tokens;
    }

    private void step() {
        char c = text.charAt(at);
        if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
            startsLine |= c == '\n';
            at++;
        } else if (text.startsWith("//", at)) {
            at = lineEnd();
        } else if (text.startsWith("/*", at) || c == '#') {
            refuseLine("This is not how a comment starts.", "Start each line of a comment with //.");
        } else if (isLetter(c)) {
            int end = at;
            while (isLetter(charAt(end)) || isDigit(charAt(end))) {
                end++;
            }
            take(Token.Kind.WORD, end);
        } else if (isDigit(c) || c == '.' && isDigit(charAt(at + 1))) {
            number();
        } else if (c == '"') {
            quoted();
        } else {
            symbol();
        }
    }

    private void number() {
        int whole = digits(at);
        int end = charAt(whole) == '.' && charAt(whole + 1) != '.' ? digits(whole + 1) : whole;
        if (charAt(end) == 'e' || charAt(end) == 'E') {
            int exponent = charAt(end + 1) == '+' || charAt(end + 1) == '-' ? end + 2 : end + 1;
            end = isDigit(charAt(exponent)) ? digits(exponent) : end;
        }
        take(end == whole ? Token.Kind.INTEGER : Token.Kind.REAL, end);
    }

    private void quoted() {
        int end = at + 1;
        while (end < text.length() && charAt(end) != '"' && charAt(end) != '\n') {
            end++;
        }
        if (charAt(end) != '"') {
            refuseLine("A double quote on this line is never closed.", "Write a name between two quotes: \"name\".");
        } else if (end == at + 1) {
            refuseLine("The quotes are empty.", "Write a name between them.");
        } else {
            take(Token.Kind.QUOTED, end + 1);
        }
    }

    private void symbol() {
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                take(Token.Kind.SYMBOL, at + symbol.length());
                return;
            }
        }
        int c = text.codePointAt(at);
        String remedy =
                switch (c) {
                    case '\u201C', '\u201D', '\u201E' -> "Write plain double quotes: \".";
                    case '\u2018', '\u2019', '\u2032', '`' -> "Write a plain apostrophe: '.";
                    case '\u2212', '\u2013' -> "Write a plain minus sign: -.";
                    case '%' -> "Write a remainder as mod(i, n).";
                    default -> "Remove it. Names consist of the letters A to Z, digits and _.";
                };
        refuseLine(
                String.format(
                        Locale.ROOT,
                        "The character %s (U+%04X) is not part of the PRISM language.",
                        Words.quote(Character.toString(c)),
                        c),
                remedy);
    }

    private void refuseLine(String cause, String remedy) {
        problems.add(new Place(source, at).problem(cause, remedy));
        faults++;
        at = lineEnd();
    }

    private void take(Token.Kind kind, int end) {
        tokens.add(new Token(kind, text.substring(at, end), at, startsLine));
        startsLine = false;
        at = end;
    }

    private int lineEnd() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private int digits(int from) {
        int end = from;
        while (isDigit(charAt(end))) {
            end++;
        }
        return end;
    }

    private char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\n';
    }

    private static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
