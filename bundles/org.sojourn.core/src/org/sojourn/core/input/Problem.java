package org.sojourn.core.input;

import org.sojourn.core.text.Words;

/**
 * One thing that is wrong with the input.
 *
 * @param parameter a dotted path such as {@code units.A.failure-rate}, or empty
 * @param cause a whole sentence
 * @param remedy a whole sentence that says how to mend it
 * @param excerpt the offending text above a line with a caret, or empty
 */
public record Problem(Location location, String parameter, String cause, String remedy, String excerpt) {
    private static final int CONTEXT = 45;

    public Problem(Location location, String parameter, String cause, String remedy) {
        this(location, parameter, cause, remedy, "");
    }

    /** This problem with an excerpt that points at the character {@code offset} of {@code text}. */
    public Problem pointingAt(String text, int offset) {
        int at = Math.clamp(offset, 0, text.length());
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        int from = Math.max(lineStart, at - CONTEXT);
        int to = Math.min(lineEnd, at + CONTEXT);
        String before = (from > lineStart ? "..." : "") + text.substring(from, at);
        String line = Words.printable(before + text.substring(at, to) + (to < lineEnd ? "..." : ""));
        return new Problem(location, parameter, cause, remedy, line + "\n" + " ".repeat(before.length()) + "^");
    }

    @Override
    public String toString() {
        return location + ": " + (parameter.isEmpty() ? "" : parameter + ": ") + cause + " " + remedy
                + (excerpt.isEmpty() ? "" : "\n" + excerpt.indent(4).stripTrailing());
    }
}
