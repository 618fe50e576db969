package org.sojourn.ui.internal.yaml;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Shape;
import org.sojourn.core.text.Unit;
import org.sojourn.runtime.Yaml;
import org.sojourn.runtime.yaml.YamlWriter;

/** A value as the text of a field or a cell, and back. */
public final class ValueText {
    /** A comma between digits separates nothing: it may be a decimal comma, which the study's check points out. */
    private static final Pattern BETWEEN_ITEMS = Pattern.compile("\\s*(?:[;\\t\\n]|(?<!\\d),|,(?!\\d))\\s*");

    private static final Pattern NUMBERS_AND_SPACES = Pattern.compile("(?:[-+]?[\\d.][-+\\d.eE,]*+ *+)++");

    private ValueText() {}

    public static boolean isNumeric(Shape shape) {
        return shape instanceof Shape.Real || shape instanceof Shape.Whole || shape instanceof Shape.Formula;
    }

    /** Whether it is a list that reads well on one line. */
    public static boolean isListOfNumbers(Shape shape) {
        return shape instanceof Shape.ListOf list && isNumeric(list.item());
    }

    /** Whether a cell of a table is enough to edit it. */
    public static boolean isScalar(Shape shape) {
        return switch (shape) {
            case Shape.Either either -> either.alternatives().stream().allMatch(ValueText::isScalar);
            case Shape.ListOf list -> false;
            case Shape.MapOf map -> false;
            case Shape.Row row -> false;
            case Shape.Group group -> false;
            case Shape.Kinds kinds -> false;
            default -> true;
        };
    }

    public static String show(Shape shape, Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.text();
        }
        if (node instanceof Node.Sequence list) {
            String bare = list.items().stream().map(YamlWriter.PLAIN::flow).collect(Collectors.joining(", "));
            if (bare.isEmpty() || Nodes.same(read(shape, bare), node)) {
                return bare;
            }
        }
        return YamlWriter.PLAIN.flow(node);
    }

    /** Text that cannot be read stays a scalar, so that the study's check says what is wrong with it. */
    public static Node read(Shape shape, String typed) {
        if (shape instanceof Shape.Text text && text.multiline()) {
            return Nodes.text(typed.isBlank() ? "" : typed.replace("\r\n", "\n"));
        }
        String text = typed.strip();
        if (text.startsWith("{") || text.startsWith("[")) {
            return bracketed(text)
                    .filter(node -> !isScalar(shape) || Nodes.isReference(node))
                    .orElse(Nodes.text(text));
        }
        if (text.isEmpty() || !(shape.select(Nodes.list(List.of())) instanceof Shape.ListOf list)) {
            return Nodes.text(text);
        }
        List<Node> items = BETWEEN_ITEMS
                .splitAsStream(text)
                .flatMap(item -> isNumeric(list.item())
                                && NUMBERS_AND_SPACES.matcher(item).matches()
                        ? Stream.of(item.split(" +"))
                        : Stream.of(item))
                .filter(item -> !item.isEmpty())
                .map(Nodes::text)
                .toList();
        return items.size() == 1 && !(shape.select(items.getFirst()) instanceof Shape.ListOf)
                ? items.getFirst()
                : Nodes.list(items);
    }

    private static Optional<Node> bracketed(String text) {
        try {
            return Optional.of(Yaml.parse(text, "field"));
        } catch (InputException unfinished) {
            return Optional.empty();
        }
    }

    /** Whether it is a quantity such as {@code 4 h} or {@code 99.9 %}. */
    public static boolean hasUnit(Node node) {
        String text = Nodes.textOf(Optional.of(node));
        return Amount.parse(text)
                .filter(amount -> amount.hasUnit() || text.contains("%"))
                .isPresent();
    }

    /** What an empty field shows, to say that it takes a unit. */
    public static String example(Unit unit) {
        return unit.isLogarithm() || unit.exponent().isPresent()
                ? ""
                : unit.timePower() == 1
                        ? "such as 4 h or 2 years"
                        : unit.timePower() == -1 ? "such as 2 /year or 120 FIT" : "";
    }
}
