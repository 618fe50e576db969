package org.sojourn.ui.internal.yaml;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.core.input.Node;
import org.sojourn.runtime.yaml.YamlWriter;
import org.sojourn.ui.internal.yaml.Span.Entry;
import org.sojourn.ui.internal.yaml.Span.Style;

/** Single changes to the text of a YAML map. Each gives the new text, and touches as little as it can. */
final class Splicer {
    private final String text;
    private final SpanReader spans;
    private final YamlWriter writer;

    Splicer(String text) {
        this.text = text;
        spans = new SpanReader(text);
        boolean json = root().style() == Style.FLOW_MAP
                && root().entries().stream().allMatch(entry -> text.charAt(entry.start()) == '"');
        writer = json ? YamlWriter.QUOTING : YamlWriter.PLAIN;
    }

    Span root() {
        return spans.root();
    }

    /** Comments within the old value move above its entry. */
    String replace(Entry entry, Node value) {
        Span old = entry.value();
        boolean wasQuoted = old.style() == Style.QUOTED && old.end() - old.start() > "\"\"".length();
        YamlWriter style = wasQuoted && value instanceof Node.Scalar ? YamlWriter.QUOTING : writer;
        String written = (old.anchor().isEmpty() ? "" : " &" + old.anchor())
                + (entry.inFlow() ? " " + style.flow(value) : style.block(value, column(entry)));
        if (written.contains("\n")) {
            return closeLiteral(entry, entry.lead(), written);
        }
        if (old.isBlock() || old.start() == old.end()) {
            String colon = entry.inFlow() && entry.lead() == entry.keyEnd() ? ":" : "";
            return splice(entry, entry.lead(), entry.end(), colon + written);
        }
        return splice(entry, old.start(), old.end(), written.substring(1));
    }

    String rename(Entry entry, String key) {
        return text.substring(0, entry.start()) + writer.key(key) + text.substring(entry.keyEnd());
    }

    /** Adds entries after one of a collection; the keys of a list's items do not matter. */
    String add(Span collection, Entry previous, Map<String, Node> added) {
        int lineEnd = spans.lineEnd(previous.end());
        String newLine = "\n" + " ".repeat(column(previous));
        if (!previous.inFlow()) {
            // Comments that are indented further belong to the entry above them.
            int end = endOfIndented(lineEnd, column(previous));
            return text.substring(0, end)
                    + added.entrySet().stream()
                            .map(e -> newLine
                                    + (collection.isMap() ? writer.key(e.getKey()) + ":" : "-")
                                    + writer.block(e.getValue(), column(previous)))
                            .collect(Collectors.joining())
                    + text.substring(end);
        }
        List<String> items = added.entrySet().stream()
                .map(e -> (collection.isMap() ? writer.key(e.getKey()) + ": " : "") + writer.flow(e.getValue()))
                .toList();
        String head = text.substring(0, previous.end());
        String rest = text.substring(previous.end(), lineEnd);
        if (!startsLine(previous) || !rest.matches("\\s*,?(\\s+#.*|\\s*)")) {
            return head + ", " + String.join(", ", items) + text.substring(previous.end());
        }
        boolean comma = rest.strip().startsWith(",");
        return head
                + (comma ? "" : ",")
                + rest
                + newLine
                + String.join("," + newLine, items)
                + (comma ? "," : "")
                + text.substring(lineEnd);
    }

    /** Removes neighbouring entries of a collection that has others. The comments on their lines stay if asked to. */
    String remove(Span collection, int from, int to, boolean keepComments) {
        Entry first = collection.entries().get(from);
        int end = collection.entries().get(to - 1).end();
        int afterComma = first.inFlow() ? spans.after(',', end) : end;
        if (first.inFlow() && afterComma == end) {
            // The last entry has no comma of its own, so the one before it goes.
            int previous = collection.entries().get(from - 1).end();
            int comma = spans.after(',', previous) - 1;
            if (spans.lineEnd(comma) > first.start()) {
                return splice(first, comma, end, "");
            }
            String cut = cut(first, end, keepComments);
            return cut.substring(0, comma) + cut.substring(comma + 1);
        }
        if (!first.inFlow() && !startsLine(first)) {
            return splice(first, first.start(), collection.entries().get(to).start(), "");
        }
        return cut(first, afterComma, keepComments);
    }

    private String cut(Entry first, int end, boolean keepComments) {
        int lineEnd = spans.lineEnd(end);
        String rest = text.substring(end, lineEnd).stripLeading();
        if (!startsLine(first) || !rest.isEmpty() && !rest.startsWith("#")) {
            return splice(first, first.start(), lineEnd - rest.length(), "");
        }
        int lineStart = spans.lineStart(first.start());
        return text.substring(0, lineStart)
                + (keepComments ? asLines(spans.comments(lineStart, lineEnd), first) : "")
                + text.substring(Math.min(lineEnd + 1, text.length()));
    }

    /** Writes a value of several lines, which would swallow the comments that follow it if they stayed there. */
    private String closeLiteral(Entry entry, int from, String written) {
        return splice(entry, from, endOfIndented(spans.lineEnd(entry.end()), column(entry)), written);
    }

    private int endOfIndented(int lineEnd, int column) {
        int end = lineEnd;
        for (int at = lineEnd; at < text.length(); at = spans.lineEnd(at + 1)) {
            String line = text.substring(at + 1, spans.lineEnd(at + 1));
            if (line.stripLeading().startsWith("#") && line.indexOf('#') > column) {
                end = spans.lineEnd(at + 1);
            } else if (!line.isBlank()) {
                break;
            }
        }
        return end;
    }

    private String splice(Entry entry, int from, int to, String replacement) {
        int lineStart = spans.lineStart(Math.min(entry.start(), from));
        return text.substring(0, lineStart)
                + asLines(spans.comments(from, to), entry)
                + text.substring(lineStart, from)
                + replacement
                + text.substring(to);
    }

    private String asLines(List<String> comments, Entry above) {
        String line = text.substring(spans.lineStart(above.start()), above.start());
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        return comments.stream().map(comment -> indent + comment + "\n").collect(Collectors.joining());
    }

    private boolean startsLine(Entry entry) {
        return text.substring(spans.lineStart(entry.start()), entry.start()).isBlank();
    }

    private int column(Entry entry) {
        return entry.start() - spans.lineStart(entry.start());
    }
}
