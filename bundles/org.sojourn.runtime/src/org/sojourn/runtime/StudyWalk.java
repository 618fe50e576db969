package org.sojourn.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Shape;
import org.sojourn.runtime.internal.Slot;
import org.sojourn.stochastic.Distribution;

/**
 * Visits all that a study holds, each part with the shape and unit that will read it. Under {@code sweep},
 * {@code alternatives} and {@code uncertain} those are the ones of the parameter that the key names.
 *
 * @param visitor gives a replacement for a part, or nothing to have its parts visited
 */
record StudyWalk(Study study, Function<Slot, Optional<Node>> visitor) {
    /** What the function finds, in the order written. */
    static <T> List<T> find(Study study, Function<Slot, Optional<T>> function) {
        List<T> found = new ArrayList<>();
        new StudyWalk(study, slot -> function.apply(slot).map(item -> {
                    found.add(item);
                    return slot.node();
                }))
                .changed();
        return found;
    }

    Study changed() {
        Slot root = study.slot();
        return study.with((Node.Mapping) entries(root.node(), (key, node) -> {
            boolean common = !study.isModels(key) && node instanceof Node.Mapping;
            return switch (common ? key : "") {
                case "sweep" -> entries(node, (path, values) -> visit(swept(at(path, values))));
                case "uncertain" ->
                    entries(node, (path, given) -> visit(at(path, given).as(Distribution.TYPE.shape())));
                case "alternatives" ->
                    entries(node, (name, changes) -> entries(changes, (path, value) -> visit(at(path, value))));
                default -> visit(root.child(key, node));
            };
        }));
    }

    private Node visit(Slot slot) {
        return slot.replace(visitor);
    }

    private static Slot swept(Slot slot) {
        return slot.as(
                slot.node().child("to").isPresent() ? Declarations.SWEEP_GRID.shape() : new Shape.ListOf(slot.shape()));
    }

    private Slot at(String path, Node node) {
        try {
            return new StudyInput(study, path, path, node.location()).slot().holding(node);
        } catch (InputException reportedWhereItIsUsed) {
            return new Slot(new Shape.Formula(), node, Declarations.SWEEP);
        }
    }

    private static Node entries(Node node, BiFunction<String, Node, Node> change) {
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        mapping.entries().forEach((key, child) -> entries.put(key, change.apply(key, child)));
        return new Node.Mapping(entries, node.location());
    }
}
