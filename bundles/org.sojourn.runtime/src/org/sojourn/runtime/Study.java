package org.sojourn.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.StudyUnits;
import org.sojourn.core.result.Datum;
import org.sojourn.core.text.TimeScale;
import org.sojourn.runtime.internal.DottedPath;
import org.sojourn.runtime.internal.FlagValues;
import org.sojourn.runtime.internal.Slot;

/** A model's name and parameters as the user wrote them, not yet validated. {@link Runner} reads and runs studies. */
public final class Study {
    private final Node.Mapping root;
    private final Descriptor descriptor;
    private final List<Problem> syntax;
    private final Shape shape;

    Study(Node.Mapping root, Descriptor descriptor, List<Problem> syntax) {
        this(root, descriptor, syntax, Declarations.study(descriptor.parameters()));
    }

    private Study(Node.Mapping root, Descriptor descriptor, List<Problem> syntax, Shape shape) {
        this.shape = shape;
        this.root = root;
        this.descriptor = descriptor;
        this.syntax = syntax;
    }

    public Node.Mapping root() {
        return root;
    }

    /** The model that it names. */
    public Descriptor descriptor() {
        return descriptor;
    }

    /**
     * This study with another value at a dotted path, typed as on the command line. Several texts make up a list or map.
     *
     * @throws InputException if the path leads nowhere, or a text cannot be read
     */
    public Study set(String path, String... texts) {
        if (path.equals("model")) {
            throw new InputException(
                    Location.COMMAND_LINE, "A study's model cannot be set.", "Change it in the study.");
        }
        try {
            Study changed = set(path, Location.COMMAND_LINE, slot -> FlagValues.read(slot.shape(), List.of(texts)));
            return changed.with((Node.Mapping) changed.slot().withDeclaredKeys());
        } catch (InvalidValue e) {
            throw new InputException(e.at(new Node.Scalar("", Location.COMMAND_LINE), path));
        }
    }

    Study set(String path, Location where, Function<Slot, Node> value) {
        return with((Node.Mapping) DottedPath.set(slot(), path, where, value));
    }

    /** Without what stands at a dotted path, if anything does. */
    Study remove(String path) {
        return with((Node.Mapping) DottedPath.remove(slot(), path));
    }

    /** Whether the model has a parameter of this name, which it then keeps. */
    boolean isModels(String key) {
        return descriptor.parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(key));
    }

    /** Whether a dotted path leads into a key of any study. */
    boolean isCommon(String path) {
        String key = path.split("\\.", -1)[0];
        return !isModels(key)
                && Declarations.COMMON.stream().anyMatch(common -> common.name().equals(key));
    }

    /** What was written under a key of any study. */
    Optional<Node> common(Parameter<?> key) {
        return root.child(key.name()).filter(node -> !isModels(key.name()));
    }

    <T> Optional<T> read(Parameter<T> key, Problems problems) {
        return common(key).flatMap(node -> key.type().read(node, key.name(), problems));
    }

    /** The entries under a key of any study that maps dotted paths to something. */
    Map<String, Node> paths(Parameter<?> key, Problems problems) {
        if (common(key).orElse(null) instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        read(key, problems);
        return Map.of();
    }

    Study without(Parameter<?> key) {
        return common(key).isPresent() ? with(root.without(key.name())) : this;
    }

    /** The quantity in a slot. In a formula, {@code 2/year} is none if the study defines {@code year}. */
    Optional<Amount> amount(Slot slot) {
        return slot.numeral()
                .filter(text ->
                        !(slot.scalarShape() instanceof Shape.Formula) || !defines(text.replaceFirst(".*/ *", "")))
                .flatMap(Amount::parse);
    }

    /** Whether two slots hold the same, such as {@code 2 days} and {@code 48 h}. */
    boolean holdsAlike(Slot first, Slot second) {
        TimeScale named = StudyUnits.of(root).scale();
        TimeScale scale = named.name().isEmpty() ? TimeScale.HOURS : named;
        Function<Slot, Datum> meaning = slot -> amount(slot)
                .filter(amount -> !amount.hasUnit() || amount.scale().convertsTo(scale))
                .map(amount -> Datum.of(amount.in(scale)))
                .orElseGet(slot::datum);
        return meaning.apply(first).equals(meaning.apply(second));
    }

    private boolean defines(String name) {
        return root.entries().values().stream()
                .anyMatch(
                        node -> node instanceof Node.Mapping && node.child(name).isPresent());
    }

    Study with(Node.Mapping changed) {
        return new Study(changed, descriptor, syntax, shape);
    }

    Slot slot() {
        return new Slot(shape, root, Request.TITLE);
    }

    /** Repeated keys, which are reported together with the problems of the values. */
    List<Problem> syntax() {
        return syntax;
    }
}
