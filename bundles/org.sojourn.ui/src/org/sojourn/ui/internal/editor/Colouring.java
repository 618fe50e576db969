package org.sojourn.ui.internal.editor;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.sojourn.ui.internal.widgets.Look;

/** Colours a line of text: comments, keys or keywords, quoted text and numbers. */
final class Colouring {
    /** Longer lines stay plain. */
    private static final int LONGEST = 2000;

    private static final Pattern YAML = Pattern.compile("(?<comment>(?<!\\S)#.*)"
            + "|(?<![^\\s\\[{,])(?:(?<key>(?:\"[^\"]*+\"|[^\\s\"'#:,\\[\\]{}]++)(?=:(?:\\s|$)))"
            + "|(?<quoted>\"[^\"]*+\"|'[^']*+')"
            + "|(?<number>[-+]?+[\\d.]++(?:[eE][-+]?+\\d++)?+(?![^\\s,\\]}])))");

    private final Pattern token;

    Colouring(Language language) {
        token = language.equals(Language.YAML)
                ? YAML
                : Pattern.compile("(?<comment>"
                        + (language.comment().isEmpty() ? "(?!)" : Pattern.quote(language.comment())) + ".*)"
                        + "|(?<key>\\b(?:"
                        + language.keywords().stream()
                                .map(word -> Pattern.quote(word) + "|")
                                .collect(Collectors.joining())
                        + "(?!))\\b)"
                        + "|(?<quoted>\"[^\"]*+\")|\\b\\d++(?:\\.\\d++)?+(?:[eE][-+]?+\\d++)?+");
    }

    StyleRange[] of(String line, int offset) {
        return token.matcher(line.length() > LONGEST ? "" : line)
                .results()
                .map(found -> {
                    Color colour = found.group("comment") != null
                            ? Look.muted()
                            : found.group("key") != null
                                    ? Look.accent()
                                    : Look.legible(found.group("quoted") != null ? 0x1a7a4c : 0xa4480a);
                    return new StyleRange(offset + found.start(), found.end() - found.start(), colour, null);
                })
                .toArray(StyleRange[]::new);
    }
}
