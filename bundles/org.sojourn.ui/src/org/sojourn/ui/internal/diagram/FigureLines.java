package org.sojourn.ui.internal.diagram;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.ValueText;
import org.sojourn.ui.internal.yaml.Variation;
import org.sojourn.ui.internal.yaml.YamlText;

/** The figures of a leaf or a transition, as lines of the panel and as the few words in its box. */
final class FigureLines {
    private final YamlText yaml;
    private final KeyPath owner;
    private final Node node;
    private final String selection;

    /** @param selection the id that stays selected while a figure is entered */
    FigureLines(YamlText yaml, KeyPath owner, String selection) {
        this.yaml = yaml;
        this.owner = owner;
        this.selection = selection;
        node = owner.find(yaml.root()).orElse(Nodes.BLANK);
    }

    /** The figures that the notation asks for first, and those that are given. */
    List<Drawing.Line> of(Notation notation, boolean all) {
        if (node instanceof Node.Scalar && !Nodes.isEmpty(node)
                || Nodes.isReference(node)
                || notation.figures().isEmpty()) {
            return List.of(line(
                    Parameter.of("value", "Value", Types.FORMULA, "Empty it to give other figures."),
                    owner,
                    owner.toString()));
        }
        return Stream.concat(
                        notation.firstFigures(this::isGiven).stream(),
                        notation.figures().stream().filter(field -> all || isGiven(field.name())))
                .distinct()
                .map(field -> line(field, owner.child(Nodes.spelt(node, field.name())), owner + "." + field.name()))
                .map(line -> notation.file(yaml.root())
                        .map(file -> line.withExample("as in " + file.replaceFirst(".*[/\\\\]", "")))
                        .orElse(line))
                .toList();
    }

    /** @param name the dotted path by which a sweep knows it */
    Drawing.Line line(Parameter<?> field, KeyPath path, String name) {
        Shape shape = field.type().shape();
        String own = path.find(yaml.root())
                .map(value -> ValueText.show(shape, value))
                .orElse("");
        BiFunction<YamlText, String, YamlText> write = (text, typed) -> !typed.isBlank()
                ? text.set(path, ValueText.read(shape, typed))
                : path.equals(owner) ? text.set(path, Nodes.map(Map.of())) : text.clear(path);
        Optional<Variation> variation = Variation.of(yaml.root(), name, path.toString());
        String unit = field.unit()
                .label(new TimeScale(
                        Nodes.textOf(yaml.root().child(Nodes.spelt(yaml.root(), Request.TIME_UNIT.name())))));
        boolean flag = shape instanceof Shape.Flag && variation.isEmpty();
        return new Drawing.Line(
                field.name(),
                field.label()
                        + (unit.isEmpty() || own.isEmpty() || ValueText.hasUnit(Nodes.text(own))
                                ? ""
                                : " (" + unit + ")")
                        + variation
                                .map(varied -> " " + varied.kind().sign() + " " + Words.name(varied.kind()))
                                .orElse(""),
                variation
                        .map(varied -> varied.text(yaml.root(), own))
                        .orElse(flag && own.isEmpty() ? field.defaultText().orElse("") : own),
                flag ? List.of("false", "true") : List.of(),
                field.defaultText().orElse(ValueText.example(field.unit())),
                variation.map(varied -> varied.kind().help()).orElse(field.help()),
                typed -> new Drawing.Edited(
                        variation
                                .map(varied -> varied.enter(yaml, typed, write))
                                .orElseGet(() -> write.apply(yaml, typed)),
                        selection,
                        false));
    }

    /** Such as "50000 h · 4 h". A value that varies has its sign. */
    String brief(Notation notation) {
        List<String> first = List.of(notation.key("figures").split("[ |]+"));
        if (node instanceof Node.Scalar scalar) {
            return brief(owner, scalar.text(), owner.toString());
        }
        return Nodes.children(node).entrySet().stream()
                .map(figure -> {
                    String text = Nodes.textOf(Optional.of(figure.getValue()));
                    String words = text.equalsIgnoreCase("true")
                            ? figure.getKey()
                            : text.isEmpty()
                                    ? Nodes.textOf(
                                            figure.getValue().child("kind").or(() -> figure.getValue()
                                                    .child("from")))
                                    : text;
                    boolean plain = first.contains(figure.getKey()) || words.equals(figure.getKey());
                    return (plain ? "" : figure.getKey() + " ")
                            + brief(owner.child(figure.getKey()), words, owner + "." + figure.getKey());
                })
                .collect(Collectors.joining(" · "));
    }

    String brief(KeyPath path, String own, String name) {
        return Variation.of(yaml.root(), name, path.toString())
                .map(varied -> varied.brief(yaml.root(), own))
                .orElse(own);
    }

    private boolean isGiven(String field) {
        return node.child(Nodes.spelt(node, field)).isPresent();
    }
}
