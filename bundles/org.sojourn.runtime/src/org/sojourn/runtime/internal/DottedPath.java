package org.sojourn.runtime.internal;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Shape;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.Yaml;

/** Follows paths such as {@code units.A.failure-rate}, {@code times.0} or {@code transitions.2.rate} into a study. */
public final class DottedPath {
    private DottedPath() {}

    /**
     * The node of {@code root} with another value at {@code path}. Maps on the way are made where they are missing.
     *
     * @param where the place to blame if the path leads nowhere
     * @param value gets the slot that is to be filled
     */
    public static Node set(Slot root, String path, Location where, Function<Slot, Node> value) {
        if (path.chars().filter(c -> c == '.').count() > Yaml.MAX_DEPTH) {
            throw new InputException(where, Words.quote(path) + " is nested too deeply.", "Check the path.");
        }
        return set(root, path, path, where, value);
    }

    private static Node set(Slot slot, String rest, String path, Location where, Function<Slot, Node> value) {
        Map<String, Slot> children = slot.children();
        String key = firstKey(slot, rest, children.keySet());
        if (slot.node() instanceof Node.Scalar || slot.node() instanceof Node.Sequence && !children.containsKey(key)) {
            String parent = Words.quote(path.substring(0, Math.max(0, path.length() - rest.length() - 1)));
            String remedy =
                    children.isEmpty() ? "Give " + parent + " as a whole." : Spelling.suggest(key, children.keySet());
            // An empty value is at fault itself; it may stand for one that another study has yet to give.
            Location blamed =
                    slot.node() instanceof Node.Scalar scalar && scalar.text().isBlank() ? scalar.location() : where;
            throw new InputException(
                    new Problem(blamed, path, parent + " has no part " + Words.quote(key) + ".", remedy));
        }
        Slot child = children.containsKey(key) ? children.get(key) : slot.child(key, new Node.Mapping(Map.of(), where));
        Node changed = key.equals(rest)
                ? value.apply(child)
                : set(child, rest.substring(key.length() + 1), path, where, value);
        if (slot.node() instanceof Node.Mapping mapping) {
            return mapping.with(key, changed);
        }
        return new Node.Sequence(
                children.entrySet().stream()
                        .map(e ->
                                e.getKey().equals(key) ? changed : e.getValue().node())
                        .toList(),
                slot.node().location());
    }

    /** The node of {@code root} without the key at {@code path}. Where there is none, it is as it was. */
    public static Node remove(Slot root, String path) {
        Map<String, Slot> children = root.children();
        String key = firstKey(root, path, children.keySet());
        if (!children.containsKey(key)) {
            return root.node();
        }
        if (!key.equals(path)) {
            return set(
                    root, key, key, root.node().location(), child -> remove(child, path.substring(key.length() + 1)));
        }
        return root.node() instanceof Node.Mapping mapping
                ? mapping.without(key)
                : new Node.Sequence(
                        children.keySet().stream()
                                .filter(k -> !k.equals(key))
                                .map(k -> children.get(k).node())
                                .toList(),
                        root.node().location());
    }

    /** Users' names may hold dots, so the longest key that exists wins. */
    private static String firstKey(Slot slot, String rest, Set<String> keys) {
        for (int end = rest.length(); end > 0; end = rest.lastIndexOf('.', end - 1)) {
            if (keys.contains(rest.substring(0, end))) {
                return rest.substring(0, end);
            }
        }
        boolean namesOnly = slot.selected() instanceof Shape.MapOf map
                && !(map.value() instanceof Shape.Group
                        || map.value() instanceof Shape.MapOf
                        || map.value() instanceof Shape.Kinds);
        return namesOnly || !rest.contains(".") ? rest : rest.substring(0, rest.indexOf('.'));
    }
}
