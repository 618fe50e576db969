package org.sojourn.core.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/** The types that parameters are built from. {@link Type#map} turns them into a model's own classes. */
public final class Types {
    public static final Type<Double> REAL = real(Range.ANY);
    public static final Type<Double> POSITIVE = real(Range.POSITIVE);
    public static final Type<Double> NON_NEGATIVE = real(Range.NON_NEGATIVE);
    public static final Type<Double> PROBABILITY = real(Range.PROBABILITY);
    public static final Type<String> TEXT = scalar(new Shape.Text(false), text -> text);
    public static final Type<String> LONG_TEXT = scalar(new Shape.Text(true), text -> text);
    public static final Type<String> FORMULA = measured(new Shape.Formula(), (scalar, reading) -> {
        // Only the model can tell the unit in "2/year" from a name of its own, but a bare number is known as one.
        if (Numbers.parse(scalar.text()).orElse(0) != 0) {
            reading.quantity(scalar, () -> "a number");
        }
        return scalar.text();
    });
    public static final Type<Boolean> FLAG = scalar(new Shape.Flag(), text -> Scalars.flag(text)
            .orElseThrow(() -> new InvalidValue(Words.quote(text) + " is not known.", "Give true or false.")));

    /** A file that exists, relative to the study; {@code -} is standard input. */
    public static final Type<InputFile> FILE = new Type<>(new Shape.File(), (node, reading) -> {
        if (!(node instanceof Node.Scalar name) || name.text().isBlank()) {
            return reading.mismatch(node, new Shape.File());
        }
        InputFile file = InputFile.named(name.text(), node.location());
        reading.files().add(file);
        return Optional.of(file);
    });

    private Types() {}

    /** A number, a fraction or a percentage. Where its parameter has a unit it may carry one, and is converted to the study's. */
    public static Type<Double> real(Range range) {
        return measured(new Shape.Real(range), (scalar, reading) -> Scalars.real(scalar, range, reading));
    }

    public static Type<Integer> whole(int min, int max) {
        Shape.Whole shape = new Shape.Whole(min, max);
        return scalar(shape, text -> Scalars.whole(text, shape));
    }

    /** One of some words, in any letter case. */
    public static Type<String> choice(String... options) {
        return scalar(new Shape.Choice(List.of(options)), text -> Scalars.choice(text, List.of(options)));
    }

    /** A constant of an enum, written as {@code first-failed} for {@code FIRST_FAILED}. */
    public static <E extends Enum<E>> Type<E> choice(Class<E> options) {
        E[] constants = options.getEnumConstants();
        List<String> names = Stream.of(constants).map(Words::name).toList();
        return choice(names.toArray(String[]::new)).map(name -> constants[names.indexOf(name)]);
    }

    /** A list of at least one item. One item alone stands for the list of it. */
    public static <T> Type<List<T>> listOf(Type<T> item) {
        Shape shape = new Shape.ListOf(item.shape());
        return new Type<List<T>>(shape, (node, reading) -> {
                    if (!(node instanceof Node.Sequence sequence)) {
                        return node instanceof Node.Scalar
                                ? item.read(node, reading).map(List::of)
                                : reading.mismatch(node, shape);
                    }
                    if (sequence.items().isEmpty()) {
                        return reading.fail(node, "The list is empty.", "Give at least one item.");
                    }
                    List<T> items = new ArrayList<>();
                    for (int i = 0; i < sequence.items().size(); i++) {
                        item.read(sequence.items().get(i), reading.child(Integer.toString(i)))
                                .ifPresent(items::add);
                    }
                    return items.size() == sequence.items().size() ? Optional.of(List.copyOf(items)) : Optional.empty();
                })
                .withUnit(item.unit());
    }

    /** Values under the user's own names, in the order written; {@code key} says what they name. */
    public static <T> Type<Map<String, T>> mapOf(String key, Type<T> value) {
        Shape shape = new Shape.MapOf(key, value.shape());
        return new Type<Map<String, T>>(shape, (node, reading) -> {
                    if (!(node instanceof Node.Mapping mapping)) {
                        return reading.mismatch(node, shape);
                    }
                    Map<String, T> entries = new LinkedHashMap<>();
                    mapping.entries().forEach((name, child) -> value.read(child, reading.child(name))
                            .ifPresent(v -> entries.put(name, v)));
                    return entries.size() == mapping.entries().size()
                            ? Optional.of(Collections.unmodifiableMap(entries))
                            : Optional.empty();
                })
                .withUnit(value.unit());
    }

