package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.Types;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.ValueText;

/** One of the ways in which a value may be given. A field offers them in a drop-down list. */
sealed interface Variant {
    Variant ABSENT = new Absent();
    Variant REFERENCE = new Reference();

    String label();

    /** The value is left out. */
    record Absent() implements Variant {
        @Override
        public String label() {
            return "not set";
        }
    }

    /** One of the words of a choice. */
    record Word(String label) implements Variant {}

    /** One of the groups that the key {@code kind} chooses among. */
    record Kind(String label, Shape.Group group) implements Variant {}

    /** Any other shape. */
    record Plain(Shape shape) implements Variant {
        @Override
        public String label() {
            return switch (shape) {
                case Shape.Real real -> "number";
                case Shape.Whole whole -> "number";
                case Shape.Formula formula -> "formula";
                case Shape.File file -> "file";
                case Shape.Flag flag -> "yes or no";
                case Shape.ListOf list -> "list";
                case Shape.MapOf map -> "by " + map.key();
                case Shape.Group group -> names(group.fields());
                case Shape.Row row -> names(row.cells());
                default -> "text";
            };
        }

        private static String names(List<Parameter<?>> fields) {
            return fields.stream().limit(2).map(Parameter::name).collect(Collectors.joining(", "))
                    + (fields.size() > 2 ? ", …" : "");
        }
    }

    /** {@code {from: other.yaml, value: NAME}}. */
    record Reference() implements Variant {
        static final List<Parameter<?>> FIELDS = List.of(
                Parameter.of("from", "Study", Types.FILE, "The study whose result has the value."),
                Parameter.of("value", "Value", Types.TEXT, "The name of the value in that result, such as mttf."));

        @Override
        public String label() {
            return "from study";
        }
    }

    /** The ways that a shape allows, beside a reference. */
    static List<Variant> of(Shape shape) {
        return switch (shape) {
            case Shape.Either either ->
                either.alternatives().stream().flatMap(s -> of(s).stream()).toList();
            case Shape.Choice choice ->
                choice.options().stream().<Variant>map(Word::new).toList();
            case Shape.Kinds kinds ->
                kinds.kinds().entrySet().stream()
                        .<Variant>map(kind -> new Kind(kind.getKey(), kind.getValue()))
                        .toList();
            default -> List.of(new Plain(shape));
        };
    }

    /** The way in which a value is written; {@link #ABSENT} for a word or kind that the shape does not know. */
    static Variant of(Shape shape, Node node) {
        if (Nodes.isReference(node)) {
            return REFERENCE;
        }
        Shape selected = shape.select(node);
        String name = Nodes.textOf(selected instanceof Shape.Kinds ? node.child("kind") : Optional.of(node));
        return of(selected).stream()
                .filter(variant -> variant instanceof Plain || variant.label().equalsIgnoreCase(name))
                .findFirst()
                .orElse(ABSENT);
    }

    /** The value to start from when the user turns to this variant, with what still fits of the old one. */
    default Optional<Node> seed(Node old) {
        return switch (this) {
            case Absent absent -> Optional.empty();
            case Word word -> Optional.of(Nodes.text(word.label));
            case Reference reference -> Optional.of(Nodes.reference("", ""));
            case Kind kind ->
                Optional.of(carryOver(kind.group, old, Nodes.map(Map.of("kind", Nodes.text(kind.label)))));
            case Plain(Shape.Group group) -> Optional.of(carryOver(group, old, Nodes.map(Map.of())));
            case Plain(Shape.Row row) -> Optional.of(Nodes.list(List.of()));
            case Plain(Shape.MapOf map) -> Optional.of(Nodes.map(Map.of()));
            case Plain(Shape.ListOf list) -> Optional.of(Nodes.list(isNumber(old) ? List.of(old) : List.of()));
            case Plain plain ->
                Optional.of(Optional.of(old.child("0").orElse(old))
                        .filter(first -> isNumber(first) && ValueText.isNumeric(plain.shape))
                        .orElse(Nodes.BLANK));
        };
    }

    private static boolean isNumber(Node node) {
        return Amount.parse(Nodes.textOf(Optional.of(node))).isPresent();
    }

    private static Node carryOver(Shape.Group group, Node old, Node.Mapping start) {
        Node.Mapping map = start;
        for (Parameter<?> field : group.fields()) {
            Optional<Node> value = old.child(field.name()).filter(v -> !Nodes.isReference(old));
            map = value.isPresent() ? map.with(field.name(), value.get()) : map;
        }
        return map;
    }

    /** The ways that a field offers. */
    static List<Variant> offeredAt(ValuePlace place) {
        List<Variant> variants = new ArrayList<>(of(place.shape()));
        boolean optional = !place.isRequired() && place.declared().defaultText().isEmpty();
        // A lone text or table is left out by emptying it, and needs no list.
        if (variants.size() > 1
                || !(variants.getFirst() instanceof Plain plain)
                || optional && (plain.shape() instanceof Shape.Group || plain.shape() instanceof Shape.Row)) {
            variants.addAll(0, optional ? List.of(ABSENT) : List.of());
            variants.add(REFERENCE);
        }
        return variants;
    }
}
