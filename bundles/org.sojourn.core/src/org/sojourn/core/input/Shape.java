package org.sojourn.core.input;

import java.util.List;
import java.util.Map;

/** The form of a parameter's value, as data. Hosts derive flags, forms, help and schemas from it. */
public sealed interface Shape {
    /** A real number. Sensitivity analysis varies these. */
    record Real(Range range) implements Shape {}

    /** A whole number. */
    record Whole(int min, int max) implements Shape {}

    /** True or false. */
    record Flag() implements Shape {}

    /** Free text; {@code multiline} asks for a larger field. */
    record Text(boolean multiline) implements Shape {}

    /** A number, or an expression that the model evaluates. Sensitivity analysis varies it where it is a number. */
    record Formula() implements Shape {}

    /** One of some words. */
    record Choice(List<String> options) implements Shape {}

    /** The path of a file to read. */
    record File() implements Shape {}

    /** A list. One item alone stands for the list of it. */
    record ListOf(Shape item) implements Shape {}

    /** Values under names that the user chooses; {@code key} says what they name, such as "state". */
    record MapOf(String key, Shape value) implements Shape {}

    /** A short list whose items have fixed meanings, such as {@code [from, to, rate]}. */
    record Row(List<Parameter<?>> cells) implements Shape {}

    /** Values under declared names. */
    record Group(List<Parameter<?>> fields) implements Shape {}

    /** One of several groups, chosen by the key {@code kind}. */
    record Kinds(Map<String, Group> kinds) implements Shape {}

    /** One of several shapes, told apart by how the value is written. */
    record Either(List<Shape> alternatives) implements Shape {}

    /** The shape that reads {@code node}: the alternative of an {@link Either} that suits it best, else this one. */
    default Shape select(Node node) {
        return this instanceof Either either
                ? either.alternatives()
                        .get(Shapes.choose(either.alternatives(), node))
                        .select(node)
                : this;
    }

    /** What to write, such as "a number above 0" or "one of fixed, pooled". */
    default String describe() {
        return Shapes.describe(this);
    }
}
