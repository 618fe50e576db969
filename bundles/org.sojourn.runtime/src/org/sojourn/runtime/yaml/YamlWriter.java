package org.sojourn.runtime.yaml;

import java.util.Collection;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.result.Attachment;
import org.sojourn.core.text.Words;

/** Writes values as YAML, with quotes only where they are needed. */
public final class YamlWriter {
    /** Leaves text bare where it can. */
    public static final YamlWriter PLAIN = new YamlWriter(false);

    /** Quotes all but numbers and truth values, as JSON does. */
    public static final YamlWriter QUOTING = new YamlWriter(true);

    private static final Pattern JSON_LITERAL = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?|true|false");
    private static final Pattern NOT_BARE = Pattern.compile(
            "^[\\s?:,\\[\\]{}#&*!|>'\"%@`]|^-(\\s|$|--)|^\\.\\.\\.|^(<<|~|null|Null|NULL)$|:(\\s|$)|\\s#|\\s$");
    private static final Pattern NOT_BARE_IN_FLOW = Pattern.compile("[,\\[\\]{}?]");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\ufeff\\ufffe\\uffff]");
    private static final int STEP = 2;

    private final boolean quoting;

    private YamlWriter(boolean quoting) {
        this.quoting = quoting;
    }

    /** A whole study, with a line for each key. */
    public String document(Node.Mapping root) {
        return root.entries().entrySet().stream()
                .map(entry -> key(entry.getKey()) + ":" + block(entry.getValue(), 0) + "\n")
                .collect(Collectors.joining());
    }

    /** On one line, fit to stand within brackets. */
    public String flow(Node node) {
        return switch (node) {
            case Node.Scalar scalar -> scalar(scalar.text(), true);
            case Node.Sequence list ->
                list.items().stream().map(this::flow).collect(Collectors.joining(", ", "[", "]"));
            case Node.Mapping map ->
                map.entries().entrySet().stream()
                        .map(entry -> key(entry.getKey()) + ": " + flow(entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
        };
    }

    /** A key, without its colon. */
    public String key(String key) {
        return quoting ? quoted(key) : scalar(key, true);
    }

    /** What follows the colon or dash of an entry that starts in the column {@code indent}. */
    public String block(Node node, int indent) {
        String newLine = "\n" + " ".repeat(indent + STEP);
        if (node instanceof Node.Scalar scalar) {
            return suitsLiteral(scalar.text()) ? literal(scalar.text(), newLine) : " " + scalar(scalar.text(), false);
        }
        Collection<Node> children =
                node instanceof Node.Mapping map ? map.entries().values() : ((Node.Sequence) node).items();
        if (children.stream().allMatch(Node.Scalar.class::isInstance)) {
            return " " + flow(node);
        }
        Stream<String> entries = node instanceof Node.Mapping map
                ? map.entries().entrySet().stream().map(e -> key(e.getKey()) + ":" + block(e.getValue(), indent + STEP))
                : children.stream().map(item -> "-" + block(item, indent + STEP));
        return entries.collect(Collectors.joining(newLine, newLine, ""));
    }

    /** The attachment as text, if a model gave it as the nodes of a study. */
    public static Attachment written(Attachment attachment) {
        if (!(attachment.content() instanceof Attachment.StudyContent content)) {
            return attachment;
        }
        String heading = content.comment().isEmpty() ? "" : "# " + Words.printable(content.comment()) + "\n";
        return new Attachment(
                attachment.fileName(),
                out -> out.write(heading + PLAIN.document(content.study().get())));
    }

    private String scalar(String text, boolean inFlow) {
        boolean bare = quoting
                ? JSON_LITERAL.matcher(text).matches()
                : !text.isEmpty()
                        && !NOT_BARE.matcher(text).find()
                        && !UNPRINTABLE.matcher(text).find()
                        && !(inFlow && NOT_BARE_IN_FLOW.matcher(text).find());
        return bare ? text : quoted(text);
    }

    /** White space at either end would need indicators that make later edits fragile. */
    private static boolean suitsLiteral(String text) {
        return text.contains("\n")
                && text.strip().equals(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text)
                && !text.isBlank()
                && !UNPRINTABLE
                        .matcher(text.replace('\n', ' ').replace('\t', ' '))
                        .find();
    }

    private static String literal(String text, String newLine) {
        return (text.endsWith("\n") ? " |" : " |-")
                + text.lines()
                        .map(line -> line.isEmpty() ? "\n" : newLine + line)
                        .collect(Collectors.joining());
    }

    private static String quoted(String text) {
        String escaped = text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\t", "\\t");
        return '"'
                + UNPRINTABLE
                        .matcher(escaped)
                        .replaceAll(c ->
                                "\\\\u" + HexFormat.of().toHexDigits(c.group().charAt(0)))
                + '"';
    }
}