    /** Values under declared names: {@code {failure-rate: 0.001, repair-rate: 0.2}}. */
    public static Type<Values> group(Parameter<?>... fields) {
        Shape.Group shape = new Shape.Group(List.of(fields));
        return new Type<>(
                shape,
                (node, reading) -> node instanceof Node.Mapping mapping
                        ? Optional.of(new Values(shape.fields(), mapping, reading, Set.of()))
                                .filter(Values::isComplete)
                        : reading.mismatch(node, shape));
    }

    /** Values by position: {@code [from, to, rate]}. The same values under their names are read too. */
    public static Type<Values> row(Parameter<?>... cells) {
        Shape shape = new Shape.Row(List.of(cells));
        Type<Values> named = group(cells);
        return new Type<>(shape, (node, reading) -> {
            if (!(node instanceof Node.Sequence row)) {
                return node instanceof Node.Mapping ? named.read(node, reading) : reading.mismatch(node, shape);
            }
            if (row.items().size() > cells.length) {
                return reading.fail(
                        node,
                        "The row has " + row.items().size() + " items.",
                        "Give " + shape.describe() + ", with a decimal point in numbers.");
            }
            Map<String, Node> entries = new LinkedHashMap<>();
            row.items().forEach(item -> entries.put(cells[entries.size()].name(), item));
            return named.read(new Node.Mapping(entries, node.location()), reading);
        });
    }

    /** One of several {@linkplain #group groups}, chosen by name: {@code {kind: gamma, shape: 2, rate: 3}}. */
    public static <T> Type<T> kinds(List<Map.Entry<String, Type<T>>> kinds) {
        Map<String, Type<T>> types = new LinkedHashMap<>();
        Map<String, Shape.Group> groups = new LinkedHashMap<>();
        for (Map.Entry<String, Type<T>> kind : kinds) {
            types.put(kind.getKey(), kind.getValue());
            groups.put(kind.getKey(), (Shape.Group) kind.getValue().shape());
        }
        Shape shape = new Shape.Kinds(Collections.unmodifiableMap(groups));
        Type<String> name = choice(types.keySet().toArray(String[]::new));
        return new Type<>(shape, (node, reading) -> {
            if (!(node instanceof Node.Mapping mapping)) {
                return reading.mismatch(node, shape);
            }
            return mapping.child("kind")
                    .or(() -> reading.fail(node, "'kind' is missing.", "Give " + shape.describe() + "."))
                    .flatMap(kind -> name.read(kind, reading.child("kind")))
                    .flatMap(kind -> types.get(kind).read(mapping.without("kind"), reading));
        });
    }

    /** Whichever of two types suits how the value is written: a number, a word, a list or keys with values. Nest it for more. */
    public static <T> Type<T> either(Type<? extends T> first, Type<? extends T> second) {
        List<Shape> both = List.of(first.shape(), second.shape());
        Shape shape = new Shape.Either(both.stream()
                .flatMap(s -> s instanceof Shape.Either e ? e.alternatives().stream() : Stream.of(s))
                .toList());
        return new Type<T>(shape, (node, reading) -> {
                    Type<? extends T> chosen = Shapes.choose(both, node) == 0 ? first : second;
                    return chosen.read(node, reading).map(value -> value);
                })
                .withUnit(first.unit().equals(Unit.NONE) ? second.unit() : first.unit());
    }

    private static <T> Type<T> scalar(Shape shape, Function<String, T> parse) {
        return measured(shape, (scalar, reading) -> parse.apply(scalar.text()));
    }

    private static <T> Type<T> measured(Shape shape, BiFunction<Node.Scalar, Reading, T> parse) {
        return new Type<>(
                shape,
                (node, reading) ->
                        node instanceof Node.Scalar scalar && !scalar.text().isBlank()
                                ? Optional.of(parse.apply(scalar, reading))
                                : reading.mismatch(node, shape));
    }
}
