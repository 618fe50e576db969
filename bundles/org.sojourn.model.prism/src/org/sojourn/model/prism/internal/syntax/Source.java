package org.sojourn.model.prism.internal.syntax;

import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;

/**
 * A text in the PRISM language, and where the user wrote it.
 *
 * @param origin the place of the first character if the text is {@code verbatim} there, else of the text as a whole
 * @param parameter the parameter that holds the text, or empty for a file of its own
 */
public record Source(String text, Location origin, boolean verbatim, String parameter) {
    public static Source of(InputFile file) {
        return new Source(file.text(), new Location(file.name(), 1, 1), true, "");
    }

    /** The place of the character at {@code offset}. The lines of a text within a study are indented alike. */
    public Location locate(int offset) {
        if (!verbatim) {
            return origin;
        }
        int line = origin.line();
        int lineStart = 0;
        for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
            line++;
            lineStart = at + 1;
        }
        return new Location(origin.file(), line, origin.column() + offset - lineStart);
    }
}
