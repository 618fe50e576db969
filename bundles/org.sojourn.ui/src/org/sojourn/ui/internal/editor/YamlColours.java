package org.sojourn.ui.internal.editor;

import java.util.regex.Pattern;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.sojourn.ui.internal.widgets.Look;

/** Colours a line of YAML: comments, keys, quoted text and numbers. */
final class YamlColours {
    /** Longer lines stay plain. */
    private static final int LONGEST = 2000;

    private static final Pattern TOKEN = Pattern.compile("(?<comment>(?<!\\S)#.*)"
            + "|(?<![^\\s\\[{,])(?:(?<key>(?:\"[^\"]*+\"|[^\\s\"'#:,\\[\\]{}]++)(?=:(?:\\s|$)))"
            + "|(?<quoted>\"[^\"]*+\"|'[^']*+')"
            + "|(?<number>[-+]?+[\\d.]++(?:[eE][-+]?+\\d++)?+(?![^\\s,\\]}])))");

    private YamlColours() {}

    static StyleRange[] of(String line, int offset) {
        return TOKEN.matcher(line.length() > LONGEST ? "" : line)
                .results()
                .map(token -> {
                    Color colour = token.group("comment") != null
                            ? Look.muted()
                            : token.group("key") != null
                                    ? Look.accent()
                                    : Look.legible(token.group("quoted") != null ? 0x1a7a4c : 0xa4480a);
                    return new StyleRange(offset + token.start(), token.end() - token.start(), colour, null);
                })
                .toArray(StyleRange[]::new);
    }
}
