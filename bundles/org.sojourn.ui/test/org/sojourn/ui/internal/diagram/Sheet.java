package org.sojourn.ui.internal.diagram;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.YamlText;

/** A study that tests draw in as a user does: by the labels of the boxes, and the keys of the steps. */
final class Sheet {
    private static final Type<Values> LEAF =
            Types.group(figure("mtbf"), figure("failure-rate"), figure("mttr"), figure("dormancy"));

    static final Notation BLOCKS = structure(Notation.Kind.BLOCKS, "structure", "block", "unit");
    static final Notation TREE = structure(Notation.Kind.TREE, "top", "gate", "event");
    static final Notation CHAIN = new Notation(
            Notation.Kind.CHAIN,
            model(Parameter.of(
                    "transitions", "", Types.listOf(Types.row(figure("from"), figure("to"), figure("rate"))), "")),
            Map.of("transitions", "transitions", "up", "up", "initial", "initial", "mentions", "rewards/*"));

    private final Notation notation;
    private String text;
    private List<String> selection = List.of();

    Sheet(Notation notation, String text) {
        this.notation = notation;
        this.text = text;
    }

    private static Parameter<String> figure(String name) {
        return Parameter.of(name, name, Types.FORMULA, "").asOptional();
    }

    private static Descriptor model(Parameter<?>... parameters) {
        return new Descriptor("any", "", "", List.of(parameters), List.of());
    }

    private static Notation structure(Notation.Kind kind, String root, String group, String leaf) {
        return new Notation(
                kind,
                model(
                        Parameter.of(group + "s", "", Types.mapOf(group, Types.TEXT), ""),
                        Parameter.of(leaf + "s", "", Types.mapOf(leaf, LEAF), "")),
                Map.of(
                        "root",
                        root,
                        "groups",
                        group + "s",
                        "leaves",
                        leaf + "s",
                        "figures",
                        "mtbf|failure-rate mttr",
                        "mentions",
                        "common-cause/*/events",
                        "shares",
                        "importance/share",
                        "sets",
                        "causes"));
    }

    String text() {
        return text;
    }

    String value(String... keys) {
        return Nodes.textOf(KeyPath.of(keys).find(new YamlText(text).root()));
    }

    Drawing drawing() {
        return Drawing.of(notation, text, Set.of());
    }

    String id(String label) {
        return drawing().sketch().items().stream()
                .filter(item -> item.label().equals(label))
                .findFirst()
                .orElseThrow()
                .id();
    }

    Sheet select(String... labels) {
        selection = Stream.of(labels).map(this::id).toList();
        return this;
    }

    Sheet press(char key) {
        return take(drawing().steps(selection).stream()
                .filter(step -> step.key() == key)
                .findFirst()
                .orElseThrow()
                .edit()
                .get());
    }

    Sheet enter(String key, String typed) {
        return take(drawing().lines(selection.getLast(), true).stream()
                .filter(line -> line.key().equals(key))
                .findFirst()
                .orElseThrow()
                .enter()
                .apply(typed));
    }

    Sheet drop(String from, String to, Drawing.Side side) {
        return take(drawing().drop(id(from), id(to), side).orElseThrow().edit().get());
    }

    Sheet take(Drawing.Edited edited) {
        text = edited.yaml().text();
        selection = drawing().sketch().nearest(edited.selection()).map(Sketch.Item::id).stream()
                .toList();
        return this;
    }
}
