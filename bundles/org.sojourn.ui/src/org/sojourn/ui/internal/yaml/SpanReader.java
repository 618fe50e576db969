package org.sojourn.ui.internal.yaml;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.sojourn.ui.internal.yaml.Span.Entry;
import org.sojourn.ui.internal.yaml.Span.Style;

/** Finds the spans of the values, and the comments, in text that is known to be a YAML map. */
final class SpanReader {
    private final String text;
    private final Iterator<Event> events;

    /** The char at which each code point starts, since the parser counts those. Empty where the two agree. */
    private final int[] offsets;

    /** The chars of keys and scalars, where {@code #} starts no comment. */
    private final BitSet content = new BitSet();

    private final Span root;

    SpanReader(String text) {
        this.text = text;
        offsets = text.codePointCount(0, text.length()) == text.length()
                ? new int[0]
                : IntStream.rangeClosed(0, text.length())
                        .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
                        .toArray();
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 2)
                .build();
        events = new Parse(settings).parseString(text).iterator();
        Event event = events.next();
        while (!(event instanceof MappingStartEvent)) {
            event = events.next();
        }
        root = span(event);
    }

    Span root() {
        return root;
    }

    /** The comments that start in a range of the text. */
    List<String> comments(int from, int to) {
        List<String> comments = new ArrayList<>();
        for (int i = from; i < to; i++) {
            if (text.charAt(i) == '#' && !content.get(i) && (i == 0 || Character.isWhitespace(text.charAt(i - 1)))) {
                comments.add(text.substring(i, lineEnd(i)));
                i = lineEnd(i);
            }
        }
        return comments;
    }

    int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** The end of {@code symbol} if only white space and comments lie between {@code from} and it; else {@code from}. */
    int after(char symbol, int from) {
        int at = skipBlanks(from);
        return at < text.length() && text.charAt(at) == symbol ? at + 1 : from;
    }

    private int skipBlanks(int from) {
        int at = from;
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '#')) {
            at = text.charAt(at) == '#' ? lineEnd(at) : at + 1;
        }
        return at;
    }

    private Span span(Event event) {
        int start = offset(event.getStartMark());
        int end = offset(event.getEndMark());
        String anchor = ((NodeEvent) event).getAnchor().map(Anchor::getValue).orElse("");
        if (event instanceof CollectionStartEvent collection) {
            return collection(collection, start, anchor);
        }
        if (!(event instanceof ScalarEvent scalar)) {
            return new Span(Style.ALIAS, start, end, "", List.of());
        }
        Style style =
                switch (scalar.getScalarStyle()) {
                    case LITERAL, FOLDED -> Style.LITERAL;
                    case PLAIN -> Style.BARE;
                    default -> Style.QUOTED;
                };
        while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        // A comment may follow the bar that opens a literal.
        content.set(style == Style.LITERAL ? Math.min(lineEnd(start), end) : start, end);
        return new Span(style, start, end, anchor, List.of());
    }

    private Span collection(CollectionStartEvent opening, int start, String anchor) {
        boolean map = opening instanceof MappingStartEvent;
        boolean flow = opening.isFlow();
        List<Entry> entries = new ArrayList<>();
        // The event that opens a list ends before its first dash if the list is indented, and after it if not.
        int position = offset(opening.getEndMark());
        if (!map && !flow && text.startsWith("-", position - 1) && position > start) {
            position--;
        }
        Event event = events.next();
        for (; !(event instanceof CollectionEndEvent); event = events.next()) {
            Span first = span(event);
            String index = Integer.toString(entries.size());
            if (map) {
                String key = event instanceof ScalarEvent scalar ? scalar.getValue() : "";
                entries.add(
                        new Entry(key, first.start(), first.end(), after(':', first.end()), span(events.next()), flow));
            } else if (flow) {
                entries.add(new Entry(index, first.start(), first.start(), first.start(), first, true));
            } else {
                int dash = skipBlanks(position);
                entries.add(new Entry(index, dash, dash, dash + 1, first, false));
            }
            position = entries.getLast().end();
        }
        return flow
                ? new Span(map ? Style.FLOW_MAP : Style.FLOW_LIST, start, offset(event.getEndMark()), anchor, entries)
                : new Span(map ? Style.BLOCK_MAP : Style.BLOCK_LIST, start, position, anchor, entries);
    }

    private int offset(Optional<Mark> mark) {
        int index = mark.orElseThrow().getIndex();
        return offsets.length == 0 ? index : offsets[index];
    }
}
