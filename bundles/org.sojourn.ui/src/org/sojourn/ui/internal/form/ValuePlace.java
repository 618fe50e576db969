package org.sojourn.ui.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Shape;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.ui.internal.diagram.Notation;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.ValueText;
import org.sojourn.ui.internal.yaml.Variation;
import org.sojourn.ui.internal.yaml.YamlText;

/**
 * Where a field's value stands in the study, and what is declared about it.
 *
 * @param path may change with the text: the cell of a row goes by its index or by its name, as the row is written
 * @param name the dotted path by which problems and sweeps know it
 * @param declared the parameter that it is, or that it is an item of
 */
record ValuePlace(
        StudySession session,
        Supplier<KeyPath> path,
        String name,
        Shape shape,
        Parameter<?> declared,
        Unit unit,
        boolean isItem) {
    private static final String NOT_CHANGED = "The study was not changed";

    static ValuePlace of(StudySession session, Parameter<?> parameter) {
        return new ValuePlace(
                session,
                () -> KeyPath.of(parameter.name()),
                parameter.name(),
                parameter.type().shape(),
                parameter,
                parameter.unit(),
                false);
    }

    ValuePlace field(Parameter<?> field) {
        return child(field::name, field);
    }

    ValuePlace cell(int index, Parameter<?> cell) {
        return child(
                () -> node().orElse(Nodes.BLANK) instanceof Node.Sequence ? Integer.toString(index) : cell.name(),
                cell);
    }

    /** An item of a list, or an entry of a map. A lone value stands for the list of it. */
    ValuePlace item(String key, Shape itemShape) {
        return new ValuePlace(
                session,
                () -> node().orElse(Nodes.BLANK) instanceof Node.Scalar
                        ? path.get()
                        : path.get().child(key),
                name + "." + key,
                itemShape,
                declared,
                unit,
                true);
    }

    private ValuePlace child(Supplier<String> key, Parameter<?> field) {
        return new ValuePlace(
                session,
                () -> path.get().child(key.get()),
                name + "." + field.name(),
                field.type().shape(),
                field,
                field.unit().within(unit),
                false);
    }

    Optional<Node> node() {
        return session.study().flatMap(study -> path.get().find(study.root()));
    }

    boolean isRequired() {
        return isItem || declared.isRequired();
    }

    /** What is written, or else the default. */
    Optional<Node> effective() {
        return node().or(() -> declared.defaultText().map(Nodes::text));
    }

    /** What the study holds once the user has entered a value: an optional one that is empty is left out. */
    Optional<Node> stored(Node entered) {
        return Optional.of(entered).filter(value -> isRequired() || !Nodes.isEmpty(value));
    }

    void write(Optional<Node> value, Object gesture) {
        Dialogs.attempt(NOT_CHANGED, () -> session.set(path.get().keys(), value, gesture));
    }

    void edit(Object gesture, BiFunction<YamlText, KeyPath, YamlText> change) {
        Dialogs.attempt(NOT_CHANGED, () -> session.edit(path.get(), gesture, change));
    }

    Optional<Variation> variation() {
        return session.study()
                .flatMap(study -> Variation.of(study.root(), name, path.get().toString()));
    }

    boolean isBlamedBy(Problem problem) {
        return (problem.parameter() + ".").startsWith(name + ".");
    }

    TimeScale timeScale() {
        return new TimeScale(
                Nodes.textOf(ValuePlace.of(session, Request.TIME_UNIT).node()));
    }

    /** What a bare number means; in general terms while the study names no unit of time. */
    String label(Unit measured) {
        return measured.label(timeScale().name().isEmpty() ? new TimeScale("time units") : timeScale());
    }

    /** The unit to show beside the value, which has none if it carries its own. */
    String unitLabel() {
        Node value = node().orElse(Nodes.BLANK);
        return Stream.concat(Stream.of(value), Nodes.children(value).values().stream())
                        .anyMatch(ValueText::hasUnit)
                ? ""
                : label(unit);
    }

    /** The fields of its items that the model's diagram asks for first. */
    List<Parameter<?>> figures() {
        return session.study()
                .flatMap(study -> Notation.of(study.descriptor())
                        .filter(notation -> notation.key("leaves").equals(name)))
                .map(notation ->
                        notation.firstFigures(field -> Nodes.children(node().orElse(Nodes.BLANK)).values().stream()
                                .anyMatch(item -> item.child(field).isPresent())))
                .orElse(List.of());
    }

    ValuePlace measuredIn(Unit other) {
        return new ValuePlace(session, path, name, shape, declared, other, isItem);
    }
}
