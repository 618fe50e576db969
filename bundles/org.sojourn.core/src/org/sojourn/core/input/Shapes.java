package org.sojourn.core.input;

import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.core.text.Numbers;

/** Matches shapes to nodes, and puts shapes into words. */
final class Shapes {
    private Shapes() {}

    static int choose(List<Shape> alternatives, Node node) {
        int best = 0;
        for (int i = 1; i < alternatives.size(); i++) {
            if (fit(alternatives.get(i), node) > fit(alternatives.get(best), node)) {
                best = i;
            }
        }
        return best;
    }

    /** From 0 for another form altogether to 4 for a sure match. */
    private static int fit(Shape shape, Node node) {
        String text = node instanceof Node.Scalar scalar ? scalar.text() : null;
        int sureOfNumber = text == null ? 0 : Numbers.parse(text).isPresent() ? 4 : 2;
        return switch (shape) {
            case Shape.Either either -> fit(either.select(node), node);
            case Shape.Real real -> sureOfNumber == 2 && Amount.parse(text).isPresent() ? 4 : sureOfNumber;
            case Shape.Whole whole -> sureOfNumber;
            case Shape.Choice choice ->
                text == null ? 0 : choice.options().stream().anyMatch(text::equalsIgnoreCase) ? 4 : 2;
            case Shape.Flag flag -> text == null ? 0 : Scalars.flag(text).isPresent() ? 4 : 2;
            case Shape.ListOf list -> node instanceof Node.Sequence ? 3 : text == null ? 0 : 1;
            case Shape.Row row -> node instanceof Node.Sequence ? 3 : 0;
            case Shape.Kinds kinds -> node.child("kind").isPresent() ? 4 : node instanceof Node.Mapping ? 2 : 0;
            case Shape.Group group -> node instanceof Node.Mapping ? 3 : 0;
            case Shape.MapOf map -> node instanceof Node.Mapping ? 3 : 0;
            default -> text == null ? 0 : 3;
        };
    }

    static String describe(Shape shape) {
        return switch (shape) {
            case Shape.Real real -> real.range().describe();
            case Shape.Whole whole ->
                "a whole number "
                        + (whole.max() == Integer.MAX_VALUE
                                ? "of at least " + whole.min()
                                : "from " + whole.min() + " to " + whole.max());
            case Shape.Flag flag -> "true or false";
            case Shape.Text text -> "text";
            case Shape.Formula formula -> "a number or an expression";
            case Shape.Choice choice ->
                (choice.options().size() > 1 ? "one of " : "") + String.join(", ", choice.options());
            case Shape.File file -> "the path of a file";
            case Shape.ListOf list -> "a list (each " + describe(list.item()) + ")";
            case Shape.MapOf map -> "a map from " + map.key() + " to " + describe(map.value());
            case Shape.Row row -> "[" + names(row.cells()) + "]";
            case Shape.Group group -> "{" + names(group.fields()) + "}";
            case Shape.Kinds kinds ->
                kinds.kinds().entrySet().stream()
                        .map(kind -> "{kind: " + kind.getKey()
                                + (kind.getValue().fields().isEmpty() ? "" : ", ")
                                + names(kind.getValue().fields()) + "}")
                        .collect(Collectors.joining(" or "));
            case Shape.Either either ->
                either.alternatives().stream().map(Shapes::describe).collect(Collectors.joining(", or "));
        };
    }

    private static String names(List<Parameter<?>> parameters) {
        return parameters.stream().map(Parameter::name).collect(Collectors.joining(", "));
    }
}
