package org.sojourn.ui.internal.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;

/** Makes and compares the values of a study, with no regard to where they stand. */
public final class Nodes {
    private static final Location NOWHERE = Location.of("form");

    /** A key that has been given no value. */
    public static final Node BLANK = text("");

    private Nodes() {}

    public static Node text(String text) {
        return new Node.Scalar(text, NOWHERE);
    }

    public static Node list(List<Node> items) {
        return new Node.Sequence(items, NOWHERE);
    }

    public static Node.Mapping map(Map<String, Node> entries) {
        return new Node.Mapping(entries, NOWHERE);
    }

    /** {@code {from: study, value: name}}. */
    public static Node reference(String study, String name) {
        return map(Map.of("from", text(study))).with("value", text(name));
    }

    /** Whether the value is taken from another study. */
    public static boolean isReference(Node node) {
        return node instanceof Node.Mapping map && map.entries().keySet().equals(Set.of("from", "value"));
    }

    /** The text of a scalar, and an empty one for anything else. */
    public static String textOf(Optional<Node> node) {
        return node.orElse(BLANK) instanceof Node.Scalar scalar ? scalar.text() : "";
    }

    /** Whether it is an empty text, list or map. */
    public static boolean isEmpty(Node node) {
        return switch (node) {
            case Node.Scalar scalar -> scalar.text().isEmpty();
            case Node.Sequence list -> list.items().isEmpty();
            case Node.Mapping map -> map.entries().isEmpty();
        };
    }

    /** The entries of a map, or the items of a list by their index. */
    public static Map<String, Node> children(Node node) {
        if (node instanceof Node.Mapping map) {
            return map.entries();
        }
        Map<String, Node> items = new LinkedHashMap<>();
        if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> items.put(Integer.toString(items.size()), item));
        }
        return items;
    }

    /** Whether two values say the same. */
    public static boolean same(Node a, Node b) {
        return switch (a) {
            case Node.Scalar x -> b instanceof Node.Scalar y && x.text().equals(y.text());
            case Node.Sequence x ->
                b instanceof Node.Sequence y
                        && x.items().size() == y.items().size()
                        && IntStream.range(0, x.items().size())
                                .allMatch(i -> same(x.items().get(i), y.items().get(i)));
            case Node.Mapping x ->
                b instanceof Node.Mapping y
                        && x.entries().keySet().equals(y.entries().keySet())
                        && x.entries().entrySet().stream()
                                .allMatch(e -> same(e.getValue(), y.entries().get(e.getKey())));
        };
    }

    public static boolean same(Optional<Node> a, Optional<Node> b) {
        return a.isPresent() && b.isPresent() ? same(a.get(), b.get()) : a.isEmpty() && b.isEmpty();
    }

    /** {@code root} with another value at a path. Maps are made on the way, and a list is filled up with blanks. */
    public static Node with(Node root, KeyPath path, Node value) {
        if (path.isRoot()) {
            return value;
        }
        String key = path.keys().getFirst();
        KeyPath rest = new KeyPath(path.keys().subList(1, path.keys().size()));
        Node child = with(root.child(key).orElse(BLANK), rest, value);
        if (root instanceof Node.Sequence list && key.matches("\\d{1,9}")) {
            List<Node> items = new ArrayList<>(list.items());
            int index = Integer.parseInt(key);
            items.addAll(Collections.nCopies(Math.max(0, index + 1 - items.size()), BLANK));
            items.set(index, child);
            return list(items);
        }
        return (root instanceof Node.Mapping map ? map : map(Map.of())).with(key, child);
    }

    /** The first of stem1, stem2 and so on that is not taken. */
    public static String freeName(String stem, Predicate<String> taken) {
        return Stream.iterate(1, n -> n + 1)
                .map(n -> stem + n)
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }

    /** The entries or items of the value at a path; none if it is not there. */
    public static Map<String, Node> children(Node root, KeyPath path) {
        return children(path.find(root).orElse(BLANK));
    }

    /** A declared key as a map spells it: a study may write {@code failure-rate} as {@code Failure_Rate}. */
    public static String spelt(Node map, String key) {
        return map.child(key).isPresent()
                ? key
                : children(map).keySet().stream()
                        .filter(written -> written.replaceAll("[_ ]", "-").equalsIgnoreCase(key))
                        .findFirst()
                        .orElse(key);
    }

    /** The texts of a list, or that of a lone value. */
    public static List<String> texts(Node node) {
        return (node instanceof Node.Sequence list ? list.items().stream() : Stream.of(node))
                .map(item -> textOf(Optional.of(item)))
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
