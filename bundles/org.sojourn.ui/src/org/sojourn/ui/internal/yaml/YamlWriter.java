package org.sojourn.ui.internal.yaml;

import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.core.input.Node;

/** Writes values as YAML, with quotes only where they are needed. */
public final class YamlWriter {
    /** Leaves text bare where it can. */
    public static final YamlWriter PLAIN = new YamlWriter(false);

    /** Quotes all but numbers and truth values, as JSON does. */
    static final YamlWriter QUOTING = new YamlWriter(true);

    private static final Pattern JSON_LITERAL = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?|true|false");
    private static final Pattern NOT_BARE =
            Pattern.compile("^[\\s?:,\\[\\]{}#&*!|>'\"%@`]|^-(\\s|$|--)|^\\.\\.\\.|^<<$|:(\\s|$)|\\s#|\\s$");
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

    String key(String key) {
        return quoting ? quoted(key) : scalar(key, true);
    }

    /** What follows the colon or dash of an entry that starts in the column {@code indent}. */
    String block(Node node, int indent) {
        String newLine = "\n" + " ".repeat(indent + STEP);
        if (node instanceof Node.Scalar scalar) {
            return suitsLiteral(scalar.text()) ? literal(scalar.text(), newLine) : " " + scalar(scalar.text(), false);
        }
        Map<String, Node> children = Nodes.children(node);
        if (children.values().stream().allMatch(Node.Scalar.class::isInstance)) {
            return " " + flow(node);
        }
        return children.entrySet().stream()
                .map(child -> newLine
                        + (node instanceof Node.Mapping ? key(child.getKey()) + ":" : "-")
                        + block(child.getValue(), indent + STEP))
                .collect(Collectors.joining());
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
