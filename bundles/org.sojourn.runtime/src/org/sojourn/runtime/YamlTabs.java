package org.sojourn.runtime;

import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** YAML allows a tab wherever a space separates, as after a colon, but the parser does not. */
final class YamlTabs {
    /** White space after something on its line, and lines without content. Tabs that indent stay an error. */
    private static final Pattern SEPARATION = Pattern.compile("(?m)(?<=\\S)[ \\t]++|^[ \\t]++(?=#|$)");

    private YamlTabs() {}

    /** The text with a space for each tab that separates. Those within values stay, and so do all lines and columns. */
    static String asSpaces(String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        String spaced = SEPARATION.matcher(text).replaceAll(gap -> " "
                .repeat(gap.group().length()));
        int[] written = text.codePoints().toArray();
        int[] mended = spaced.codePoints().toArray();
        try {
            for (Event event : events(spaced)) {
                if (event instanceof ScalarEvent scalar) {
                    int start = event.getStartMark().orElseThrow().getIndex();
                    int end = event.getEndMark().orElseThrow().getIndex();
                    while ((scalar.isLiteral() || scalar.isFolded()) && start < end && written[start] != '\n') {
                        start++;
                    }
                    System.arraycopy(written, start, mended, start, end - start);
                }
            }
        } catch (YamlEngineException | NumberFormatException reportedWhenItIsRead) {
            return spaced;
        }
        return new String(mended, 0, mended.length);
    }

    static Iterable<Event> events(String text) {
        // The reader copies its window at each refill, so a small buffer makes a long scalar quadratic.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 2)
                .build();
        return new Parse(settings).parseString(text);
    }
}
