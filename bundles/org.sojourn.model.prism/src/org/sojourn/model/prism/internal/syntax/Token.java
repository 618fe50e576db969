package org.sojourn.model.prism.internal.syntax;

import org.sojourn.core.text.Words;

/**
 * A word, number, quoted name or symbol.
 *
 * @param text as written, so a quoted name keeps its quotes and is never mistaken for a keyword
 * @param startsLine whether it is the first on its line
 */
record Token(Kind kind, String text, int start, boolean startsLine) {
    enum Kind {
        WORD,
        INTEGER,
        REAL,
        QUOTED,
        SYMBOL,
        END
    }

    boolean is(String wanted) {
        return text.equals(wanted);
    }

    int end() {
        return start + text.length();
    }

    /** For a message. */
    String describe() {
        return kind == Kind.END ? "the end of the text" : Words.quote(text);
    }
}
