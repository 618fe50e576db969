package org.sojourn.ui.internal.yaml;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;

/** The keys that lead from the root of a study to a value. The key of a list's item is its index from 0. */
public record KeyPath(List<String> keys) {
    public static final KeyPath ROOT = new KeyPath(List.of());

    public KeyPath {
        keys = List.copyOf(keys);
    }

    public static KeyPath of(String... keys) {
        return new KeyPath(List.of(keys));
    }

    public KeyPath child(String key) {
        return new KeyPath(Stream.concat(keys.stream(), Stream.of(key)).toList());
    }

    public KeyPath child(int index) {
        return child(Integer.toString(index));
    }

    public KeyPath parent() {
        return new KeyPath(keys.subList(0, keys.size() - 1));
    }

    public String last() {
        return keys.getLast();
    }

    public boolean isRoot() {
        return keys.isEmpty();
    }

    /** The value that this path leads to. */
    public Optional<Node> find(Node root) {
        Optional<Node> node = Optional.of(root);
        for (String key : keys) {
            node = node.flatMap(parent -> parent.child(key));
        }
        return node;
    }

    /** With dots, as problems and sweeps name a value. */
    @Override
    public String toString() {
        return String.join(".", keys);
    }
}
