package org.sojourn.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Shape;
import org.sojourn.core.text.Numbers;
import org.sojourn.runtime.Study;

/**
 * A value at the edge of what a parameter allows.
 *
 * @param path dotted, as for {@code --set}
 * @param kind the same for edges that try the same thing in different examples
 */
record Edge(String path, String value, String kind) {
    /** How far an unbounded range is tried, in both directions from 1: far, and near the end of the doubles. */
    private static final double[] FAR = {1e12, 1e300};

    /** The edges of the parameters in a study, given or left out. Of a list or map, the first entry stands for all. */
    static List<Edge> in(Study study) {
        return ofFields(study.descriptor().parameters(), study.root(), new Place("", ""))
                .toList();
    }

    @Override
    public String toString() {
        return path + "=" + value;
    }

    private record Place(String path, String kind) {
        Place child(String key, String general) {
            return new Place(path.isEmpty() ? key : path + "." + key, kind + "." + general);
        }

        Stream<Edge> edges(Stream<String> values) {
            return values.distinct().map(value -> new Edge(path, value, kind + "=" + value));
        }
    }

    private static Stream<Edge> ofFields(List<Parameter<?>> fields, Node parent, Place place) {
        return IntStream.range(0, fields.size()).boxed().flatMap(i -> {
            Parameter<?> field = fields.get(i);
            String key = parent instanceof Node.Sequence ? i.toString() : field.name();
            Node node =
                    parent.child(key).orElse(new Node.Scalar(field.defaultText().orElse("1"), parent.location()));
            return of(field.type().shape(), node, place.child(field.name(), field.name()));
        });
    }

    private static Stream<Edge> of(Shape declared, Node node, Place place) {
        return switch (declared.select(node)) {
            case Shape.Real real -> place.edges(ends(real.range()));
            case Shape.Formula formula -> place.edges(ends(Range.NON_NEGATIVE));
            case Shape.Whole whole ->
                place.edges(Stream.of(whole.min(), whole.max()).map(String::valueOf));
            case Shape.Flag flag -> place.edges(Stream.of("true", "false"));
            case Shape.Choice choice -> place.edges(choice.options().stream());
            case Shape.ListOf list when node instanceof Node.Scalar -> of(list.item(), node, place);
            case Shape.ListOf list ->
                node.child("0").stream().flatMap(item -> of(list.item(), item, place.child("0", "*")));
            case Shape.MapOf map
            when node instanceof Node.Mapping mapping ->
                mapping.entries().entrySet().stream()
                        .limit(1)
                        .flatMap(entry -> of(map.value(), entry.getValue(), place.child(entry.getKey(), "*")));
            case Shape.Row row when !(node instanceof Node.Scalar) -> ofFields(row.cells(), node, place);
            case Shape.Group group when isWrittenOut(group, node) -> ofFields(group.fields(), node, place);
            case Shape.Kinds kinds
            when node.child("kind").orElse(null) instanceof Node.Scalar kind
                    && kinds.kinds().containsKey(kind.text()) ->
                ofFields(
                        kinds.kinds().get(kind.text()).fields(),
                        node,
                        new Place(place.path(), place.kind() + ":" + kind.text()));
            default -> Stream.empty();
        };
    }

    /** A group that is taken from another study has no fields to set. */
    private static boolean isWrittenOut(Shape.Group group, Node node) {
        return node instanceof Node.Mapping mapping
                && group.fields().stream()
                        .map(Parameter::name)
                        .toList()
                        .containsAll(mapping.entries().keySet());
    }

    /** Each end if it is allowed, and the numbers next to it. Zero is an edge wherever it lies. */
    private static Stream<String> ends(Range range) {
        DoubleStream far = Arrays.stream(FAR)
                .flatMap(x -> DoubleStream.of(
                        x,
                        -x,
                        range.min() == 0 ? 1 / x : Math.nextUp(range.min()),
                        range.max() == 0 ? -1 / x : Math.nextDown(range.max())));
        return DoubleStream.concat(DoubleStream.of(range.min(), range.max(), 0), far)
                .filter(x -> range.contains(x) && Math.abs(x) < Double.MAX_VALUE)
                .mapToObj(Numbers::exact);
    }
}
