package org.sojourn.runtime.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Shape;
import org.sojourn.core.result.Datum;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;

/**
 * A node of a study beside the shape that reads it.
 *
 * @param declared the parameter that it belongs to
 * @param unit that of its numbers
 */
public record Slot(Shape shape, Node node, Parameter<?> declared, Unit unit) {
    private static final Shape ANY_TEXT = new Shape.Text(false);

    public Slot(Shape shape, Node node, Parameter<?> declared) {
        this(shape, node, declared, declared.unit());
    }

    /** Whether no value was written, or YAML's null. */
    public static boolean isEmpty(Node node) {
        return node instanceof Node.Scalar scalar && scalar.text().isEmpty();
    }

    public Slot holding(Node other) {
        return new Slot(shape, other, declared, unit);
    }

    public Slot as(Shape other) {
        return new Slot(other, node, declared, unit);
    }

    /** Whether it stands under a key that the model does not know. */
    public boolean isUndeclared() {
        return shape == ANY_TEXT;
    }

    /** The shape of what was written, where several are allowed. */
    public Shape selected() {
        return shape.select(node);
    }

    /** The parameters that this slot's children may be. */
    public List<Parameter<?>> fields() {
        return switch (selected()) {
            case Shape.Group group -> group.fields();
            case Shape.Row row -> row.cells();
            case Shape.Kinds kinds ->
                node.child("kind")
                        .map(kind -> kind instanceof Node.Scalar name
                                ? kinds.kinds().get(name.text().toLowerCase(Locale.ROOT))
                                : null)
                        .map(Shape.Group::fields)
                        .orElse(List.of());
            default -> List.of();
        };
    }

    /** The slot that {@code child} would fill under {@code key}. */
    public Slot child(String key, Node child) {
        return switch (selected()) {
            case Shape.ListOf list -> new Slot(list.item(), child, declared, unit);
            case Shape.MapOf map -> new Slot(map.value(), child, declared, unit);
            default -> field(key, child);
        };
    }

    private Slot field(String key, Node child) {
        for (Parameter<?> field : fields()) {
            if (field.name().equals(key)) {
                return new Slot(field.type().shape(), child, field, field.unit().within(unit));
            }
        }
        return new Slot(ANY_TEXT, child, declared, Unit.NONE);
    }

    /** The children as written. Items go by their index from 0, and the cells of a row by their names. */
    public Map<String, Slot> children() {
        Map<String, Slot> children = new LinkedHashMap<>();
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((key, child) -> children.put(key, child(key, child)));
        } else if (node instanceof Node.Sequence list) {
            List<Parameter<?>> cells = selected() instanceof Shape.Row row ? row.cells() : List.of();
            for (Node item : list.items()) {
                int index = children.size();
                String key = index < cells.size() ? cells.get(index).name() : Integer.toString(index);
                children.put(key, child(key, item));
            }
        }
        return children;
    }

    /** The children, and then the defaults of the fields that were left out. */
    public Map<String, Slot> childrenWithDefaults() {
        Map<String, Slot> children = children();
        if (node instanceof Node.Mapping) {
            fields().forEach(field -> field.defaultText()
                    .ifPresent(text -> children.putIfAbsent(
                            field.name(), child(field.name(), new Node.Scalar(text, node.location())))));
        }
        return children;
    }

    /** The shape that reads the scalar here, which may be a list's only item. */
    public Shape scalarShape() {
        return selected() instanceof Shape.ListOf list ? list.item().select(node) : selected();
    }

    /** The text that stands here, if a number is what the shape reads. */
    public Optional<String> numeral() {
        Shape read = scalarShape();
        boolean numeric = read instanceof Shape.Real || read instanceof Shape.Whole || read instanceof Shape.Formula;
        return numeric && node instanceof Node.Scalar scalar ? Optional.of(scalar.text()) : Optional.empty();
    }

    /** The scalars at and below this slot. */
    public Stream<Slot> leaves() {
        return node instanceof Node.Scalar
                ? Stream.of(this)
                : children().values().stream().flatMap(Slot::leaves);
    }

    /** The node with the outermost parts replaced for which the function has a replacement. */
    public Node replace(Function<Slot, Optional<Node>> replacement) {
        return replacement.apply(this).orElseGet(() -> {
            Map<String, Node> parts = new LinkedHashMap<>();
            children().forEach((key, child) -> parts.put(key, child.replace(replacement)));
            return switch (node) {
                case Node.Scalar scalar -> node;
                case Node.Sequence list -> new Node.Sequence(List.copyOf(parts.values()), node.location());
                case Node.Mapping mapping -> new Node.Mapping(parts, node.location());
            };
        });
    }

    /** As data, with defaults filled in. Quantities stay as they were written. */
    public Datum datum() {
        if (node instanceof Node.Scalar scalar) {
            OptionalDouble number = Numbers.parse(numeral().orElse(""));
            return number.isPresent() ? Datum.of(number.getAsDouble()) : Datum.of(scalar.text());
        }
        Map<String, Datum> entries = new LinkedHashMap<>();
        childrenWithDefaults().forEach((key, child) -> entries.put(key, child.datum()));
        return node instanceof Node.Sequence
                ? new Datum.Sequence(List.copyOf(entries.values()))
                : new Datum.Group(entries);
    }

    /**
     * The node with declared keys in their own spelling, where they differ only in letter case, _ or a space for -.
     * Optional ones without a value are left out.
     */
    public Node withDeclaredKeys() {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    children().values().stream().map(Slot::withDeclaredKeys).toList(), list.location());
        }
        if (!(node instanceof Node.Mapping written)) {
            return node;
        }
        Slot respelt =
                selected() instanceof Shape.MapOf ? this : new Slot(shape, respell(written, Set.of("kind")), declared);
        Set<String> names = respelt.fields().stream().map(Parameter::name).collect(Collectors.toSet());
        Map<String, Node> entries = new LinkedHashMap<>();
        respell((Node.Mapping) respelt.node, names)
                .entries()
                .forEach((key, child) ->
                        entries.put(key, respelt.child(key, child).withDeclaredKeys()));
        respelt.fields().stream()
                .filter(field -> !field.isRequired() && isEmpty(entries.get(field.name())))
                .forEach(field -> entries.remove(field.name()));
        return new Node.Mapping(entries, node.location());
    }

    private static Node.Mapping respell(Node.Mapping mapping, Set<String> names) {
        Map<String, Node> entries = new LinkedHashMap<>();
        mapping.entries().forEach((key, child) -> {
            String plain = key.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
            entries.put(
                    names.contains(plain) && !mapping.entries().containsKey(plain) && !entries.containsKey(plain)
                            ? plain
                            : key,
                    child);
        });
        return new Node.Mapping(entries, mapping.location());
    }
}
